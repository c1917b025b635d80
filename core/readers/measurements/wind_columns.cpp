#include "core/readers/measurements/wind_columns.h"

#include "core/base/text.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/delimited/weather_formats.h"
#include "core/readers/measurements/wind_headings.h"

#include <cctype>

namespace staylife {
namespace {

std::optional<std::size_t> firstOf(const std::vector<std::size_t>& candidates, std::string_view what,
                                   const Layout& layout, Findings& findings) {
    if (candidates.size() > 1) {
        findings.add("column_assumed", "The {} is taken from {}. It could also be {}.", what,
                     layout.nameOf(candidates.front()),
                     layout.listOf({candidates.begin() + 1, candidates.end()}));
    }
    return candidates.empty() ? std::nullopt : std::optional(candidates.front());
}

bool hasNegativeValues(const TableReader& table, std::size_t column) {
    return std::ranges::any_of(firstNumbers(table, column, tableLimits::headLines),
                               [](double one) { return one < 0 && one > -99; });
}

/// Without the pairs that may be something else: a voltage U, or anemometers on a mast's east and north
/// booms.
std::vector<WindComponents> windComponentsOf(const TableReader& table) {
    constexpr std::size_t mostTried = 32;
    const Layout& layout = table.layout();
    std::vector<WindComponents> pairs =
        serviceOf(layout) != nullptr ? std::vector<WindComponents>() : componentsIn(layout);
    pairs.resize(std::min(pairs.size(), mostTried));
    std::erase_if(pairs, [&](const WindComponents& pair) {
        const DataColumn& east = layout.columns[pair.east];
        const bool hasSpeedUnit = speedUnitOf(east) != nullptr;
        const bool isSurely = isModelComponent(east) || east.mentions("component eastward zonal") ||
                              (east.mentions("u") && (hasSpeedUnit || east.mentions("wind")));
        return (!hasSpeedUnit && !east.unit.empty()) ||
               !(isSurely || hasNegativeValues(table, pair.east) || hasNegativeValues(table, pair.north));
    });
    return pairs;
}

/// A frequency table may give each class by its two ends.
bool detectSpeedLimits(const Layout& layout, WindColumns& found) {
    const auto limits = [&](std::string_view words) {
        return layout.numbersWhere([&](const DataColumn& one) {
            return (namesWindSpeed(one) || speedUnitOf(one) != nullptr) && !namesDirection(one) &&
                   one.mentions(words);
        });
    };
    const std::vector<std::size_t> lows = limits("min from low lower von");
    const std::vector<std::size_t> highs = limits("max to high upper bis");
    const bool areLimits = lows.size() == 1 && highs.size() == 1 && lows != highs &&
                           !(found.clock && found.clock->isDated()) &&
                           !layout
                                .numbersWhere([](const DataColumn& one) {
                                    return namesFrequency(one) || one.mentions("hours count");
                                })
                                .empty();
    if (areLimits) {
        found.speed = lows.front();
        found.speedUpTo = highs.front();
    }
    return areLimits;
}

std::optional<std::size_t> detectSpeed(const Layout& layout, const std::vector<WindComponents>& pairs,
                                       WindColumns& found) {
    if (const WeatherService* service = serviceOf(layout)) {
        return layout.named(service->speeds);
    }
    if (detectSpeedLimits(layout, found)) {
        return found.speed;
    }
    std::vector<std::size_t> candidates = layout.numbersWhere([&](const DataColumn& one) {
        return isOfMeanWind(one) && !namesDirection(one) && !namesFrequency(one) &&
               !one.mentions("component eastward northward") &&
               (unitNamed(one.unit, Quantity::Speed) != nullptr || namesWindSpeed(one));
    });
    std::erase_if(candidates, [&](std::size_t one) {
        // Beside u and v, w is the vertical component.
        const bool isComponent = std::ranges::any_of(pairs, [&](const WindComponents& pair) {
            return one == pair.east || one == pair.north ||
                   (layout.columns[one].mentions("w z") && one == pair.north + 1);
        });
        return (found.clock && found.clock->uses(one)) || isComponent;
    });
    if (candidates.empty()) {
        std::ranges::transform(pairs, std::back_inserter(candidates), &WindComponents::east);
    }
    return firstOf(candidates, "speed", layout, found.findings);
}

std::optional<std::size_t> detectDirection(const Layout& layout, WindColumns& found) {
    if (const WeatherService* service = serviceOf(layout)) {
        return layout.named(service->directions);
    }
    std::vector<std::size_t> named;
    std::vector<std::size_t> inDegrees;
    for (std::size_t index = 0; index < layout.columns.size(); ++index) {
        const DataColumn& column = layout.columns[index];
        if (index == found.speed || !isOfMeanWind(column) || (found.clock && found.clock->uses(index))) {
            continue;
        }
        if (namesDirection(column)) {
            named.push_back(index);
        } else if (unitNamed(column.unit, Quantity::Angle) != nullptr &&
                   !column.mentions("temp air t lat lon long latitude")) {
            inDegrees.push_back(index);
        }
    }
    // A sector's number is the last resort.
    std::ranges::stable_partition(
        named, [&](std::size_t one) { return !layout.columns[one].mentions("sector sektor"); });
    return firstOf(named.empty() ? inDegrees : named, "direction", layout, found.findings);
}

/// The column that is named as the speed's own, with a word for a standard deviation in place of any for a
/// mean. In a file with one speed, any standard deviation that is not a direction's.
std::optional<std::size_t> detectDeviation(const Layout& layout, std::size_t speed) {
    const auto stem = [](const DataColumn& column) {
        std::string name = asciiLower(column.heading);
        std::erase_if(name, [](char one) { return std::isalnum(static_cast<unsigned char>(one)) == 0; });
        for (const char* word :
             {"standarddeviation", "stddev", "stdev", "sigma", "std", "sd", "average", "mean", "avg"}) {
            name = replaced(name, word, "");
        }
        return name;
    };
    const auto isOfWind = [](const DataColumn& one) {
        return unitNamed(one.unit, Quantity::Speed) != nullptr || one.mentions("speed spd wspd ws");
    };
    const std::vector<std::size_t> candidates = layout.numbersWhere([](const DataColumn& one) {
        return one.mentions("std sd stdev stddev sigma deviation") && !namesDirection(one);
    });
    const auto own = std::ranges::find(candidates, stem(layout.columns[speed]),
                                       [&](std::size_t one) { return stem(layout.columns[one]); });
    if (own != candidates.end() && *own != speed) {
        return *own;
    }
    const bool isOnlyPair = candidates.size() == 1 && candidates.front() != speed &&
                            isOfWind(layout.columns[candidates.front()]) &&
                            layout.numbersWhere([&](const DataColumn& one) {
                                      return isOfMeanWind(one) && !namesDirection(one) && isOfWind(one);
                                  }).size() == 1;
    return isOnlyPair ? std::optional(candidates.front()) : std::nullopt;
}

void findSpeed(const TableReader& table, const WindOptions& options, WindColumns& found) {
    const Layout& layout = table.layout();
    const std::vector<WindComponents> pairs = windComponentsOf(table);
    const std::optional<std::size_t> speed = options.speedColumn.empty()
                                                 ? detectSpeed(layout, pairs, found)
                                                 : layout.find(options.speedColumn, Setting::SpeedColumn);
    if (!speed) {
        const std::vector<std::size_t> means = layout.numbersWhere(isOfMeanWind);
        if (!means.empty() && found.clock) {
            // One column may hold the speeds and the directions in turn.
            refuseMixedRows(table, found.clock, means.back(), true);
        }
        throw ImportFault(means.empty()
                              ? "no column holds a mean wind speed; gusts and extremes cannot stand for it"
                              : "no column is named as a mean wind speed; it could be in columns " +
                                    layout.listOf(means),
                          means.empty() ? Setting::None : Setting::SpeedColumn);
    }
    found.speed = *speed;
    // To choose either component is to choose both.
    const auto own = std::ranges::find_if(
        pairs, [&](const WindComponents& one) { return *speed == one.east || *speed == one.north; });
    if (own != pairs.end()) {
        found.speed = own->east;
        found.components = *own;
    } else if (pairs.size() == 1) {
        found.components = pairs.front();
    }
    const DataColumn& column = layout.columns[found.speed];
    if (!isOfMeanWind(column) && !found.speedUpTo) {
        found.findings.add("speed_is_no_mean",
                           "By its heading, {} holds no mean speed, but it is read as one.",
                           layout.nameOf(found.speed));
    }
    found.unit = options.unit != nullptr ? options.unit : speedUnitOf(column);
    if (found.unit == nullptr && column.unit.empty() && found.speedIsOfComponents() &&
        isModelComponent(column)) {
        found.unit = unitNamed("m/s", Quantity::Speed);
        found.findings.add("speed_unit_assumed",
                           "The components name no unit, and are taken in m/s, as weather models give them.");
    }
}

/// A sector's number would pass for degrees.
void refuseSectorNumbers(const TableReader& table, std::size_t index) {
    const DataColumn& column = table.layout().columns[index];
    const std::vector<double> values = firstNumbers(table, index, tableLimits::headLines);
    if (column.mentions("sector sektor") && column.unit.empty() && column.kind == CellKind::Number &&
        values.size() > 3 && std::ranges::all_of(values, [](double one) { return one <= 72; })) {
        throw ImportFault(table.layout().nameOf(index) +
                              " numbers the sectors; replace each number by the sector's centre in degrees",
                          Setting::DirectionColumn);
    }
}

WindSense detectSense(const Layout& layout, std::size_t direction, Findings& findings) {
    const DataColumn& column = layout.columns[direction];
    const bool isInNote = std::ranges::any_of(layout.preamble, [](const std::string& line) {
        return mentions(line, "direction") && mentions(line, "toward blowingto blowsto goingto") &&
               saysTowards(line) && std::ranges::count(line, ',') < 2;
    });
    if (!saysTowards(column.heading + " " + column.unit) && !(isInNote && !column.mentions("from"))) {
        return WindSense::From;
    }
    findings.add("direction_turned",
                 "By the header, {} gives the direction in which the wind goes. It is turned by 180°.",
                 layout.nameOf(direction));
    return WindSense::Towards;
}

void interpretDirections(const TableReader& table, std::size_t index, WindColumns& found) {
    const DataColumn& column = table.layout().columns[index];
    if (const KnownUnit* unit = unitNamed(column.unit, Quantity::Angle)) {
        found.degreesPerUnit = units::degrees.fromCore(unit->unit.size);
    }
    std::string letters;
    table.peekRows(
        [&](const DataRows& rows) {
            letters += rows.row().cell(index).size() <= 3 ? asciiLower(rows.row().cell(index)) : "";
        },
        3000);
    const auto has = [&](char letter) { return letters.find(letter) != std::string::npos; };
    if (has('w') || has('z') || column.mentions("richtung richting")) {
        found.meaningOfO = 'e';
    } else if (has('e')) {
        found.meaningOfO = 'w';
    }
}

} // namespace

std::string WindColumns::description(const Layout& layout) const {
    const std::string pair = components ? fmt::format("the east and north components in columns {}",
                                                      layout.listOf({components->east, components->north}))
                                        : "";
    std::string text = fmt::format("speed from {} in {}", speedIsOfComponents() ? pair : layout.nameOf(speed),
                                   unit != nullptr ? unit->label : "no unit");
    if (direction || components) {
        const std::string other = speedIsOfComponents() ? "the same" : pair;
        text += ", direction from " + (direction ? layout.nameOf(*direction) : other);
    }
    return text + (direction && sense == WindSense::Towards ? ", turned by 180°" : "") +
           (weight ? ", frequency from " + layout.nameOf(*weight) : "");
}

void refuseSpeedUnit(const std::string& place, std::string_view unit) {
    if (mentions(unit, "bft beaufort ft fps cm")) {
        throw ImportFault("{} is in {}, which is not read; convert the speeds to m/s", place, inQuotes(unit));
    }
    throw ImportFault(place + " names no unit of speed", Setting::Unit);
}

WindColumns findWindColumns(const TableReader& table, const WindOptions& options) {
    const Layout& layout = table.layout();
    WindColumns found{.guard = SeriesGuard(table)};
    found.clock = RowClock::find(table, options.timeColumn, found.findings);
    findSpeed(table, options, found);
    const bool wantsDirection = asciiLower(options.directionColumn) != "none";
    if (options.directionColumn.empty()) {
        found.direction = found.speedIsOfComponents() && isModelComponent(layout.columns[found.speed])
                              ? std::nullopt
                              : detectDirection(layout, found);
    } else if (wantsDirection) {
        found.direction = layout.find(options.directionColumn, Setting::DirectionColumn);
    }
    if (!found.speedIsOfComponents() && (found.direction || !wantsDirection)) {
        found.components.reset();
    }
    if (found.direction) {
        refuseSectorNumbers(table, *found.direction);
        interpretDirections(table, *found.direction, found);
        found.sense = options.sense ? *options.sense : detectSense(layout, *found.direction, found.findings);
    } else if (!found.components || !wantsDirection) {
        found.findings.add("no_direction",
                           "No column gives the direction, so the wind is taken from all round alike.");
    } else if (!isModelComponent(layout.columns[found.components->east]) &&
               !layout.columns[found.components->east].mentions("east zonal")) {
        found.findings.add("components_assumed",
                           "Columns {} are taken as the wind's velocity towards the east and the north.",
                           layout.listOf({found.components->east, found.components->north}));
    }
    if (options.deviationColumn.empty()) {
        found.deviation = found.speedIsOfComponents() ? std::nullopt : detectDeviation(layout, found.speed);
    } else if (asciiLower(options.deviationColumn) != "none") {
        found.deviation = layout.find(options.deviationColumn, Setting::DeviationColumn);
    }
    found.weight = findWeightColumn(table, options, found);
    if (found.clock && found.clock->isDated() && serviceOf(layout) == nullptr) {
        refuseMixedRows(table, found.clock, found.speed, true);
    }
    return found;
}

} // namespace staylife
