#include "core/readers/measurements/wind_columns.h"

#include "core/base/text.h"
#include "core/readers/delimited/weather_formats.h"
#include <cctype>

namespace staylife {
namespace {

bool isMean(const DataColumn& column) {
    // "10 min" is no minimum.
    const DataColumn rest{
        .heading = replaced(replaced(replaced(column.heading, "0 min", "0"), "0-min", "0"), "0min", "0")};
    return !rest.mentions("std sd stdev stddev sigma dev max min maxim minim gust gst böe boe böen boeen "
                          "windböe spitze stoot stoten rafale racha peak");
}

std::optional<std::size_t> firstOf(const std::vector<std::size_t>& candidates, std::string_view what,
                                   const Layout& layout, Findings& findings) {
    if (candidates.size() > 1) {
        findings.add("column_assumed", "The {} is taken from {}. It could also be {}.", what,
                     layout.nameOf(candidates.front()),
                     layout.listOf({candidates.begin() + 1, candidates.end()}));
    }
    return candidates.empty() ? std::nullopt : std::optional(candidates.front());
}

bool namesDirection(const DataColumn& column) {
    return column.mentions("dir wd wdir dd drct direction direccion richtung richting bearing azimuth");
}

std::optional<std::size_t> detectSpeed(const Layout& layout, const WindColumns& found, Findings& findings) {
    if (layout.format == TableFormat::Knmi || layout.format == TableFormat::Dwd) {
        return layout.named(serviceSpeedNames);
    }
    const auto anyMentions = [&](std::string_view word) {
        return std::ranges::any_of(layout.columns, [&](const DataColumn& one) { return one.mentions(word); });
    };
    const bool hasComponents = anyMentions("u") && anyMentions("v");
    std::vector<std::size_t> candidates = layout.numbersWhere([&](const DataColumn& one) {
        // An east or a north component is no speed.
        return isMean(one) && !namesDirection(one) && !one.mentions("component eastward northward") &&
               !(hasComponents && one.mentions("u v")) &&
               (unitNamed(one.unit, Quantity::Speed) != nullptr ||
                one.mentions("speed spd wspd ws ff sknt velocity geschw snelheid vitesse velocidad"));
    });
    std::erase_if(candidates, [&](std::size_t one) { return found.clock && found.clock->uses(one); });
    return firstOf(candidates, "speed", layout, findings);
}

std::optional<std::size_t> detectDirection(const Layout& layout, const WindColumns& found,
                                           Findings& findings) {
    if (layout.format == TableFormat::Knmi || layout.format == TableFormat::Dwd) {
        return layout.named(serviceDirectionNames);
    }
    std::vector<std::size_t> named;
    std::vector<std::size_t> inDegrees;
    for (std::size_t index = 0; index < layout.columns.size(); ++index) {
        const DataColumn& column = layout.columns[index];
        if (index == found.speed || !isMean(column) || (found.clock && found.clock->uses(index))) {
            continue;
        }
        if (namesDirection(column)) {
            named.push_back(index);
        } else if (unitNamed(column.unit, Quantity::Angle) != nullptr &&
                   !column.mentions("temp air t lat lon long")) {
            inDegrees.push_back(index);
        }
    }
    return firstOf(named.empty() ? inDegrees : named, "direction", layout, findings);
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
                                      return isMean(one) && !namesDirection(one) && isOfWind(one);
                                  }).size() == 1;
    return isOnlyPair ? std::optional(candidates.front()) : std::nullopt;
}

/// Also from within a name, such as WS_ms_Avg or WindSpeedMPH.
const KnownUnit* speedUnitOf(const DataColumn& column) {
    for (const auto& [words, unit] :
         {std::pair("ms mps", "m/s"), {"kmh kph", "km/h"}, {"kt kts sknt", "knots"}, {"mph", "mph"}}) {
        if (column.unit.empty() && column.mentions(words)) {
            return unitNamed(unit, Quantity::Speed);
        }
    }
    return unitNamed(column.unit, Quantity::Speed);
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

WindColumns findWindColumns(const TableReader& table, const WindOptions& options) {
    const Layout& layout = table.layout();
    WindColumns found;
    found.clock = RowClock::find(table, options.timeColumn, found.findings);
    const std::optional<std::size_t> speed = options.speedColumn.empty()
                                                 ? detectSpeed(layout, found, found.findings)
                                                 : layout.find(options.speedColumn, Setting::SpeedColumn);
    if (!speed) {
        throw ImportFault("no column is named as a mean wind speed; the numbers are in columns " +
                              layout.listOf(layout.numbersWhere([](const DataColumn&) { return true; })),
                          Setting::SpeedColumn);
    }
    found.speed = *speed;
    if (options.directionColumn.empty()) {
        found.direction = detectDirection(layout, found, found.findings);
    } else if (asciiLower(options.directionColumn) != "none") {
        found.direction = layout.find(options.directionColumn, Setting::DirectionColumn);
    }
    if (!found.direction) {
        found.findings.add("no_direction",
                           "No column gives the direction, so the wind is taken from all round alike.");
    }
    if (found.direction) {
        interpretDirections(table, *found.direction, found);
    }
    if (options.deviationColumn.empty()) {
        found.deviation = detectDeviation(layout, *speed);
    } else if (asciiLower(options.deviationColumn) != "none") {
        found.deviation = layout.find(options.deviationColumn, Setting::DeviationColumn);
    }
    found.unit = options.unit != nullptr ? options.unit : speedUnitOf(layout.columns[*speed]);
    return found;
}

} // namespace staylife
