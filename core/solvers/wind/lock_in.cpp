#include "core/solvers/wind/lock_in.h"

#include "core/base/units.h"

#include <algorithm>

namespace staylife {

std::vector<LockIn> lockInBands(std::span<const double> ascendingCriticalSpeeds, double bandwidth,
                                const CrossWind& wind) {
    const std::span<const double> speeds = ascendingCriticalSpeeds;
    std::vector<LockIn> bands;
    double total = 0;
    for (std::size_t index = 0; index < speeds.size(); ++index) {
        const double speed = speeds[index];
        LockIn band{speed * (1 - bandwidth / 2), speed * (1 + bandwidth / 2)};
        if (index > 0) {
            band.lowerSpeed = std::max(band.lowerSpeed, (speeds[index - 1] + speed) / 2);
        }
        if (index + 1 < speeds.size()) {
            band.upperSpeed = std::min(band.upperSpeed, (speed + speeds[index + 1]) / 2);
        }
        band.timePerYear =
            wind.followsCodeLaw()
                ? CrossWind::codeYear * wind.density(speed) * (band.upperSpeed - band.lowerSpeed)
                : units::years.size * (wind.exceedance(band.lowerSpeed) - wind.exceedance(band.upperSpeed));
        total += band.timePerYear;
        bands.push_back(band);
    }
    // The code's year is 1.4 % longer than a real one.
    for (LockIn& band : bands) {
        band.timePerYear *= std::min(1.0, units::years.size / total);
    }
    return bands;
}

} // namespace staylife
