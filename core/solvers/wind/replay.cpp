#include "core/solvers/wind/replay.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace staylife {

double Replay::Spell::timeBetween(double low, double high) const {
    return duration * std::max(0.0, std::min(high, highSpeed) - std::max(low, lowSpeed)) /
           (highSpeed - lowSpeed);
}

Replay::Replay(const Climate& climate, double inclination, double from, double to) : m_from(from), m_to(to) {
    // A quarter of the compass holds every angle to the member.
    constexpr int directionsAllRound = 6;
    const MeasuredWind& wind = *climate.measured;
    auto sample = std::ranges::upper_bound(wind.samples, from - wind.interval, {}, &WindSample::time);
    for (; sample != wind.samples.end() && sample->time < to; ++sample) {
        const double next = sample + 1 == wind.samples.end() ? to : (sample + 1)->time;
        const double start = std::max(from, sample->time);
        const double duration = std::min({to, next, sample->time + wind.interval}) - start;
        if (duration <= 0) {
            continue;
        }
        m_covered += duration;
        const int count = std::isnan(sample->direction) ? directionsAllRound : 1;
        for (int index = 0; index < count; ++index) {
            const double angle =
                count == 1 ? sample->direction - climate.axis : std::numbers::pi / 2 * (index + 0.5) / count;
            const double factor = climate.measuredFactor * shareAcross(inclination, angle);
            m_spells.push_back({start, duration / count,
                                factor * std::max(0.0, sample->speed - wind.speedStep / 2),
                                factor * (sample->speed + wind.speedStep / 2)});
            m_highest = std::max(m_highest, m_spells.back().highSpeed);
        }
    }
}

double Replay::shareBetween(double low, double high) const {
    double time = 0;
    for (const Spell& spell : m_spells) {
        time += spell.timeBetween(low, high);
    }
    return time / m_covered;
}

} // namespace staylife
