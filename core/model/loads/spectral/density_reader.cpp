#include "core/model/loads/spectral/density_reader.h"

#include "core/base/number_format.h"
#include "core/base/text.h"
#include "core/base/unit_systems.h"
#include "core/model/loads/spectral/density_units.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/delimited/head_rows.h"

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

/// With the unit from a row of its own.
std::string wholeHeading(const DataColumn& column) {
    return column.heading.find(column.unit) != std::string::npos
               ? column.heading
               : fmt::format("{} [{}]", column.heading, column.unit);
}

bool headsDensity(const DataColumn& column) {
    return densityUnitIn(wholeHeading(column)) || column.mentions("psd dens dichte spect spekt spettr");
}

bool headsFrequency(const DataColumn& column) {
    const std::string heading = wholeHeading(column);
    return !headsDensity(column) && heading.find("/Hz") == std::string::npos &&
           (column.mentions("freq fréq frec frek") || foldedCase(column.name) == "f" ||
            (frequencyUnitIn(heading) && !foldedCase(heading).starts_with("s")));
}

std::size_t frequencyColumnOf(const Layout& layout) {
    std::vector<std::size_t> named = layout.numbersWhere(headsFrequency);
    const auto isAngular = [&](std::size_t column) {
        return frequencyUnitIn(wholeHeading(layout.columns[column])).value_or(FrequencyUnit{}).isAngular;
    };
    // Both f and ω may be listed. Two columns in hertz would each belong to a density of its own.
    if (!std::ranges::all_of(named, isAngular)) {
        std::erase_if(named, isAngular);
    }
    if (named.size() == 1) {
        return named.front();
    }
    if (named.size() > 1) {
        throw ImportFault("several columns hold frequencies: {}; keep one of them", layout.listOf(named));
    }
    const std::vector<std::size_t> numbers = layout.numbersWhere([](const DataColumn&) { return true; });
    if (numbers.size() != 2) {
        throw ImportFault("a density needs two columns of numbers, the frequency and the density; if there "
                          "are more, head one of them Frequency [Hz]");
    }
    return headsDensity(layout.columns[numbers.front()]) ? numbers.back() : numbers.front();
}

std::size_t densityColumnOf(const Layout& layout, std::size_t frequency, std::string_view chosen) {
    if (!chosen.empty()) {
        const std::size_t column = layout.find(chosen, Setting::Column);
        if (column == frequency) {
            throw ImportFault(layout.nameOf(column) + " holds the frequencies", Setting::Column);
        }
        return column;
    }
    const std::vector<std::size_t> others = layout.numbersWhere(
        [&](const DataColumn& one) { return &one != &layout.columns[frequency] && !headsFrequency(one); });
    const std::vector<std::size_t> named = layout.numbersWhere(headsDensity);
    const std::vector<std::size_t>& candidates = named.empty() ? others : named;
    if (candidates.size() == 1) {
        return candidates.front();
    }
    if (candidates.empty()) {
        throw ImportFault("there is no column of numbers beside the frequencies");
    }
    std::vector<std::string> choices;
    for (const std::size_t column : candidates) {
        const std::string& heading = layout.columns[column].heading;
        choices.push_back(std::ranges::count(layout.columns, heading, &DataColumn::heading) == 1 &&
                                  !heading.empty()
                              ? heading
                              : std::to_string(column + 1));
    }
    throw ImportFault("several columns may hold the density: " + layout.listOf(candidates), Setting::Column,
                      choices);
}

FrequencyUnit frequencyUnitOf(const Layout& layout, std::size_t column, Findings& findings) {
    const DataColumn& own = layout.columns[column];
    if (const std::optional<FrequencyUnit> unit = frequencyUnitIn(wholeHeading(own));
        unit && !multiplierIn(wholeHeading(own)) && !namesOtherScaling(own.heading)) {
        return *unit;
    }
    if (!own.unit.empty() || suggestsUnit(own.heading) || namesOtherScaling(own.heading) ||
        own.mentions("time zeit temps period reduced mhz rpm cpm range amplitude")) {
        throw ImportFault("{} must hold frequencies in Hz, kHz or rad/s", layout.nameOf(column));
    }
    findings.add("unit_assumed", "The frequencies of {} name no unit, and are taken in Hz.",
                 layout.nameOf(column));
    return {};
}

/// From its heading or, failing that, from a line above the table.
std::optional<DensityUnit> namedDensityUnit(const Layout& layout, std::size_t column) {
    const std::string heading = wholeHeading(layout.columns[column]);
    std::optional<DensityUnit> unit = densityUnitIn(heading);
    if (multiplierIn(heading) || (unit ? unit->per == DensityUnit::Per::Unknown : suggestsUnit(heading))) {
        throw ImportFault("{} must be a spectral density of stress, in a unit such as MPa²/Hz, Pa²/Hz, "
                          "ksi²/Hz, MPa²·s/rad or MPa/√Hz, without a factor",
                          layout.nameOf(column));
    }
    for (const std::string& line : layout.preamble) {
        const std::optional<DensityUnit> above = densityUnitIn(line);
        if (!unit && above && above->per != DensityUnit::Per::Unknown &&
            std::ranges::none_of(layout.columns, [](const DataColumn& one) {
                return densityUnitIn(wholeHeading(one)).has_value();
            })) {
            unit = above;
        }
    }
    return unit;
}

DensityUnit densityUnitOf(const Layout& layout, std::size_t column, bool isAngular, UnitSystem system,
                          Findings& findings) {
    if (namesOtherScaling(wholeHeading(layout.columns[column])) ||
        std::ranges::any_of(layout.preamble, [](const std::string& line) {
            return namesOtherScaling(line) && asciiLower(line).find("sided") != std::string::npos;
        })) {
        throw ImportFault("{} is two-sided, normalised or logarithmic by its heading, but must be the plain "
                          "one-sided density, whose area is the variance",
                          layout.nameOf(column));
    }
    const std::optional<DensityUnit> unit = namedDensityUnit(layout, column);
    if (isAngular && (!unit || unit->per == DensityUnit::Per::Second)) {
        throw ImportFault("the frequencies are in rad/s, so the heading of {} must say whether it is in "
                          "MPa²/Hz or in MPa²·s/rad, which differ by 2π",
                          layout.nameOf(column));
    }
    if (!unit) {
        findings.add("unit_assumed", "The density of {} names no unit, and is taken in {}.",
                     layout.nameOf(column), shownUnit(units::MPa2PerHz, system).symbol);
        return {shownUnit(units::MPa, system).size};
    }
    if (unit->densityOf(2) != 2) {
        findings.add("unit_converted", "The density of {} is converted to MPa²/Hz: 1 becomes {}{}.",
                     layout.nameOf(column), plainText(formatNumber(unit->densityOf(1))),
                     unit->per == DensityUnit::Per::RootHertz ? ", and each value is squared" : "");
    }
    return *unit;
}

double densityCell(const DataRows& rows, std::size_t column) {
    const double value = rows.number(column);
    if (std::isnan(value)) {
        rows.refuse(column,
                    rows.row().cell(column).empty() ? "is empty, but a number is needed" : "is not a number");
    }
    if (value < 0) {
        rows.refuse(column, "is negative, but a one-sided density has no negative frequency or value");
    }
    return value;
}

/// A first row with a gap in it would pass for a heading, and be lost.
void refuseNumbersAbove(const TableReader& table) {
    const Layout& layout = table.layout();
    for (const HeadRow& row : headRowsOf(table.head(), layout.separator, layout.preamble.size())) {
        if (row.line < layout.firstLine && row.hasValue() && row.kinds.size() == layout.columns.size() &&
            std::ranges::count(row.kinds, CellKind::Text) == 0) {
            throw ImportFault("line {} is neither a heading nor a whole row of numbers", row.line);
        }
    }
}

/// Steps repeat their frequencies too, but are level in between.
bool interleavesDensities(std::span<const DensityPoint> points) {
    std::size_t repeats = 0;
    bool hasSlope = false;
    for (std::size_t index = 1; index < points.size(); ++index) {
        const bool isRepeat = points[index].frequency == points[index - 1].frequency;
        repeats += isRepeat ? 1 : 0;
        hasSlope = hasSlope || (!isRepeat && points[index].density != points[index - 1].density);
    }
    return hasSlope && repeats > 2 && 2 * repeats >= points.size();
}

} // namespace

std::vector<TableColumn> densityColumns() {
    return {{"frequency_Hz", "Frequency", "f", units::Hz, {0, 1e6}, 1},
            {"MPa2_per_Hz", "Density", "S", units::MPa2PerHz, {0, 1e12}, 100}};
}

std::vector<DensityPoint> densityOf(std::span<const double> cells) {
    std::vector<DensityPoint> density;
    for (std::size_t index = 0; index + 1 < cells.size(); index += 2) {
        density.push_back({cells[index], cells[index + 1]});
    }
    return density;
}

bool hasArea(std::span<const DensityPoint> density) {
    const SpectralMoments moments = momentsOf(density);
    return std::min(moments.m0, moments.m4) > 1e-100;
}

PastedCells readDensity(TableReader& table, UnitSystem system, std::string_view column) {
    refuseNumbersAbove(table);
    const Layout& layout = table.layout();
    const std::size_t ofFrequency = frequencyColumnOf(layout);
    const std::size_t ofDensity = densityColumnOf(layout, ofFrequency, column);
    PastedCells read{.columnCount = 2};
    if (layout.columns.size() > 2 || ofFrequency > ofDensity) {
        read.findings.add("density_columns", "The frequency is {}, and the density is {}.",
                          layout.nameOf(ofFrequency), layout.nameOf(ofDensity));
    }
    const FrequencyUnit frequencyUnit = frequencyUnitOf(layout, ofFrequency, read.findings);
    const DensityUnit unit = densityUnitOf(layout, ofDensity, frequencyUnit.isAngular, system, read.findings);
    std::vector<DensityPoint> points;
    const Findings ofRows = table.forEachRow([&](const DataRows& rows) {
        if (points.size() == TableField::mostRows) {
            throw ImportFault("there are more than the limit of {} rows", TableField::mostRows);
        }
        const double frequency = densityCell(rows, ofFrequency) * frequencyUnit.hertz;
        if (!points.empty() &&
            (frequency - points.back().frequency) * (points.back().frequency - points.front().frequency) <
                0) {
            rows.refuse(ofFrequency, "is out of order; the table must hold one density, sorted by frequency");
        }
        points.push_back({frequency, unit.densityOf(densityCell(rows, ofDensity))});
    });
    read.findings.insert(read.findings.end(), ofRows.begin(), ofRows.end());
    if (!points.empty() && points.front().frequency > points.back().frequency) {
        std::ranges::reverse(points);
        read.findings.add("rows_reversed", "The frequencies fall, so the rows are taken from the last up.");
    }
    if (interleavesDensities(points)) {
        throw ImportFault("every frequency stands in several rows, but the table must hold one density");
    }
    if (!hasArea(points)) {
        throw ImportFault("the density has no area; it needs two frequencies or more, and a value above 0");
    }
    for (const DensityPoint& point : points) {
        read.cells.insert(read.cells.end(),
                          {roundedTo(point.frequency, inputDigits), roundedTo(point.density, inputDigits)});
    }
    return read;
}

} // namespace staylife
