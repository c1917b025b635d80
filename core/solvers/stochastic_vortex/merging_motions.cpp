#include "core/solvers/stochastic_vortex/merging_motions.h"

#include <algorithm>
#include <utility>

namespace staylife {

MergingMotions::MergingMotions(std::span<const double> initialAmplitudes)
    : m_groups((initialAmplitudes.size() + swingLanes - 1) / swingLanes),
      m_counters(initialAmplitudes.size()), m_stretches(initialAmplitudes.size()) {
    for (std::size_t lane = 0; lane < m_groups.size() * swingLanes; ++lane) {
        // At perfect rest there would be no velocity to be in phase with.
        m_groups[lane / swingLanes].deflection.at(lane % swingLanes) =
            static_cast<float>(std::max(1e-9, initialAmplitudes[std::min(lane, m_counters.size() - 1)]));
    }
    for (std::size_t start = 0; start < m_counters.size(); ++start) {
        m_lanes.push_back({.stretch = start});
        m_laneOfStart.push_back(start);
    }
}

SwingStates& MergingMotions::statesOf(std::size_t group) {
    m_groups[group].lanesInUse = countersOf(group).size();
    return m_groups[group];
}

std::span<SwingCounter> MergingMotions::countersOf(std::size_t group) {
    const std::size_t first = group * swingLanes;
    return std::span(m_counters).subspan(first, std::min(swingLanes, m_counters.size() - first));
}

float MergingMotions::largestAmplitudeOf(std::size_t lane) const {
    return std::max(m_lanes[lane].earlierAmplitude, m_counters[lane].largestAmplitude());
}

std::complex<float> MergingMotions::stateOf(std::size_t lane) const {
    const SwingStates& group = m_groups[lane / swingLanes];
    return {group.velocity.at(lane % swingLanes), group.deflection.at(lane % swingLanes)};
}

void MergingMotions::mergeAlike() {
    for (std::size_t follower = m_lanes.size(); follower-- > 1;) {
        const float tolerance = 1e-3F * largestAmplitudeOf(follower);
        for (std::size_t leader = 0; leader < follower; ++leader) {
            if (std::norm(stateOf(follower) - stateOf(leader)) <= tolerance * tolerance &&
                m_counters[follower].swingsLike(m_counters[leader])) {
                merge(leader, follower);
                break;
            }
        }
    }
}

void MergingMotions::merge(std::size_t leader, std::size_t follower) {
    const Lane joint{m_stretches.size(), std::min(largestAmplitudeOf(leader), largestAmplitudeOf(follower))};
    for (const std::size_t lane : {leader, follower}) {
        m_stretches[m_lanes[lane].stretch] = {std::exchange(m_counters[lane], m_counters[lane].sequel()),
                                              joint.stretch};
    }
    m_stretches.emplace_back();
    m_lanes[leader] = joint;
    std::ranges::replace(m_laneOfStart, follower, leader);

    // The last lane fills the place that has become free.
    const std::size_t last = m_lanes.size() - 1;
    std::swap(m_counters[follower], m_counters[last]);
    m_lanes[follower] = m_lanes[last];
    m_groups[follower / swingLanes].velocity.at(follower % swingLanes) = stateOf(last).real();
    m_groups[follower / swingLanes].deflection.at(follower % swingLanes) = stateOf(last).imag();
    std::ranges::replace(m_laneOfStart, last, follower);
    m_counters.pop_back();
    m_lanes.pop_back();
}

std::vector<SwingCounter> MergingMotions::finish() && {
    for (std::size_t lane = 0; lane < m_lanes.size(); ++lane) {
        m_stretches[m_lanes[lane].stretch].counter = std::move(m_counters[lane]);
    }
    for (std::size_t index = m_stretches.size(); index-- > 0;) {
        if (const std::optional<std::size_t> next = m_stretches[index].next) {
            m_stretches[index].counter.append(m_stretches[*next].counter);
        }
    }
    std::vector<SwingCounter> counters;
    counters.reserve(m_laneOfStart.size());
    for (std::size_t start = 0; start < m_laneOfStart.size(); ++start) {
        counters.push_back(std::move(m_stretches[start].counter));
    }
    return counters;
}

} // namespace staylife
