#include "core/solvers/wind/site_turbulence.h"

#include "core/base/units.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace staylife {
namespace {

/// A cup anemometer stalls in a lighter wind [ours].
bool showsTurbulence(const WindSample& sample) {
    return sample.deviation > 0 && sample.speed > units::mPerS.toCore(0.5);
}

bool hasMastRecords(const Climate& climate) {
    return climate.measured && std::ranges::count_if(climate.measured->samples, showsTurbulence) >=
                                   static_cast<std::ptrdiff_t>(SiteTurbulence::leastRecords);
}

} // namespace

bool SiteTurbulence::isKnownIn(const Climate& climate) {
    return climate.terrainIntensity || hasMastRecords(climate);
}

SiteTurbulence::SiteTurbulence(const Climate& climate)
    : m_terrainIntensity(climate.terrainIntensity.value_or(0)) {
    if (!hasMastRecords(climate)) {
        return;
    }
    for (const WindSample& sample : climate.measured->samples) {
        if (showsTurbulence(sample)) {
            // In EN 1991-1-4 the standard deviation is the same at every height.
            const double speed = climate.measuredFactor * sample.speed;
            m_records.push_back({speed, std::log(sample.deviation / speed)});
        }
    }
    std::ranges::sort(m_records, {}, &MastRecord::speed);
}

WeibullLaw SiteTurbulence::at(double speed) const {
    if (m_records.empty()) {
        const double inMetres = units::mPerS.fromCore(speed);
        return {turbulenceScale(m_terrainIntensity, inMetres), turbulenceShape(inMetres)};
    }
    auto first = std::ranges::lower_bound(m_records, 0.9 * speed, {}, &MastRecord::speed);
    auto end = std::ranges::upper_bound(m_records, 1.1 * speed, {}, &MastRecord::speed);
    while (end - first < static_cast<std::ptrdiff_t>(leastRecords)) {
        if (end == m_records.end() ||
            (first != m_records.begin() && speed - first[-1].speed < end->speed - speed)) {
            --first;
        } else {
            ++end;
        }
    }
    // Rounded speeds are often equal, and none of those is nearer than another.
    first = std::ranges::lower_bound(m_records, first->speed, {}, &MastRecord::speed);
    end = std::ranges::upper_bound(m_records, end[-1].speed, {}, &MastRecord::speed);
    // The logarithm of a Weibull variable has the mean ln A − γ/k and the deviation π/(k·√6).
    const auto count = static_cast<double>(end - first);
    double mean = 0;
    double meanSquare = 0;
    for (const MastRecord& record : std::span(first, end)) {
        mean += record.logIntensity / count;
        meanSquare += record.logIntensity * record.logIntensity / count;
    }
    const double shape = pi / std::sqrt(6 * std::max(1e-6, meanSquare - mean * mean));
    return {std::exp(mean + std::numbers::egamma / shape), shape};
}

double TurbulenceClass::intensityIn(const WeibullLaw& law) const {
    return law.scale * std::exp(variate / law.shape);
}

const std::array<TurbulenceClass, turbulenceClassCount>& turbulenceClasses() {
    static const auto classes = [] {
        constexpr double lowest = -9;
        constexpr double step = 0.4;
        std::array<TurbulenceClass, turbulenceClassCount> all{};
        double total = 0;
        for (std::size_t index = 0; index < all.size(); ++index) {
            const double variate = lowest + step * static_cast<double>(index);
            // The density at equal steps integrates a smooth function far better than the classes' areas do.
            // The first class takes the whole tail below it too.
            all.at(index) = {variate,
                             std::exp(variate - std::exp(variate)) / (index == 0 ? -std::expm1(-step) : 1)};
            total += all.at(index).share;
        }
        for (TurbulenceClass& one : all) {
            one.share /= total;
        }
        return all;
    }();
    return classes;
}

double medianOf(const WeibullLaw& law) {
    return law.scale * std::pow(std::numbers::ln2, 1 / law.shape);
}

} // namespace staylife
