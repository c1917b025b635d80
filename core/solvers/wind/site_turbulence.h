#pragma once

#include "core/solvers/statistics/weibull_fit.h"
#include "core/solvers/wind/climate.h"

#include <array>

namespace staylife {

/// The Weibull distribution of the ten-minute turbulence intensity in IEC 61400-1, at a mean speed in m/s.
template <typename Number>
[[nodiscard]] Number turbulenceShape(const Number& speed) {
    return 0.27 * speed + 1.4;
}
template <typename Number>
[[nodiscard]] Number turbulenceScale(const Number& reference, const Number& speed) {
    return reference * (0.75 * speed + 3.3) / speed;
}

/// The distribution of the turbulence intensity at each mean speed: from a mast's records if there are
/// enough, and otherwise from the terrain.
class SiteTurbulence {
public:
    /// Each fit to a mast takes at least this many records [ours].
    static constexpr std::size_t leastRecords = 50;

    [[nodiscard]] static bool isKnownIn(const Climate& climate);
    /// Of a climate in which it is known.
    explicit SiteTurbulence(const Climate& climate);

    [[nodiscard]] WeibullLaw at(double speed) const;
    [[nodiscard]] std::size_t recordCount() const { return m_records.size(); }
    /// Of the mast's records, at the member.
    [[nodiscard]] double highestSpeed() const { return m_records.back().speed; }
    [[nodiscard]] double terrainIntensity() const { return m_terrainIntensity; }

private:
    struct MastRecord {
        double speed = 0;
        double logIntensity = 0;
    };

    std::vector<MastRecord> m_records; ///< By ascending speed.
    double m_terrainIntensity;
};

/// A class of any Weibull distribution, in the variable k·ln(x/A). Equal steps of it resolve the smooth
/// tail, which is rare but does most of the damage.
struct TurbulenceClass {
    double variate = 0;
    double share = 0;

    [[nodiscard]] double intensityIn(const WeibullLaw& law) const;
};

inline constexpr std::size_t turbulenceClassCount = 28;

/// From the smoothest flow on.
[[nodiscard]] const std::array<TurbulenceClass, turbulenceClassCount>& turbulenceClasses();

[[nodiscard]] double medianOf(const WeibullLaw& law);

} // namespace staylife
