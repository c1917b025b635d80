#pragma once

#include "core/solvers/modes/segment_solution.h"
#include "core/solvers/statics/clamp_bending.h"

#include <span>
#include <vector>

namespace staylife {

/// An exact deflected shape of a segmented beam.
class BeamShape {
public:
    struct Piece {
        SegmentSolution solution;
        std::array<double, 4> weights{};
        double offset = 0; ///< The constant deflection that the sag's uniform load adds.

        [[nodiscard]] BeamState at(double x) const;
    };

    explicit BeamShape(std::vector<Piece> pieces);

    [[nodiscard]] std::span<const Piece> pieces() const { return m_pieces; }
    /// At a distance from the first end. The moment is −EJ·w″, as in clampBending().
    [[nodiscard]] BendingState at(double distance) const;
    [[nodiscard]] AtStations momentsAt(const SegmentedBeam& beam, std::span<const double> dampers = {}) const;
    void scale(double factor);

private:
    std::vector<Piece> m_pieces;
};

struct ShapeIntegrals {
    double peak = 0; ///< The largest |w|.
    double absolute = 0;
    double square = 0;
    double massSquare = 0; ///< ∫μ·w²
};

/// The cost does not depend on the number of waves: whole waves in a span are integrated once.
[[nodiscard]] ShapeIntegrals integrate(const BeamShape& shape);

} // namespace staylife
