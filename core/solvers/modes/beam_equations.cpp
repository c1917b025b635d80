#include "core/solvers/modes/beam_equations.h"

#include <Eigen/LU>

#include <cmath>
#include <numbers>

namespace staylife {
namespace {

using Eigen::Index;

/// Three segments at each end, a span that is parted at each guide and at a force, and the sag's load.
constexpr int mostUnknowns = 4 * (8 + static_cast<int>(mostGuides)) + 1;
using Matrix =
    Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::ColMajor, mostUnknowns, mostUnknowns>;
using Vector = Eigen::Matrix<double, Eigen::Dynamic, 1, Eigen::ColMajor, mostUnknowns, 1>;

enum StateRow : std::uint8_t { Deflection, Slope, Bending, Shear };

/// A column for each of the four solutions.
Eigen::Matrix4d statesAt(const SegmentSolution& solution, double x) {
    Eigen::Matrix4d states;
    Index column = 0;
    for (const BeamState& state : solution.at(x)) {
        states.col(column++) << state.deflection, state.slope, state.bending, state.shear;
    }
    return states;
}

/// Rows 0 and 1 hold the first end, then come four rows for each joint, two for the far end, and with
/// sag one that ties the span's uniform load to ∫w. That load's unknown is the deflection it causes.
class Equations {
public:
    Equations(const SegmentedBeam& beam, double omega, std::optional<double> joint = {}) : m_beam(&beam) {
        const std::vector<BeamPiece> pieces = beam.pieces(joint);
        m_straightSize = 4 * std::ssize(pieces);
        m_solutions.reserve(pieces.size());
        for (const BeamPiece& piece : pieces) {
            m_solutions.emplace_back(piece.segment, beam.tension, omega);
        }
        // Each row is scaled to a length, by the span's wave and the force that resists it.
        const double wavenumber =
            std::max(SegmentSolution(beam.span(), beam.tension, omega).wavenumber(), 1 / beam.length());
        const double force = beam.tension + beam.span().bendingStiffness * wavenumber * wavenumber;
        m_rowScale << 1, 1 / wavenumber, 1 / force, 1 / (wavenumber * force);
        const Index size = m_straightSize + (beam.sagStiffness > 0 && omega > 0 ? 1 : 0);
        m_matrix.setZero(size, size);
        m_columnScale.setOnes(size);
        for (Index piece = 0; piece < std::ssize(m_solutions); ++piece) {
            addPiece(piece, omega);
        }
        for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
            if (pieces[piece].guideStiffness > 0) {
                addGuideAfter(piece, pieces[piece].guideStiffness);
            }
        }
        m_matrix *= m_columnScale.asDiagonal();
    }

    [[nodiscard]] const Matrix& matrix() const { return m_matrix; }
    [[nodiscard]] Matrix withoutSag() const { return m_matrix.topLeftCorner(m_straightSize, m_straightSize); }
    [[nodiscard]] Vector noLoad() const { return Vector::Zero(m_matrix.rows()); }

    [[nodiscard]] Vector unitForceAfter(Index piece) const {
        Vector load = noLoad();
        load(2 + 4 * piece + Shear) = -m_rowScale(Shear);
        return load;
    }

    [[nodiscard]] Vector supportMovement(const ClampMovement& movement) const {
        Vector load = noLoad();
        load(0) = movement.shift;
        load(1) = fixity(m_beam->firstSpring) * m_rowScale(Slope) * movement.rotation;
        return load;
    }

    [[nodiscard]] BeamShape shapeOf(const Vector& solved) const {
        const Vector weights = solved.cwiseProduct(m_columnScale);
        std::vector<BeamShape::Piece> pieces;
        for (const SegmentSolution& solution : m_solutions) {
            const Index first = 4 * std::ssize(pieces);
            pieces.push_back({solution,
                              {weights(first), weights(first + 1), weights(first + 2), weights(first + 3)},
                              sags(solution) ? weights(m_straightSize) : 0});
        }
        return BeamShape(std::move(pieces));
    }

private:
    [[nodiscard]] bool sags(const SegmentSolution& solution) const {
        return m_matrix.rows() > m_straightSize && solution.segment().part == Part::Span;
    }

    /// 0 for a pin and 1 for a clamp, so that one equation serves every spring.
    [[nodiscard]] double fixity(double spring) const {
        return std::isinf(spring) ? 1 : spring / (spring + m_rowScale(Slope) / m_rowScale(Bending));
    }

    /// `outwards` is −1 at the first end and 1 at the far one.
    void addEnd(Index row, Index piece, const Eigen::Matrix4d& states, double spring, double outwards) {
        m_matrix.block<1, 4>(row, 4 * piece) = states.row(Deflection);
        m_matrix.block<1, 4>(row + 1, 4 * piece) =
            fixity(spring) * states.row(Slope) + outwards * (1 - fixity(spring)) * states.row(Bending);
    }

    void addPiece(Index piece, double omega) {
        const SegmentSolution& solution = m_solutions[static_cast<std::size_t>(piece)];
        const Segment& segment = solution.segment();
        const Eigen::Matrix4d start = m_rowScale.asDiagonal() * statesAt(solution, 0);
        const Eigen::Matrix4d end = m_rowScale.asDiagonal() * statesAt(solution, segment.length);
        // By the solution's own size: its column in the matrix vanishes if it is a mode by itself.
        m_columnScale.segment<4>(4 * piece) =
            start.cwiseAbs().cwiseMax(end.cwiseAbs()).colwise().maxCoeff().cwiseInverse().transpose();
        const bool isFirst = piece == 0;
        const Index startRow = isFirst ? 0 : 4 * piece - 2;
        const Index endRow = 4 * piece + 2;
        if (isFirst) {
            addEnd(startRow, piece, start, m_beam->firstSpring, -1);
        } else {
            m_matrix.block<4, 4>(startRow, 4 * piece) = -start;
        }
        if (piece + 1 == std::ssize(m_solutions)) {
            addEnd(endRow, piece, end, m_beam->farSpring, 1);
        } else {
            m_matrix.block<4, 4>(endRow, 4 * piece) = end;
        }
        if (sags(solution)) {
            // A uniform load p deflects by c = −p/(μω²), and p = −sagStiffness·∫w. The equation of motion
            // gives the integral of the rest of w from the shear at the ends.
            const Index sag = m_straightSize;
            const double inertia = segment.massPerLength * omega * omega;
            const double norm = inertia + m_beam->sagStiffness * m_beam->length();
            m_matrix(startRow, sag) += isFirst ? 1 : -1;
            m_matrix(endRow, sag) += 1;
            m_matrix.block<1, 4>(sag, 4 * piece) = -m_beam->sagStiffness /
                                                   (inertia * norm * m_rowScale(Shear)) *
                                                   (end.row(Shear) - start.row(Shear));
            m_matrix(sag, sag) = (m_matrix(sag, sag) == 0 ? inertia / norm : m_matrix(sag, sag)) -
                                 m_beam->sagStiffness * segment.length / norm;
        }
    }

    /// The shear jumps by the spring's force. As for an end, one equation serves a rigid guide too.
    void addGuideAfter(std::size_t piece, double stiffness) {
        const SegmentSolution& solution = m_solutions[piece];
        const double held = std::isinf(stiffness) ? 1 : stiffness / (stiffness + 1 / m_rowScale(Shear));
        const Index first = 4 * static_cast<Index>(piece);
        const Index row = first + 2 + Shear;
        m_matrix.row(row) *= 1 - held;
        m_matrix.block<1, 4>(row, first) -=
            held * statesAt(solution, solution.segment().length).row(Deflection);
        if (sags(solution)) {
            m_matrix(row, m_straightSize) -= held;
        }
    }

    const SegmentedBeam* m_beam;
    Index m_straightSize = 0;
    std::vector<SegmentSolution> m_solutions;
    Eigen::Vector4d m_rowScale;
    Vector m_columnScale;
    Matrix m_matrix;
};

/// End forces from end deflections and slopes.
Eigen::Matrix4d dynamicStiffness(const SegmentSolution& solution) {
    const Eigen::Matrix4d start = statesAt(solution, 0);
    const Eigen::Matrix4d end = statesAt(solution, solution.segment().length);
    Eigen::Matrix4d movements;
    movements << start.row(Deflection), start.row(Slope), end.row(Deflection), end.row(Slope);
    Eigen::Matrix4d forces;
    forces << start.row(Shear), -start.row(Bending), -end.row(Shear), end.row(Bending);
    return forces * movements.inverse();
}

/// By elimination without pivoting, which keeps the signs of a symmetric matrix's eigenvalues.
int negativeEigenvalues(Matrix matrix) {
    int count = 0;
    for (Index pivot = 0; pivot < matrix.rows(); ++pivot) {
        count += matrix(pivot, pivot) < 0 ? 1 : 0;
        for (Index row = pivot + 1; row < matrix.rows(); ++row) {
            matrix.row(row) -= matrix(row, pivot) / matrix(pivot, pivot) * matrix.row(pivot);
        }
    }
    return count;
}

int straightModesBelow(const SegmentedBeam& beam, double omega) {
    const std::vector<BeamPiece> pieces = beam.pieces();
    const Index size = 2 * std::ssize(pieces) + 2;
    Matrix stiffness = Matrix::Zero(size, size);
    int count = 0;
    Index first = 0;
    for (const BeamPiece& piece : pieces) {
        const Segment& segment = piece.segment;
        const SegmentSolution solution(segment, beam.tension, omega);
        const Eigen::Matrix4d own = dynamicStiffness(solution);
        // The modes of the segment with clamped ends are those with pinned ends, less the ones that
        // freeing its two slopes adds.
        count += static_cast<int>(solution.wavenumber() * segment.length / std::numbers::pi) -
                 negativeEigenvalues(own(Eigen::seq(1, 3, 2), Eigen::seq(1, 3, 2)));
        stiffness.block<4, 4>(first, first) += own;
        first += 2;
    }
    const auto hold = [&stiffness](Index dof, double spring) {
        if (std::isinf(spring)) {
            stiffness.row(dof).setZero();
            stiffness.col(dof).setZero();
        }
        stiffness(dof, dof) += std::isinf(spring) ? 1 : spring;
    };
    for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
        hold(2 * static_cast<Index>(piece) + 2, pieces[piece].guideStiffness);
    }
    hold(0, rigidSpring);
    hold(1, beam.firstSpring);
    hold(size - 2, rigidSpring);
    hold(size - 1, beam.farSpring);
    return count + negativeEigenvalues(stiffness);
}

} // namespace

double frequencyDeterminant(const SegmentedBeam& beam, double angularFrequency) {
    return Equations(beam, angularFrequency).matrix().determinant();
}

int modesBelow(const SegmentedBeam& beam, double angularFrequency) {
    const int straight = straightModesBelow(beam, angularFrequency);
    if (beam.sagStiffness == 0) {
        return straight;
    }
    // The sag adds a stiffness of rank one, which lifts at most one mode past this frequency. It does so
    // exactly when it turns the determinant's sign.
    const Equations equations(beam, angularFrequency);
    const bool lifted =
        std::signbit(equations.matrix().determinant()) != std::signbit(equations.withoutSag().determinant());
    return straight - (lifted ? 1 : 0);
}

BeamShape freeShape(const SegmentedBeam& beam, double angularFrequency) {
    const Equations equations(beam, angularFrequency);
    // With full pivoting the last pivot is the one that vanishes, so the others give the null vector.
    const Eigen::FullPivLU<Matrix> factors(equations.matrix());
    const Index rank = equations.matrix().rows() - 1;
    Vector weights = Vector::Ones(rank + 1);
    weights.head(rank) = -factors.matrixLU()
                              .topLeftCorner(rank, rank)
                              .triangularView<Eigen::Upper>()
                              .solve(factors.matrixLU().col(rank).head(rank));
    return equations.shapeOf(factors.permutationQ() * weights);
}

BeamShape forcedShape(const SegmentedBeam& beam, double angularFrequency, double distance) {
    const Equations equations(beam, angularFrequency, distance);
    const Index loaded = &beam.span() - beam.segments.data() +
                         std::ranges::count_if(beam.guides, [distance](const Guide& guide) {
                             return guide.distance < distance;
                         });
    return equations.shapeOf(equations.matrix().partialPivLu().solve(equations.unitForceAfter(loaded)));
}

BeamShape movedShape(const SegmentedBeam& beam, const ClampMovement& movement) {
    const Equations equations(beam, 0);
    return equations.shapeOf(equations.matrix().partialPivLu().solve(equations.supportMovement(movement)));
}

} // namespace staylife
