#include "core/solvers/signal/envelope.h"

#include <algorithm>

namespace staylife {

void Envelope::add(std::span<const double> samples) {
    while (!samples.empty()) {
        if (m_room == 0) {
            if (m_lows.size() == mostStretches) {
                halve();
            }
            m_lows.push_back(samples.front());
            m_highs.push_back(samples.front());
            m_room = m_length;
        }
        const std::size_t count = std::min(m_room, samples.size());
        double low = m_lows.back();
        double high = m_highs.back();
        for (const double sample : samples.first(count)) {
            low = std::min(low, sample);
            high = std::max(high, sample);
        }
        m_lows.back() = low;
        m_highs.back() = high;
        m_room -= count;
        samples = samples.subspan(count);
    }
}

void Envelope::halve() {
    for (std::size_t index = 0; index < mostStretches / 2; ++index) {
        m_lows[index] = std::min(m_lows[2 * index], m_lows[2 * index + 1]);
        m_highs[index] = std::max(m_highs[2 * index], m_highs[2 * index + 1]);
    }
    m_lows.resize(mostStretches / 2);
    m_highs.resize(mostStretches / 2);
    m_length *= 2;
}

} // namespace staylife
