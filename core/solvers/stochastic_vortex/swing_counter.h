#pragma once

#include "core/solvers/rainflow/residue.h"
#include "core/solvers/stochastic_vortex/range_classes.h"

namespace staylife {

/// Rainflow counting for a signal that swings about zero, so that its extremes alternate in sign and the
/// four-point rule needs only their sizes.
class SwingCounter {
public:
    /// Takes every `stride`-th of the values. One with the sign of the last is the same extreme again.
    void add(const float* extremes, std::size_t count, std::size_t stride);

    [[nodiscard]] float largestAmplitude() const { return m_largest; }
    [[nodiscard]] RangeClasses classes(ResidueRule rule) const;

private:
    /// Below the first extreme, so that no loop closes with what is not there.
    static constexpr std::size_t guards = 3;

    std::vector<float> m_open = std::vector<float>(guards, -1);
    std::size_t m_depth = guards;
    std::vector<float> m_fresh;
    bool m_lastIsNegative = true;
    float m_largest = 0;
    RangeClasses m_classes;
};

} // namespace staylife
