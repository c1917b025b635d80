#include "core/readers/measurements/wind_reader.h"

#include "core/base/number_format.h"
#include "core/readers/measurements/wind_cells.h"
#include "core/readers/measurements/wind_tables.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace staylife {
namespace {

void noteMissingDirections(std::span<const WindSample> samples, const std::string& column,
                           Findings& findings) {
    const auto missing = std::ranges::count_if(
        samples, [](const WindSample& one) { return one.speed > 0 && std::isnan(one.direction); });
    if (2 * missing > std::ssize(samples)) {
        findings.add("directions_missing",
                     "Most of the wind has no direction in {}. It is shared out over the sectors; rows: {}.",
                     column, missing);
    }
}

/// Gathers the rows of all files.
class WindRows {
public:
    explicit WindRows(const WindOptions& options) : m_options(&options) {}

    Findings read(TableReader& table, const WindColumns& columns, const Progress& progress) {
        const Layout& layout = table.layout();
        const WindCells cells(layout, columns, *m_options);
        m_unit = columns.unit;
        m_wind.columns = columns.description(layout);
        m_wind.deviationColumn =
            columns.deviation ? layout.nameOf(*columns.deviation) : m_wind.deviationColumn;
        const bool isDated = columns.clock && columns.clock->isDated();
        m_allAreDated = m_allAreDated && isDated;
        const std::size_t before = m_wind.measured.samples.size();
        m_stamps.clear();
        m_gaps = m_firstGapLine = 0;
        Findings findings = table.forEachRow(
            [&](const DataRows& rows) {
                columns.guard.check(layout, rows);
                addRow(rows, cells, columns);
            },
            progress);
        findings.insert(findings.end(), columns.findings.begin(), columns.findings.end());
        if (m_gaps > 0) {
            findings.add("rows_without_speed", "Rows without a speed are skipped: {}, the first in line {}.",
                         m_gaps, m_firstGapLine);
            m_wind.gaps += m_gaps;
        }
        if (columns.direction) {
            noteMissingDirections(std::span(m_wind.measured.samples).subspan(before),
                                  layout.nameOf(*columns.direction), findings);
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
    void addRow(const DataRows& rows, const WindCells& cells, const WindColumns& columns) {
        const std::optional<double> speed = cells.speedIn(rows);
        if (!speed) {
            m_firstGapLine = m_gaps++ == 0 ? rows.row().line : m_firstGapLine;
            return;
        }
        if (m_wind.measured.samples.size() == mostWindRecords) {
            throw ImportFault(
                "there are more than the limit of {} wind records; import ten-minute or hourly means",
                mostWindRecords);
        }
        m_wind.measured.samples.push_back({0, *speed, cells.directionIn(rows), cells.deviationIn(rows)});
        if (columns.clock && columns.clock->isDated()) {
            m_stamps.push_back(columns.clock->stampOf(rows));
        }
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

ReadWind readWindTable(TableReader& table, WindTableKind kind, const WindOptions& options) {
    switch (kind) {
    case WindTableKind::Wasp:
        return readWaspTable(table);
    case WindTableKind::Atlas:
        return readWindAtlas(table, options);
    case WindTableKind::SectorLaws:
        return readSectorLaws(table, options);
    default:
        return readFrequencyMatrix(table, options);
    }
}

} // namespace

WindTableKind windTableKindOf(const TableReader& table) {
    switch (table.layout().format) {
    case TableFormat::WaspTab:
        return WindTableKind::Wasp;
    case TableFormat::WindAtlas:
        return WindTableKind::Atlas;
    case TableFormat::Plain:
        if (holdsSectorLaws(table.layout())) {
            return WindTableKind::SectorLaws;
        }
        return holdsFrequencyMatrix(table) ? WindTableKind::Matrix : WindTableKind::Columns;
    default:
        return WindTableKind::Columns;
    }
}

ReadWind readWind(const FileSeries& files, const WindOptions& options, const Progress& progress) {
    WindRows rows(options);
    std::optional<ReadWind> ofTable;
    Findings findings = files.forEach(
        [&](TableReader& table, const Progress& part) {
            const WindTableKind kind = windTableKindOf(table);
            if (kind != WindTableKind::Atlas && (options.height || options.roughness)) {
                throw ImportFault("it is no wind atlas, so no height or roughness can be chosen from it",
                                  options.height ? Setting::Height : Setting::Roughness);
            }
            if (kind != WindTableKind::Columns) {
                ofTable = readWindTable(table, kind, options);
            } else if (const WindColumns columns = findWindColumns(table, options); columns.weight) {
                ofTable = readFrequencyRows(table, columns, options);
            } else {
                return rows.read(table, columns, part);
            }
            if (files.names.size() > 1) {
                throw ImportFault("a table of frequencies cannot be joined with other files");
            }
            return ofTable->findings;
        },
        progress);
    ReadWind wind = ofTable ? std::move(*ofTable) : rows.finish(std::move(findings));
    noteLimitsOfFit(wind);
    return wind;
}

} // namespace staylife
