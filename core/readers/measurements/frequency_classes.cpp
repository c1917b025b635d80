#include "core/readers/measurements/frequency_classes.h"

#include "core/base/number_format.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace staylife {
namespace {

/// Where one class ends and the next starts. Whole numbers such as 1-3 and 4-6 meet in the middle.
double borderOf(const SpeedClass& below, const SpeedClass& above) {
    if (below.high && above.low) {
        if (*above.low < *below.high - 1e-9) {
            throw ImportFault("the classes of speeds overlap between {} and {}", *above.low, *below.high);
        }
        return (*below.high + *above.low) / 2;
    }
    return below.high.value_or(above.low.value_or((below.place() + above.place()) / 2));
}

/// Each direction is spread over its own width.
std::vector<double> spreadOverSectors(const std::map<double, double>& byDirection, double ownWidth,
                                      const WindFrequencies& frequencies) {
    const std::size_t count = frequencies.sectors.size();
    const double width = 360 / static_cast<double>(count);
    const double first = units::degrees.fromCore(frequencies.sectors.front().direction);
    // Sectors that are kept take their own directions whole, even if those are rounded.
    const double half =
        std::round(360 / ownWidth) <= static_cast<double>(count) ? 1e-6 : ownWidth / width / 2;
    std::vector<double> weights(count);
    for (const auto& [degrees, weight] : byDirection) {
        const double middle = (degrees - first + 720) / width + 0.5;
        for (auto sector = static_cast<std::size_t>(middle - half);
             static_cast<double>(sector) < middle + half; ++sector) {
            const auto edge = static_cast<double>(sector);
            weights[sector % count] +=
                weight * (std::min(1.0, (edge + 1 - middle) / half) + std::min(1.0, (middle - edge) / half)) /
                2;
        }
    }
    return weights;
}

} // namespace

void FrequencyTable::add(const SpeedClass& speeds, std::optional<double> degrees, double weight) {
    constexpr std::size_t mostDifferent = 4000;
    m_total += weight;
    if (speeds.isCalm() || (speeds.centre == 0 && !degrees && !m_directions.empty())) {
        m_calms += weight;
        return;
    }
    ClassWeights& one = m_classes[speeds.centre ? std::round(speeds.place() * 100) / 100 : speeds.place()];
    one.speeds = speeds;
    if (degrees) {
        const double rounded = std::fmod(std::round(*degrees * 100) / 100, 360);
        one.byDirection[rounded] += weight;
        m_directions[rounded] += weight;
    } else {
        one.undirected += weight;
    }
    if (std::max(m_classes.size(), m_directions.size()) > mostDifferent) {
        throw ImportFault("the frequency table has more than the limit of {} different speeds or directions",
                          mostDifferent);
    }
}

/// The weight of each is its middle speed. An open class is as wide as its neighbour.
std::vector<ValueClass> FrequencyTable::classLimits() const {
    std::vector<SpeedClass> classes;
    classes.reserve(m_classes.size());
    for (const auto& [place, one] : m_classes) {
        classes.push_back(one.speeds);
    }
    std::vector<ValueClass> limits(classes.size());
    for (std::size_t index = 1; index < classes.size(); ++index) {
        const SpeedClass& below = classes[index - 1];
        const SpeedClass& above = classes[index];
        // A wider gap is a class without wind, which the table leaves out.
        const bool isGap = below.high && above.low && *above.low - *below.high > 1.01;
        limits[index - 1].high = isGap ? *below.high : borderOf(below, above);
        limits[index].low = isGap ? *above.low : limits[index - 1].high;
    }
    const SpeedClass& first = classes.front();
    const SpeedClass& last = classes.back();
    limits.front().low =
        first.centre ? std::max(0.0, 2 * *first.centre - limits.front().high) : first.low.value_or(0);
    const ValueClass& neighbour = limits[limits.size() - 2];
    limits.back().high = last.centre ? 2 * *last.centre - limits.back().low
                                     : last.high.value_or(limits.back().low + neighbour.high - neighbour.low);
    for (std::size_t index = 0; index < limits.size(); ++index) {
        limits[index].weight = classes[index].centre.value_or((limits[index].low + limits[index].high) / 2);
        if (!(limits[index].high > limits[index].low)) {
            throw ImportFault("the classes of speeds overlap at {}", limits[index].low);
        }
    }
    return limits;
}

/// The least angle between two of the table's directions, but no more than a quarter.
double FrequencyTable::ownWidth() const {
    double width = 90;
    double previous = m_directions.empty() ? 0 : m_directions.rbegin()->first - 360;
    for (const auto& [degrees, weight] : m_directions) {
        width = std::min(width, degrees - std::exchange(previous, degrees));
    }
    return width;
}

WindFrequencies FrequencyTable::emptySectors(std::size_t sectorCount) const {
    const double own = std::round(360 / ownWidth());
    const bool keepsOwn = m_directions.size() > 1 && own <= static_cast<double>(sectorCount);
    WindFrequencies frequencies{.calms = m_calms};
    frequencies.sectors.resize(keepsOwn ? static_cast<std::size_t>(own) : sectorCount);
    const double width = 360 / static_cast<double>(frequencies.sectors.size());
    const double first = keepsOwn ? std::fmod(m_directions.begin()->first, width) : 0;
    for (std::size_t index = 0; index < frequencies.sectors.size(); ++index) {
        frequencies.sectors[index].direction =
            units::degrees.toCore(first + width * static_cast<double>(index));
    }
    return frequencies;
}

ReadWind FrequencyTable::fit(const Unit& unit, std::size_t sectorCount) const {
    constexpr double fastest = units::mPerS.toCore(100);
    if (m_classes.size() < 3 || !(m_total > m_calms)) {
        throw ImportFault("a frequency table needs at least three classes of speeds, and some wind in them");
    }
    const std::vector<ValueClass> limits = classLimits();
    if (!(unit.toCore(std::max(limits.back().low, limits.back().weight)) < fastest)) {
        throw ImportFault("a class of speeds lies at 100 m/s or more; check the unit");
    }
    ReadWind wind;
    WindFrequencies frequencies = emptySectors(sectorCount);
    const double width = ownWidth();
    const std::vector<double> directed = spreadOverSectors(m_directions, width, frequencies);
    const double allDirected = std::reduce(directed.begin(), directed.end());
    // As in a series, the slowest class reaches down to zero.
    const bool reachesZero = limits.front().low <= 1.25 * (limits.front().high - limits.front().low);
    auto limit = limits.begin();
    for (const auto& [place, one] : m_classes) {
        const std::vector<double> weights = spreadOverSectors(one.byDirection, width, frequencies);
        const bool isOpen = limit + 1 == limits.end() && !one.speeds.centre && !one.speeds.high;
        const double low = limit == limits.begin() && reachesZero ? 0 : unit.toCore(limit->low);
        for (std::size_t index = 0; index < weights.size(); ++index) {
            const double share =
                allDirected > 0 ? directed[index] / allDirected : 1 / static_cast<double>(weights.size());
            const double weight = weights[index] + share * one.undirected;
            frequencies.sectors[index].classes.push_back(
                {low, isOpen ? fastest : unit.toCore(limit->high), weight});
            wind.meanSpeed += weight / m_total * unit.toCore(limit->weight);
        }
        ++limit;
    }
    wind.climate = fitClimate(frequencies);
    wind.findings.add(
        "frequency_table",
        "It is read as a table of frequencies, which add up to {:.6g} and are taken as all of the time.{}",
        m_total,
        m_classes.rbegin()->second.speeds.centre || m_classes.begin()->second.speeds.centre
            ? " Each speed is taken as the centre of its class."
            : "");
    if (!reachesZero) {
        wind.findings.add("slow_winds_missing",
                          "The table has no speeds under {}, so the fitted wind may be too strong.",
                          plainText(formatQuantity(unit.toCore(limits.front().low), units::mPerS)));
    }
    return wind;
}

} // namespace staylife
