#pragma once

#include "core/solvers/rainflow/residue.h"
#include "core/solvers/stochastic_vortex/range_classes.h"

namespace staylife {

/// Rainflow counting for a signal that swings about zero, so that its extremes alternate in sign and the
/// four-point rule needs only their sizes.
class SwingCounter {
public:
    /// Takes every `stride`-th of the values. One with the sign of the last is the same extreme again.
    void add(const float* extremes, std::size_t count, std::size_t stride) {
        addToEach({this, 1}, extremes, count, stride);
    }
    /// The same for several, whose values lie side by side. That is quicker than one after another.
    static void addToEach(std::span<SwingCounter> counters, const float* extremes, std::size_t count,
                          std::size_t stride);

    /// An empty one for the rest of the same signal.
    [[nodiscard]] SwingCounter sequel() const;
    [[nodiscard]] bool swingsLike(const SwingCounter& other) const {
        return m_lastIsNegative == other.m_lastIsNegative;
    }
    /// The same as adding that one's extremes, since a loop that closes within them closes whatever went
    /// before.
    void append(SwingCounter& later);

    [[nodiscard]] float largestAmplitude() const { return m_largest; }
    [[nodiscard]] RangeClasses classes(ResidueRule rule);

private:
    struct Cursor;

    void gather(const float* extremes, std::size_t count, std::size_t stride);
    /// Counts the gathered extremes of up to four counters.
    static void settle(std::span<SwingCounter> counters);
    /// Closes the innermost loops by vector passes, while those find enough.
    void thinOut();
    [[nodiscard]] Cursor cursorOn(std::span<const float> sizes);
    void finish(Cursor cursor);
    void tally(std::span<const float> closedRanges);

    /// Below the first extreme, so that no loop closes with what is not there.
    static constexpr std::size_t guards = 3;

    /// The bits of sizes, which order as the sizes do, and are compared sooner.
    std::vector<std::int32_t> m_open = {-2, -2, -1};
    std::size_t m_depth = guards;
    std::vector<float> m_fresh;
    std::size_t m_freshCount = 0;
    std::vector<float> m_thinned;
    std::vector<float> m_closed;
    bool m_lastIsNegative = true;
    float m_largest = 0;
    RangeClasses m_classes;
};

} // namespace staylife
