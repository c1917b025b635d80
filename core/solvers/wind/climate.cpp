#include "core/solvers/wind/climate.h"

#include "core/base/units.h"
#include "core/solvers/statistics/roots.h"
#include "core/solvers/wind/replay.h"

#include <algorithm>
#include <cmath>

namespace staylife {

double shareAcross(double inclination, double angleInPlan) {
    const double along = std::cos(inclination) * std::cos(angleInPlan);
    return std::sqrt(std::max(1e-12, 1 - along * along));
}

CrossWind::CrossWind(std::shared_ptr<const Replay> replay)
    : m_replay(std::move(replay)), m_reach(1.25 * m_replay->highestSpeed()) {}

CrossWind::CrossWind(const Climate& climate, double inclination) : m_followsCodeLaw(climate.sectors.empty()) {
    if (m_followsCodeLaw) {
        m_laws.push_back({.share = 1, .scale = 0.2 * climate.characteristicSpeed.value_or(0), .shape = 2});
    }
    // Directions are spread over their sector: wind that is along the member in its middle is not at its
    // edges.
    const double width = 2 * pi / static_cast<double>(std::max<std::size_t>(1, climate.sectors.size()));
    const auto slices = static_cast<int>(std::ceil(width / units::degrees.toCore(2.5) - 1e-9));
    for (const WindSector& sector : climate.sectors) {
        for (int slice = 0; slice < slices; ++slice) {
            const double direction = sector.direction + width * ((slice + 0.5) / slices - 0.5);
            const double across = shareAcross(inclination, direction - climate.axis);
            m_laws.push_back({direction, sector.share / slices, sector.scale * across, sector.shape});
        }
    }
    if (climate.characteristicSpeed) {
        m_reach = 1.25 * *climate.characteristicSpeed;
        return;
    }
    const double rare = units::hours.size / units::years.toCore(50);
    double high = std::ranges::max(m_laws, {}, &WindSector::scale).scale;
    while (exceedance(high) > rare) {
        high *= 2;
    }
    m_reach = exceedance(0) > rare
                  ? rootBetween([&](double speed) { return exceedance(speed) - rare; }, 0, high, 24)
                  : 0;
}

double CrossWind::density(double speed) const {
    if (m_replay) {
        const double half = m_reach / 80;
        return m_replay->shareBetween(speed - half, speed + half) / (2 * half);
    }
    double sum = 0;
    for (const WindSector& law : m_laws) {
        const double power = std::pow(speed / law.scale, law.shape);
        sum += speed > 0 ? law.share * law.shape / speed * power * std::exp(-power) : 0;
    }
    return sum;
}

double CrossWind::exceedance(double speed) const {
    if (m_replay) {
        return m_replay->shareBetween(speed, m_reach);
    }
    double sum = 0;
    for (const WindSector& law : m_laws) {
        sum += law.share * std::exp(-std::pow(speed / law.scale, law.shape));
    }
    return sum;
}

} // namespace staylife
