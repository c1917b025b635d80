#include "core/solvers/modes/beam_shape.h"

#include <boost/math/quadrature/gauss.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace staylife {
namespace {

class PieceIntegrator {
public:
    PieceIntegrator(const BeamShape::Piece& piece, ShapeIntegrals& sums) : m_piece(&piece), m_sums(&sums) {}

    void addWholePiece() const {
        constexpr double decayLengths = 16;
        const double length = m_piece->solution.segment().length;
        const double alpha = m_piece->solution.decayRate();
        const double wavelength = 2 * std::numbers::pi / m_piece->solution.wavenumber();
        const double zone = std::min(length / 2, decayLengths / alpha);
        const double panel = wavelength / 12;
        addStretch(0, zone, std::min(panel, 2 / alpha), 1);
        addStretch(length - zone, length, std::min(panel, 2 / alpha), 1);
        const double waves = std::floor((length - 2 * zone) / wavelength);
        if (waves > 0) {
            addStretch(zone, zone + wavelength, panel, waves);
        }
        addStretch(zone + waves * wavelength, length - zone, panel, 1);
    }

private:
    void addStretch(double from, double to, double longestPanel, double repeats) const {
        const auto panels = static_cast<int>(std::ceil((to - from) / longestPanel));
        double start = from;
        double atStart = m_piece->at(from).deflection;
        for (int panel = 1; panel <= panels; ++panel) {
            const double end = from + (to - from) * panel / panels;
            const double atEnd = m_piece->at(end).deflection;
            // |w| has a kink at a node, so the panel is split there.
            if (atStart * atEnd < 0) {
                const double node = std::lerp(start, end, atStart / (atStart - atEnd));
                addPanel(start, node, repeats);
                start = node;
            }
            addPanel(start, end, repeats);
            start = end;
            atStart = atEnd;
        }
    }

    void addPanel(double from, double to, double repeats) const {
        using Rule = boost::math::quadrature::gauss<double, 7>;
        const double half = (to - from) / 2;
        for (std::size_t index = 0; index < Rule::abscissa().size(); ++index) {
            const double weight = Rule::weights().at(index) * half * repeats;
            addPoint(from + half * (1 + Rule::abscissa().at(index)), weight, half);
            if (index > 0) {
                addPoint(from + half * (1 - Rule::abscissa().at(index)), weight, half);
            }
        }
    }

    void addPoint(double x, double weight, double halfPanel) const {
        const Segment& segment = m_piece->solution.segment();
        const BeamState state = m_piece->at(x);
        const double w = state.deflection;
        m_sums->absolute += weight * std::abs(w);
        m_sums->square += weight * w * w;
        m_sums->massSquare += weight * w * w * segment.massPerLength;
        // Next to a crest, the parabola through this point gives its height.
        const double curvature = state.bending / segment.bendingStiffness;
        const bool nearCrest =
            w * curvature < 0 && std::abs(state.slope) < 0.25 * halfPanel * std::abs(curvature);
        m_sums->peak =
            std::max(m_sums->peak, std::abs(nearCrest ? w - state.slope * state.slope / (2 * curvature) : w));
    }

    const BeamShape::Piece* m_piece;
    ShapeIntegrals* m_sums;
};

} // namespace

BeamState BeamShape::Piece::at(double x) const {
    const std::array<BeamState, 4> parts = solution.at(x);
    BeamState sum{.deflection = offset};
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const BeamState& part = parts.at(index);
        const double weight = weights.at(index);
        sum = {sum.deflection + weight * part.deflection, sum.slope + weight * part.slope,
               sum.bending + weight * part.bending, sum.shear + weight * part.shear};
    }
    return sum;
}

BeamShape::BeamShape(std::vector<Piece> pieces) : m_pieces(std::move(pieces)) {}

BendingState BeamShape::at(double distance) const {
    std::size_t index = 0;
    for (; index + 1 < m_pieces.size() && distance > m_pieces[index].solution.segment().length; ++index) {
        distance -= m_pieces[index].solution.segment().length;
    }
    const Piece& piece = m_pieces[index];
    const BeamState state = piece.at(std::clamp(distance, 0.0, piece.solution.segment().length));
    return {state.deflection, -state.bending};
}

AtStations BeamShape::momentsAt(const SegmentedBeam& beam, std::span<const double> dampers) const {
    return beam.momentsOf([this](double distance) { return at(distance); }, dampers);
}

void BeamShape::scale(double factor) {
    for (Piece& piece : m_pieces) {
        piece.offset *= factor;
        for (double& weight : piece.weights) {
            weight *= factor;
        }
    }
}

ShapeIntegrals integrate(const BeamShape& shape) {
    ShapeIntegrals sums;
    for (const BeamShape::Piece& piece : shape.pieces()) {
        PieceIntegrator(piece, sums).addWholePiece();
    }
    return sums;
}

} // namespace staylife
