#pragma once

#include "core/solvers/stochastic_vortex/process_passes.h"
#include "core/solvers/stochastic_vortex/swing_counter.h"

#include <optional>

namespace staylife {

/// The motions from several initial amplitudes in one wind, each in a lane with its counter. They forget
/// their starts with time, and two that have become alike go on as one.
class MergingMotions {
public:
    explicit MergingMotions(std::span<const double> initialAmplitudes);

    [[nodiscard]] std::size_t groupCount() const { return (m_lanes.size() + swingLanes - 1) / swingLanes; }
    [[nodiscard]] SwingStates& statesOf(std::size_t group);
    [[nodiscard]] std::span<SwingCounter> countersOf(std::size_t group);
    /// Where the motion from that initial amplitude now runs, counted through all groups.
    [[nodiscard]] std::size_t laneOf(std::size_t start) const { return m_laneOfStart[start]; }

    /// A motion within a thousandth of its largest amplitude of another one follows that one from now on.
    void mergeAlike();
    /// The whole count of each initial amplitude.
    [[nodiscard]] std::vector<SwingCounter> finish() &&;

private:
    /// A motion from one merging to the next.
    struct Stretch {
        SwingCounter counter{};
        std::optional<std::size_t> next{};
    };
    struct Lane {
        std::size_t stretch = 0;
        float earlierAmplitude = 0; ///< The largest before this stretch, of the start that has had the least.
    };

    [[nodiscard]] float largestAmplitudeOf(std::size_t lane) const;
    [[nodiscard]] std::complex<float> stateOf(std::size_t lane) const;
    void merge(std::size_t leader, std::size_t follower);

    std::vector<SwingStates> m_groups;
    std::vector<SwingCounter> m_counters;
    std::vector<Lane> m_lanes;
    std::vector<std::size_t> m_laneOfStart;
    std::vector<Stretch> m_stretches;
};

} // namespace staylife
