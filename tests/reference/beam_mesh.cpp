#include "tests/reference/beam_mesh.h"

#include <Eigen/Eigenvalues>

#include <algorithm>
#include <numbers>

namespace staylife::test {
namespace {

using Eigen::Index;
using Eigen::Matrix4d;
using Eigen::MatrixXd;
using Eigen::VectorXd;

Matrix4d withLength(const Matrix4d& unit, double l) {
    const Eigen::Vector4d scale(1, l, 1, l);
    return scale.asDiagonal() * unit * scale.asDiagonal();
}

Matrix4d elementStiffness(const Segment& element, double tension) {
    const double l = element.length;
    const Matrix4d bending{{12, 6, -12, 6}, {6, 4, -6, 2}, {-12, -6, 12, -6}, {6, 2, -6, 4}};
    const Matrix4d geometric{{36, 3, -36, 3}, {3, 4, -3, -1}, {-36, -3, 36, -3}, {3, -1, -3, 4}};
    return withLength(element.bendingStiffness / (l * l * l) * bending + tension / (30 * l) * geometric, l);
}

Matrix4d elementMass(const Segment& element) {
    const Matrix4d unit{{156, 22, 54, -13}, {22, 4, 13, -3}, {54, 13, 156, -22}, {-13, -3, -22, 4}};
    return withLength(element.massPerLength * element.length / 420 * unit, element.length);
}

/// The deflection at a share of one element.
template <typename Vector>
auto interpolated(const Vector& all, Index element, double l, double s) {
    const auto own = all.template segment<4>(2 * element);
    return own(0) * (1 - 3 * s * s + 2 * s * s * s) + own(1) * l * s * (1 - s) * (1 - s) +
           own(2) * s * s * (3 - 2 * s) + own(3) * l * s * s * (s - 1);
}

} // namespace

struct BeamMesh::Matrices {
    MatrixXd stiffness;
    MatrixXd mass;
    std::vector<Index> free;
};

BeamMesh::BeamMesh(const SegmentedBeam& beam, int spanElements, double node)
    : m_beam(beam), m_nodes{0}, m_node(node) {
    const double coarse = beam.span().length / spanElements;
    const double fine =
        std::min(coarse, 0.3 * std::sqrt(beam.span().bendingStiffness / std::max(1.0, beam.tension)));
    double start = 0;
    for (const Segment& segment : beam.segments) {
        const double end = start + segment.length;
        while (m_nodes.back() < end) {
            const double x = m_nodes.back();
            const double stop = node > x && node < end ? node : end;
            const double nearest =
                std::min({x - start, (end - x) / 1.3, node > 0 ? std::abs(x - node) / 1.3 : end});
            const double size =
                segment.part == Part::Span ? std::min(coarse, fine + 0.3 * nearest) : segment.length / 2;
            m_nodes.push_back(x + 1.3 * size > stop ? stop : x + size);
            m_elements.push_back(
                {segment.part, m_nodes.back() - x, segment.bendingStiffness, segment.massPerLength});
        }
        start = end;
    }
}

BeamMesh::Matrices BeamMesh::assemble() const {
    const Index size = dofs();
    MatrixXd stiffness = MatrixXd::Zero(size, size);
    MatrixXd mass = MatrixXd::Zero(size, size);
    VectorXd integral = VectorXd::Zero(size);
    Index first = 0;
    for (const Segment& element : m_elements) {
        const double l = element.length;
        stiffness.block<4, 4>(first, first) += elementStiffness(element, m_beam.tension);
        mass.block<4, 4>(first, first) += elementMass(element);
        integral.segment<4>(first) +=
            (element.part == Part::Span ? 1 : 0) * Eigen::Vector4d(l / 2, l * l / 12, l / 2, -l * l / 12);
        first += 2;
    }
    stiffness += m_beam.sagStiffness * integral * integral.transpose();
    std::vector<Index> free;
    for (Index dof = 1; dof < size; ++dof) {
        const double atFarEnd = dof == size - 1 ? m_beam.farSpring : 0;
        const double spring = dof == 1 ? m_beam.firstSpring : atFarEnd;
        if (dof != size - 2 && std::isfinite(spring)) {
            stiffness(dof, dof) += spring;
            free.push_back(dof);
        }
    }
    return {stiffness(free, free), mass(free, free), free};
}

std::vector<BeamMesh::MeshMode> BeamMesh::modes(int count) const {
    const Matrices matrices = assemble();
    // Solved for 1/ω², so that the lowest modes are the accurate ones.
    const Eigen::GeneralizedSelfAdjointEigenSolver<MatrixXd> solver(matrices.mass, matrices.stiffness);
    std::vector<MeshMode> result;
    for (Index index = solver.eigenvalues().size() - 1; std::ssize(result) < count; --index) {
        const double omega2 = 1 / solver.eigenvalues()(index);
        const VectorXd vector = solver.eigenvectors().col(index);
        VectorXd all = VectorXd::Zero(dofs());
        all(matrices.free) = vector;
        double peak = 0;
        double absolute = 0;
        for (Index element = 0; element < std::ssize(m_elements); ++element) {
            const double l = m_elements[static_cast<std::size_t>(element)].length;
            for (int slice = 0; slice < 50; ++slice) {
                const double w = std::abs(interpolated(all, element, l, (slice + 0.5) / 50));
                peak = std::max(peak, w);
                absolute += w * l / 50;
            }
        }
        const Matrix4d dynamic =
            elementStiffness(m_elements.front(), m_beam.tension) - omega2 * elementMass(m_elements.front());
        result.push_back({std::sqrt(omega2) / (2 * std::numbers::pi),
                          std::abs(dynamic.row(1).dot(all.head<4>())) / peak, absolute / peak,
                          vector.dot(matrices.mass * vector) / (peak * peak)});
    }
    return result;
}

std::vector<BeamMesh::DampedRoot> BeamMesh::dampedRoots(double coefficient) const {
    using Complex = std::complex<double>;
    const Matrices matrices = assemble();
    const Eigen::GeneralizedSelfAdjointEigenSolver<MatrixXd> undamped(matrices.mass, matrices.stiffness);
    const Index size = matrices.mass.rows();
    const Index atDamper =
        std::ranges::find(matrices.free, 2 * (std::ranges::find(m_nodes, m_node) - m_nodes.begin())) -
        matrices.free.begin();
    // In all the mesh's undamped modes, scaled to unit stiffness, 1/s is an eigenvalue of this matrix.
    const VectorXd shape = undamped.eigenvectors().row(atDamper);
    const VectorXd periods = undamped.eigenvalues().cwiseAbs().cwiseSqrt();
    MatrixXd system = MatrixXd::Zero(2 * size, 2 * size);
    system.topLeftCorner(size, size) = -coefficient * shape * shape.transpose();
    system.topRightCorner(size, size) = (-periods).asDiagonal();
    system.bottomLeftCorner(size, size) = periods.asDiagonal();
    const Eigen::EigenSolver<MatrixXd> solver(system);
    const Eigen::MatrixXcd vectors = solver.eigenvectors();
    std::vector<DampedRoot> roots;
    for (Index index = 0; index < 2 * size; ++index) {
        const Complex omega = Complex(0, -1) / solver.eigenvalues()(index);
        if (omega.real() > 1e-6 * std::abs(omega)) {
            Eigen::VectorXcd all = Eigen::VectorXcd::Zero(dofs());
            all.real()(matrices.free) = undamped.eigenvectors() * vectors.col(index).head(size).real();
            all.imag()(matrices.free) = undamped.eigenvectors() * vectors.col(index).head(size).imag();
            double peak = 0;
            for (Index sample = 0; sample < 20 * std::ssize(m_elements); ++sample) {
                const double l = m_elements[static_cast<std::size_t>(sample / 20)].length;
                peak = std::max(
                    peak, std::abs(interpolated(all, sample / 20, l, static_cast<double>(sample % 20) / 20)));
            }
            const Eigen::Matrix4cd dynamic = elementStiffness(m_elements.front(), m_beam.tension) -
                                             omega * omega * elementMass(m_elements.front());
            roots.push_back({omega, std::abs((dynamic * all.head<4>())(1)) / peak});
        }
    }
    std::ranges::sort(roots, {}, [](const DampedRoot& root) { return root.angularFrequency.real(); });
    return roots;
}

SegmentedBeam anchoredStay() {
    const auto steel = [](Part part, double length, double diameter) {
        const double area = std::numbers::pi * diameter * diameter / 4;
        return Segment{part, length, 210000 * area * diameter * diameter / 16, 7850e-12 * area};
    };
    return {{steel(Part::Rod, 250, 72 - 0.938194 * 4),
             steel(Part::Socket, 300, 130),
             {Part::Span, 52450, 30e9, 13.8e-6}},
            500e3,
            3000e6};
}

} // namespace staylife::test
