#include "core/solvers/vortex/wake_oscillator.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace staylife {

WakeOscillator::State WakeOscillator::State::after(double duration, const State& rates) const {
    return {y + duration * rates.y, yRate + duration * rates.yRate, q + duration * rates.q,
            qRate + duration * rates.qRate};
}

WakeOscillator::State WakeOscillator::State::rates(const WakeSetting& setting) const {
    using std::numbers::pi;
    const double natural = 2 * pi * setting.frequency;
    const double shedding = 2 * pi * setting.sheddingFrequency();
    const double massNumber =
        liftAtRest / (16 * pi * pi * setting.strouhal * setting.strouhal * setting.massRatio);
    const double damping = setting.logDecrement / pi * natural + fluidDamping * shedding / setting.massRatio;
    const double acceleration =
        massNumber * shedding * shedding * q - damping * yRate - natural * natural * y;
    return {yRate, acceleration, qRate,
            coupling * acceleration - growth * shedding * (q * q - 1) * qRate - shedding * shedding * q};
}

bool WakeOscillator::step(const WakeSetting& setting, double duration) {
    constexpr std::size_t keptRises = 4;
    const State before = m_state;
    const State first = before.rates(setting);
    const State second = before.after(duration / 2, first).rates(setting);
    const State third = before.after(duration / 2, second).rates(setting);
    const State fourth = before.after(duration, third).rates(setting);
    m_state = before.after(duration / 6, first)
                  .after(duration / 3, second)
                  .after(duration / 3, third)
                  .after(duration / 6, fourth);
    m_time += duration;
    if (before.q < 0 && m_state.q >= 0) {
        m_rises.push_back({m_time - duration * m_state.q / (m_state.q - before.q)});
        if (m_rises.size() > keptRises) {
            m_rises.pop_front();
        }
    }
    if (!m_rises.empty()) {
        m_rises.back().deflection = std::max(m_rises.back().deflection, std::abs(m_state.y));
    }
    return (before.q < 0) != (m_state.q < 0);
}

double WakeOscillator::wakeFrequency() const {
    return m_rises.size() < 2
               ? 0
               : static_cast<double>(m_rises.size() - 1) / (m_rises.back().time - m_rises.front().time);
}

double WakeOscillator::amplitude() const {
    return m_rises.empty() ? 0 : std::ranges::max(m_rises, {}, &Rise::deflection).deflection;
}

} // namespace staylife
