#include "core/base/text.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/measurements/frequency_classes.h"
#include "core/readers/measurements/wind_cells.h"
#include "core/readers/measurements/wind_headings.h"
#include "core/readers/measurements/wind_tables.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace staylife {
namespace {

enum class GridLikeness : std::uint8_t { None, Possible, Sure };

/// Whether the first rows list each class once, as no series of measurements does. A few may do so by chance.
GridLikeness gridLikenessOf(const TableReader& table, const WindColumns& found) {
    std::set<std::string_view> speeds;
    std::set<std::string_view> directions;
    std::set<std::pair<std::string_view, std::string_view>> pairs;
    std::vector<double> places;
    table.peekRows(
        [&](const DataRows& rows) {
            const std::string_view speed = rows.row().cell(found.speed);
            const std::string_view direction = found.direction ? rows.row().cell(*found.direction) : "";
            speeds.insert(speed);
            directions.insert(direction);
            pairs.emplace(speed, direction);
            places.push_back(speedClassIn(speed, "").value_or(SpeedClass{}).place());
        },
        tableLimits::headLines);
    const bool isFull = found.direction ? 10 * pairs.size() >= 7 * speeds.size() * directions.size()
                                        : std::ranges::is_sorted(places);
    if (pairs.size() < places.size() || speeds.size() < 3 || !(isFull || 2 * speeds.size() <= pairs.size())) {
        return GridLikeness::None;
    }
    return isFull && (found.direction ? speeds.size() >= 4 && directions.size() >= 4 : speeds.size() >= 5)
               ? GridLikeness::Sure
               : GridLikeness::Possible;
}

bool onlyRises(const std::vector<double>& numbers) {
    return std::ranges::is_sorted(numbers) && numbers.size() > 2 && numbers.front() < numbers.back();
}

/// Those of the other columns that could be the frequencies of a grid.
std::vector<std::size_t> weightsOfGrid(const TableReader& table, WindColumns& found,
                                       std::vector<std::size_t> others) {
    constexpr std::size_t mostTried = 100;
    const Layout& layout = table.layout();
    const GridLikeness grid = gridLikenessOf(table, found);
    others.resize(grid == GridLikeness::None ? 0 : std::min(others.size(), mostTried));
    const auto sectors = std::ranges::count_if(others, [&](std::size_t one) {
        return sectorCentreIn(layout.columns[one].heading, 'e').has_value();
    });
    std::erase_if(others, [&](std::size_t one) {
        const bool isNamed = layout.columns[one].mentions("count hours stunden anzahl number percent n") ||
                             layout.columns[one].unit == "%";
        return sectors < 3 &&
               ((grid == GridLikeness::Possible && !isNamed) || onlyRises(firstNumbers(table, one)));
    });
    if (others.size() > 3 || sectors >= 3) {
        throw ImportFault("it lists classes of speeds, but columns {} are not even sectors all round, to the "
                          "right of the classes",
                          layout.listOf(others));
    }
    if (others.empty() && grid == GridLikeness::Sure && found.direction) {
        found.findings.add(
            "frequencies_missing",
            "The rows list each speed once for each direction, as a frequency table does, but no "
            "column gives their frequencies. Each row counts once.");
    }
    return others;
}

std::optional<double> directionOfClass(const DataRows& rows, const WindColumns& columns,
                                       const WindCells& cells) {
    if (!columns.direction) {
        return std::nullopt;
    }
    const std::string_view cell = rows.row().cell(*columns.direction);
    const std::optional<double> ofRange =
        kindOf(cell) == CellKind::Number ? std::nullopt : sectorCentreIn(cell, columns.meaningOfO);
    if (ofRange) {
        return *ofRange + (columns.sense == WindSense::Towards ? 180 : 0);
    }
    const double degrees = units::degrees.fromCore(cells.directionIn(rows));
    return std::isnan(degrees) ? std::nullopt : std::optional(degrees);
}

SpeedClass classOfRow(const DataRows& rows, const Layout& layout, const WindColumns& columns) {
    const std::string_view cell = rows.row().cell(columns.speed);
    const bool isCalmSector = columns.direction && mentions(rows.row().cell(*columns.direction), "calm");
    std::optional<SpeedClass> speeds =
        speedClassIn(isCalmSector ? "calm" : cell, layout.columns[columns.speed].heading);
    if (columns.speedUpTo && speeds && !speeds->isCalm()) {
        const double high = rows.number(*columns.speedUpTo);
        speeds = SpeedClass{.low = rows.number(columns.speed),
                            .high = std::isnan(high) ? std::nullopt : std::optional(high)};
    }
    if (!speeds) {
        rows.refuse(columns.speed, "is not a class of speeds, such as 4, 2-4 or >20");
    }
    return *speeds;
}

} // namespace

std::optional<std::size_t> findWeightColumn(const TableReader& table, const WindOptions& options,
                                            WindColumns& found) {

    const Layout& layout = table.layout();
    if (!options.weightColumn.empty()) {
        return asciiLower(options.weightColumn) == "none"
                   ? std::nullopt
                   : std::optional(layout.find(options.weightColumn, Setting::WeightColumn));
    }
    std::vector<std::size_t> others =
        layout.numbersWhere([](const DataColumn& one) { return !namesDirection(one); });
    std::erase_if(others, [&](std::size_t one) {
        return one == found.speed || one == found.direction || one == found.speedUpTo ||
               one == found.deviation;
    });
    std::vector<std::size_t> named = others;
    std::erase_if(named, [&](std::size_t one) { return !namesFrequency(layout.columns[one]); });
    if (found.clock && found.clock->isDated()) {
        if (!named.empty()) {
            found.findings.add("weights_unused",
                               "The rows have dates, so each counts once, and {} is not taken as a weight.",
                               layout.nameOf(named.front()));
        }
        return std::nullopt;
    }
    if (named.empty() && !found.speedIsOfComponents()) {
        named = weightsOfGrid(table, found, std::move(others));
    }
    if (named.size() > 1) {
        throw ImportFault("several columns could hold the frequency: " + layout.listOf(named),
                          Setting::WeightColumn);
    }
    return named.empty() ? std::nullopt : std::optional(named.front());
}

ReadWind readFrequencyRows(TableReader& table, const WindColumns& columns, const WindOptions& options) {
    const Layout& layout = table.layout();
    const WindCells cells(layout, columns, options);
    const std::size_t column = columns.weight.value_or(0);
    if (columns.speedIsOfComponents()) {
        throw ImportFault("a table of frequencies must give speeds and directions, not components");
    }
    FrequencyTable frequencies;
    std::set<double> directions;
    std::size_t directed = 0;
    std::size_t emptyCells = 0;
    std::vector<double> weights;
    Findings findings = table.forEachRow([&](const DataRows& rows) {
        columns.guard.check(layout, rows);
        const std::optional<double> weight = frequencyIn(rows.row().cell(column), layout.numbers);
        if (!weight) {
            std::ignore = rows.number(column);
            rows.refuse(column, "must be a frequency of 0 or more");
        }
        emptyCells += rows.row().cell(column).empty() ? 1U : 0U;
        const std::optional<double> degrees = directionOfClass(rows, columns, cells);
        frequencies.add(classOfRow(rows, layout, columns), degrees, *weight);
        if (degrees) {
            directions.insert(std::round(*degrees * 100) / 100);
            ++directed;
        } else if (weights.size() < tableLimits::headLines) {
            weights.push_back(*weight);
        }
    });
    if (directed == directions.size() && directed > 1 && directed <= mostTableSectors) {
        throw ImportFault("it gives one speed for each direction, but a climate needs the frequency of each "
                          "class of speeds, or A and k");
    }
    if (directions.contains(0) && directions.contains(360)) {
        throw ImportFault(
            "it lists north as both 0 and 360 degrees, which may count it twice; keep one of them");
    }
    if (directed == 0 && onlyRises(weights)) {
        throw ImportFault("{} only rises, like a cumulative frequency; give that of each class",
                          layout.nameOf(column));
    }
    ReadWind wind = frequencies.fit(columns.unit->unit, options.sectorCount);
    wind.columns = columns.description(layout);
    noteEmptyFrequencies(emptyCells, wind.findings);
    for (const ImportFinding& finding : columns.findings) {
        // A column of hours is no time here.
        if (finding.id != "time_unit_assumed") {
            findings.push_back(finding);
        }
    }
    wind.findings.insert(wind.findings.end(), findings.begin(), findings.end());
    return wind;
}

} // namespace staylife
