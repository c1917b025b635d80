#include "core/solvers/wind/climate_fit.h"

#include "core/base/units.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace staylife {
namespace {

double weightOf(const std::vector<ValueClass>& classes) {
    return std::accumulate(classes.begin(), classes.end(), 0.0,
                           [](double sum, const ValueClass& one) { return sum + one.weight; });
}

std::optional<WeibullLaw> climateLaw(const std::vector<ValueClass>& classes) {
    const std::optional<WeibullLaw> law = fitWeibull(classes);
    const bool suits = law && law->shape >= leastWeibullShape && law->shape <= mostWeibullShape &&
                       law->scale >= units::mPerS.toCore(0.1) && law->scale <= units::mPerS.toCore(50);
    return suits ? law : std::nullopt;
}

double directionStepOf(const MeasuredWind& wind) {
    std::vector<double> degrees;
    for (const WindSample& sample : wind.samples) {
        if (sample.speed > 0 && !std::isnan(sample.direction)) {
            degrees.push_back(units::degrees.fromCore(sample.direction));
        }
    }
    // A few directions may all be multiples of 45° by chance, or be made up.
    constexpr std::array steps{45.0, 22.5, 10.0, 1.0, 0.001};
    const bool spreadsWidely = std::set<double>(degrees.begin(), degrees.end()).size() >= 6;
    return units::degrees.toCore(spreadsWidely ? std::min(45.0, roundingStep(std::move(degrees), steps))
                                               : steps.back());
}

} // namespace

double roundingStep(std::vector<double> values, std::span<const double> descendingSteps) {
    const auto step = std::find_if(descendingSteps.begin(), descendingSteps.end() - 1, [&](double size) {
        const auto off = std::ranges::count_if(
            values, [size](double value) { return std::abs(std::remainder(value, size)) > 1e-4 * size; });
        return 20 * off <= std::ssize(values);
    });
    std::map<double, std::size_t> counts;
    std::size_t most = 0;
    for (const double value : values) {
        const std::size_t count = ++counts[value];
        most = value > 0 ? std::max(most, count) : most;
    }
    std::erase_if(counts, [most](const auto& entry) { return entry.first <= 0 || 10 * entry.second < most; });
    if (most < 30 || counts.size() < 6) {
        return *step;
    }
    values.clear();
    for (auto one = counts.begin(); std::next(one) != counts.end(); ++one) {
        values.push_back(std::next(one)->first - one->first);
    }
    std::ranges::sort(values);
    const double spacing = values[values.size() / 2];
    return spacing > 1.01 * *step ? spacing : *step;
}

WindFrequencies frequenciesOf(const MeasuredWind& wind, std::size_t sectorCount) {
    const double width = 2 * pi / static_cast<double>(sectorCount);
    const double halfSpread = directionStepOf(wind) / width / 2;
    // Finer speeds than these need no class of their own.
    const double finest = units::mPerS.toCore(0.01);
    WindFrequencies frequencies{.sectors = std::vector<WindFrequencies::Sector>(sectorCount),
                                .leastForOwnLaw = 30};
    std::map<double, std::vector<double>> weights; // By speed: of each sector, then of no direction.
    std::vector<double> directed(sectorCount);
    for (const WindSample& sample : wind.samples) {
        if (sample.speed == 0) {
            ++frequencies.calms;
            continue;
        }
        std::vector<double>& row = weights[finest * std::round(sample.speed / finest)];
        row.resize(sectorCount + 1);
        if (std::isnan(sample.direction)) {
            ++row.back();
            continue;
        }
        const double middle = sample.direction / width + 0.5 + static_cast<double>(sectorCount);
        for (auto sector = static_cast<std::size_t>(middle - halfSpread);
             static_cast<double>(sector) < middle + halfSpread; ++sector) {
            const auto edge = static_cast<double>(sector);
            const double share = std::min(1.0, (edge + 1 - middle) / halfSpread) / 2 +
                                 std::min(1.0, (middle - edge) / halfSpread) / 2;
            row[sector % sectorCount] += share;
            directed[sector % sectorCount] += share;
        }
    }
    const double allDirected = std::reduce(directed.begin(), directed.end());
    for (std::size_t index = 0; index < sectorCount; ++index) {
        WindFrequencies::Sector& sector = frequencies.sectors[index];
        sector.direction = width * static_cast<double>(index);
        const double share =
            allDirected > 0 ? directed[index] / allDirected : 1 / static_cast<double>(sectorCount);
        for (const auto& [speed, row] : weights) {
            // The calms have their own share, so the slowest class of the law reaches down to zero.
            const bool isSlowest = speed < 1.25 * wind.speedStep;
            sector.classes.push_back({isSlowest ? 0 : speed - wind.speedStep / 2, speed + wind.speedStep / 2,
                                      row[index] + share * row.back()});
        }
    }
    return frequencies;
}

FittedClimate fitClimate(const WindFrequencies& frequencies) {
    std::vector<ValueClass> all = frequencies.sectors.front().classes;
    for (const WindFrequencies::Sector& sector : std::span(frequencies.sectors).subspan(1)) {
        for (std::size_t index = 0; index < all.size(); ++index) {
            all[index].weight += sector.classes[index].weight;
        }
    }
    const double total = frequencies.calms + weightOf(all);
    FittedClimate climate{frequencies.calms / total, climateLaw(all)};
    if (!climate.overall) {
        return climate;
    }
    for (const WindFrequencies::Sector& sector : frequencies.sectors) {
        const double weight = weightOf(sector.classes);
        const std::optional<WeibullLaw> own =
            weight >= frequencies.leastForOwnLaw ? climateLaw(sector.classes) : std::nullopt;
        const WeibullLaw law = own.value_or(*climate.overall);
        climate.borrowedLaws += !own && weight > 1e-6 * total ? 1U : 0U;
        climate.sectors.push_back({sector.direction, weight / total, law.scale, law.shape});
    }
    return climate;
}

} // namespace staylife
