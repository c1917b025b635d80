#include "core/workflows/studies/life_scale.h"

#include <algorithm>
#include <cmath>

namespace staylife {

LifeScale::LifeScale(std::span<const double> lives, double requiredLife)
    : m_lowest(requiredLife), m_highest(requiredLife) {
    constexpr double mostRequiredLives = 1e4;
    for (const double life : lives) {
        if (life > 0 && life < mostRequiredLives * requiredLife) {
            m_lowest = std::min(m_lowest, life);
            m_highest = std::max(m_highest, life);
        }
    }
    m_lowest /= 10;
    m_highest *= 10;
}

double LifeScale::place(double life) const {
    return std::isnan(life) ? life : std::clamp(life, m_lowest, m_highest);
}

std::vector<Series> LifeScale::verdictSeries() {
    return {{"Passes", SeriesStyle::Points, SeriesRole::Other},
            {"Fails", SeriesStyle::Points, SeriesRole::Limit},
            {"Longer, or unlimited", SeriesStyle::Beyond, SeriesRole::Other},
            {"Fails at once", SeriesStyle::Beyond, SeriesRole::Limit}};
}

std::size_t LifeScale::seriesOf(double life, bool passes) const {
    const bool isBeyond = passes ? life > m_highest : life < m_lowest;
    return (passes ? 0U : 1U) + (isBeyond ? 2U : 0U);
}

} // namespace staylife
