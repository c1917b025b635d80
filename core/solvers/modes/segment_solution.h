#pragma once

#include "core/solvers/statics/segmented_beam.h"

#include <array>

namespace staylife {

/// What is continuous from segment to segment.
struct BeamState {
    double deflection = 0;
    double slope = 0;
    double bending = 0; ///< EJ·w″
    double shear = 0;   ///< EJ·w‴ − S·w′
};

/// The four exact solutions of EJ·w⁗ − S·w″ = μ·ω²·w in one segment. Two are waves, of wavenumber β. In a
/// long segment the other two decay from its ends at the rate α, so nothing overflows; in a short one
/// they are combined to start like x² and x³, so nothing cancels. Both sets have a positive Wronskian.
class SegmentSolution {
public:
    SegmentSolution(const Segment& segment, double tension, double angularFrequency);

    [[nodiscard]] const Segment& segment() const { return m_segment; }
    [[nodiscard]] double decayRate() const { return m_alpha; }
    [[nodiscard]] double wavenumber() const { return m_beta; }
    [[nodiscard]] std::array<BeamState, 4> at(double x) const;

private:
    Segment m_segment;
    double m_tension;
    double m_alpha;
    double m_beta;
};

} // namespace staylife
