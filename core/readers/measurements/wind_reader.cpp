#include "core/readers/measurements/wind_reader.h"

#include "core/base/number_format.h"
#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace staylife {
namespace {

constexpr double noDirection = std::numeric_limits<double>::quiet_NaN();
constexpr double fastestMeanWind = units::mPerS.toCore(100);

/// In degrees, from compass letters; NaN for a word that means no direction.
std::optional<double> compassPoint(std::string_view cell, std::optional<char> meaningOfO) {
    constexpr std::array<std::string_view, 16> points{"n", "nne", "ne", "ene", "e", "ese", "se", "sse",
                                                      "s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw"};
    std::string word = asciiLower(cell);
    if (word == "vrb" || word.starts_with("var") || word == "calm" || word == "m") {
        return noDirection;
    }
    for (const auto& [from, to] :
         {std::pair("north", "n"), {"east", "e"}, {"south", "s"}, {"west", "w"}, {"z", "s"}}) {
        word = replaced(word, from, to);
    }
    std::ranges::replace(word, 'o', meaningOfO.value_or('o'));
    const auto* const point = std::ranges::find(points, word);
    return point == points.end() ? std::nullopt
                                 : std::optional(22.5 * static_cast<double>(point - points.begin()));
}

/// Gathers the rows of all files.
class WindRows {
public:
    explicit WindRows(const WindOptions& options) : m_options(&options), m_codes(usualGapCodes()) {
        m_codes.insert(m_codes.end(), {999, -99, -99.9});
        m_codes = options.gapCodes.value_or(m_codes);
    }

    Findings read(TableReader& table, const Progress& progress) {
        const Layout& layout = table.layout();
        const WindColumns columns = findWindColumns(table, *m_options);
        if (columns.unit == nullptr) {
            throw ImportFault(layout.nameOf(columns.speed) + " names no unit of speed", Setting::Unit);
        }
        m_unit = columns.unit;
        m_wind.columns =
            fmt::format("speed from {} in {}{}", layout.nameOf(columns.speed), m_unit->label,
                        columns.direction ? ", direction from " + layout.nameOf(*columns.direction) : "");
        m_wind.deviationColumn =
            columns.deviation ? layout.nameOf(*columns.deviation) : m_wind.deviationColumn;
        const bool isDated = columns.clock && columns.clock->isDated();
        m_allAreDated = m_allAreDated && isDated;
        m_stamps.clear();
        m_gaps = m_firstGapLine = 0;
        Findings findings =
            table.forEachRow([&](const DataRows& rows) { addRow(rows, layout, columns); }, progress);
        findings.insert(findings.end(), columns.findings.begin(), columns.findings.end());
        if (m_gaps > 0) {
            findings.add("rows_without_speed", "Rows without a speed are skipped: {}, the first in line {}.",
                         m_gaps, m_firstGapLine);
            m_wind.gaps += m_gaps;
        }
        if (isDated) {
            setTimes(table, findings);
        } else {
            findings.add("no_dates", "No column is read as a date, so no period can be replayed.");
        }
        return findings;
    }

    ReadWind finish(Findings findings) {
        MeasuredWind& measured = m_wind.measured;
        m_wind.findings = std::move(findings);
        if (measured.samples.empty()) {
            throw ImportFault("no row has a wind speed", Setting::SpeedColumn);
        }
        if (m_allAreDated) {
            putInOrder();
        }
        std::vector<double> speeds;
        for (const WindSample& sample : measured.samples) {
            m_wind.meanSpeed += sample.speed;
            speeds.push_back(m_unit->unit.fromCore(sample.speed));
        }
        m_wind.meanSpeed /= static_cast<double>(speeds.size());
        constexpr std::array steps{10.0, 5.0, 1.0, 0.5, 0.1, 0.01};
        const auto usual = std::span(steps).subspan(m_unit->key == "0.1m/s" ? 0 : 2);
        measured.speedStep =
            std::max(units::mPerS.toCore(0.01), m_unit->unit.toCore(roundingStep(std::move(speeds), usual)));
        m_wind.climate = fitClimate(frequenciesOf(measured, m_options->sectorCount));
        return std::move(m_wind);
    }

private:
    [[nodiscard]] bool isGap(double value) const {
        return std::isnan(value) || std::ranges::find(m_codes, value) != m_codes.end();
    }

    void addRow(const DataRows& rows, const Layout& layout, const WindColumns& columns) {
        const std::string word = asciiLower(rows.row().cell(columns.speed));
        const double value = word == "calm" ? 0 : rows.numberFrom(word == "m" ? "" : word, columns.speed);
        // As km/h, knots or tenths, 99 is a real wind.
        if (isGap(value) ||
            (!m_options->gapCodes && columns.unit->key == "m/s" && (value == 99 || value == 99.9))) {
            m_firstGapLine = m_gaps++ == 0 ? rows.row().line : m_firstGapLine;
            return;
        }
        const double speed = columns.unit->unit.toCore(value);
        if (speed < 0 || speed > 0.998 * fastestMeanWind) {
            rows.refuse(
                columns.speed,
                "is not a mean wind speed from 0 to under 99.8 m/s; check the unit and the gap codes");
        }
        if (m_wind.measured.samples.size() == mostWindRecords) {
            throw ImportFault(
                "there are more than the limit of {} wind records; import ten-minute or hourly means",
                mostWindRecords);
        }
        m_wind.measured.samples.push_back(
            {0, speed,
             columns.direction ? directionIn(rows, layout, columns, *columns.direction) : noDirection,
             columns.deviation ? columns.unit->unit.toCore(deviationIn(rows, *columns.deviation)) : 0});
        if (columns.clock && columns.clock->isDated()) {
            m_stamps.push_back(columns.clock->stampOf(rows));
        }
    }

    /// A column that was only detected must not make a file fail whose turbulence may never be used. Its bad
    /// cells are gaps, and the source says how many records have a deviation.
    [[nodiscard]] double deviationIn(const DataRows& rows, std::size_t column) const {
        double value = 0;
        try {
            value = rows.number(column);
        } catch (const ImportFault&) {
            if (!m_options->deviationColumn.empty()) {
                throw;
            }
        }
        return isGap(value) || value < 0 || value >= 99 ? 0 : value;
    }

    [[nodiscard]] double directionIn(const DataRows& rows, const Layout& layout, const WindColumns& columns,
                                     std::size_t column) const {
        const std::string_view cell = rows.row().cell(column);
        if (!cell.empty() && !isDigit(cell.front())) {
            if (const std::optional<double> point = compassPoint(cell, columns.meaningOfO)) {
                return units::degrees.toCore(*point);
            }
            if (compassPoint(cell, 'e')) {
                rows.refuse(column, "is ambiguous, as O is east in German and west in French",
                            Setting::DirectionColumn);
            }
        }
        const double value = rows.number(column);
        // These services write north as 360.
        const bool zeroIsCalm = layout.format == TableFormat::Knmi || layout.format == TableFormat::Dwd ||
                                layout.format == TableFormat::IsdLite;
        if (isGap(value) || value == 990 || (value == 0 && zeroIsCalm)) {
            return noDirection;
        }
        const double degrees = roundedTo(columns.degreesPerUnit * value, 9);
        if (degrees < -180 || degrees > 360.3) {
            rows.refuse(column, "is not a direction from 0 to 360 degrees", Setting::DirectionColumn);
        }
        return units::degrees.toCore(degrees < 0 ? degrees + 360 : std::min(degrees, 360.0));
    }

    void setTimes(const TableReader& table, Findings& findings) {
        if (table.layout().format == TableFormat::Epw && !m_stamps.empty() &&
            std::ranges::count(m_stamps, m_stamps.front().year, &Stamp::year) != std::ssize(m_stamps)) {
            // Its months are taken from different years; a leap year has room for any of them.
            const bool hasLeapDay = std::ranges::any_of(
                m_stamps, [](const Stamp& one) { return one.month == 2 && one.day == 29; });
            const int year = hasLeapDay ? 2000 : 2001;
            std::ranges::for_each(m_stamps, [year](Stamp& stamp) { stamp.year = year; });
            findings.add("typical_year",
                         "It is a typical year, pieced together from several; it is dated {}.", year);
        }
        const std::optional<DateOrder> order =
            table.options().dateOrder ? table.options().dateOrder : provenDateOrder(m_stamps);
        if (!order) {
            findings.add(
                "ambiguous_dates",
                "Its dates have more than one reading, such as day or month first. They are left out, so no "
                "period can be replayed until the date order is chosen.");
            m_allAreDated = false;
            return;
        }
        auto sample = m_wind.measured.samples.end() - std::ssize(m_stamps);
        for (const Stamp& stamp : m_stamps) {
            const std::optional<double> timestamp = stamp.timestamp(*order);
            if (!timestamp) {
                throw ImportFault("its dates do not all exist with day and month in the same order",
                                  Setting::DateOrder);
            }
            (sample++)->time = *timestamp;
        }
    }

    void putInOrder() {
        std::vector<WindSample>& samples = m_wind.measured.samples;
        std::ranges::sort(samples, {}, [](const WindSample& one) { return std::pair(one.time, one.speed); });
        std::vector<double> steps;
        for (std::size_t index = 1; index < samples.size(); ++index) {
            steps.push_back(samples[index].time - samples[index - 1].time);
        }
        const std::size_t repeats = std::erase(steps, 0);
        if (repeats > 0) {
            m_wind.findings.add("repeated_times",
                                "Rows with the same time as another: {}. All enter the "
                                "fit; check for overlapping files or several stations.",
                                repeats);
        }
        if (!steps.empty()) {
            std::ranges::nth_element(steps, steps.begin() + std::ssize(steps) / 2);
            m_wind.measured.interval = steps[steps.size() / 2];
            m_wind.measured.isDated = true;
        }
    }

    const WindOptions* m_options;
    std::vector<double> m_codes;
    const KnownUnit* m_unit = nullptr;
    ReadWind m_wind;
    bool m_allAreDated = true;
    std::vector<Stamp> m_stamps; ///< These three are of the file in hand.
    std::size_t m_gaps = 0;
    std::size_t m_firstGapLine = 0;
};

void noteLimitsOfFit(ReadWind& wind) {
    const MeasuredWind& measured = wind.measured;
    const double covered = measured.interval * static_cast<double>(measured.samples.size());
    if (measured.isDated && covered < 0.9 * units::years.size) {
        wind.findings.add("short_wind_record",
                          "The measurements cover {}. Weibull distributions from under a "
                          "year may not represent the climate.",
                          plainText(formatDuration(covered)));
    }
    if (measured.isDated && measured.interval > units::hours.toCore(3)) {
        wind.findings.add("long_averaging",
                          "The means are over 3 hours apart, and may smooth the wind too much.");
    }
    if (std::ranges::any_of(measured.samples,
                            [](const WindSample& one) { return one.speed > units::mPerS.toCore(50); })) {
        wind.findings.add("speeds_implausible",
                          "Some mean speeds exceed 50 m/s; check the unit and the gap codes.");
    }
    if (!wind.climate.overall) {
        wind.findings.add("no_weibull_fit",
                          "The speeds are too few or too alike for a Weibull law, so no sectors are fitted.");
    } else if (wind.climate.borrowedLaws > 0) {
        wind.findings.add(
            "sectors_borrow_fit",
            "Sectors with too few records take the Weibull distribution of all directions: {} of {}.",
            wind.climate.borrowedLaws, wind.climate.sectors.size());
    }
}

} // namespace

ReadWind readWind(const FileSeries& files, const WindOptions& options, const Progress& progress) {
    WindRows rows(options);
    std::optional<ReadWind> ofTable;
    Findings findings = files.forEach(
        [&](TableReader& table, const Progress& part) {
            if (table.layout().format != TableFormat::WaspTab) {
                return rows.read(table, part);
            }
            if (files.names.size() > 1) {
                throw ImportFault("a WAsP table cannot be joined with other files");
            }
            return ofTable.emplace(readWaspTable(table)).findings;
        },
        progress);
    ReadWind wind = ofTable ? std::move(*ofTable) : rows.finish(std::move(findings));
    noteLimitsOfFit(wind);
    return wind;
}

} // namespace staylife
