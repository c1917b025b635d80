#include "core/readers/measurements/vibration_reader.h"

#include "core/base/number_format.h"
#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/measurements/time_history_columns.h"
#include "core/solvers/identification/record_survey.h"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <map>
#include <set>

namespace staylife {
namespace {

bool isAcceleration(const DataColumn& column) {
    const std::string name = foldedCase(column.name);
    return unitNamed(column.unit, Quantity::Acceleration) != nullptr ||
           column.mentions("accel accél beschleunig versnelling acc") ||
           (name.size() == 3 && name.starts_with("gf"));
}

/// A heading without its letter x, y or z, and that letter. "ax", "Acc X" and "X-axis" have one; "max" has
/// none.
struct AxisName {
    std::string stem{};
    char letter = 0;
};

AxisName axisNameOf(const DataColumn& column) {
    const std::string name = asciiLower(column.name);
    const auto isLetter = [&](std::size_t at) {
        return at < name.size() && std::isalpha(static_cast<unsigned char>(name[at])) != 0;
    };
    for (std::size_t at = name.size(); at-- > 0;) {
        if (name[at] >= 'x' && name[at] <= 'z' &&
            (!isLetter(at + 1) || (at == 0 && name.size() > 1 && name[1] == 'a'))) {
            return {name.substr(0, at) + name.substr(at + 1), name[at]};
        }
    }
    return {};
}

/// The first two or three columns that differ only in that letter, if they are accelerations or have no other
/// name.
std::vector<std::size_t> axesOfOneSensor(const Layout& layout) {
    std::map<std::string, std::vector<std::size_t>> sensors;
    for (const std::size_t column :
         layout.numbersWhere([](const DataColumn& one) { return axisNameOf(one).letter != 0; })) {
        sensors[axisNameOf(layout.columns[column]).stem].push_back(column);
    }
    std::vector<std::vector<std::size_t>> found;
    for (const auto& [stem, columns] : sensors) {
        if (columns.size() > 1 && columns.size() <= 3 &&
            (stem.empty() || stem == "a" || isAcceleration(layout.columns[columns.front()]))) {
            found.push_back(columns);
        }
    }
    if (found.size() > 1) {
        throw ImportFault("it holds the axes of several sensors: " + layout.listOf(found[0]) + "; and " +
                              layout.listOf(found[1]) + ". Choose a column of one",
                          Setting::Column);
    }
    return found.empty() ? std::vector<std::size_t>() : found.front();
}

/// The moments of the stamps. Dates whose order is open are taken as they follow each other most closely.
class Moments {
public:
    Moments(const TableReader& table, const std::optional<RowClock>& clock) : m_clock(clock) {
        std::vector<Stamp> stamps;
        table.peekRows(
            [&](const DataRows& rows) {
                if (const std::optional<Stamp> stamp = clock ? clock->readableStampOf(rows) : std::nullopt) {
                    stamps.push_back(*stamp);
                }
            },
            tableLimits::headLines);
        m_order = table.options().dateOrder.value_or(provenDateOrder(stamps).value_or(DateOrder::DayFirst));
        m_first = stamps.empty() ? Stamp{} : stamps.front();
    }

    [[nodiscard]] double of(const DataRows& rows, std::size_t row) const {
        if (!m_clock) {
            return static_cast<double>(row);
        }
        const std::optional<double> moment = m_clock->stampOf(rows).secondsAfter(m_first, m_order);
        if (!moment) {
            rows.refuse(m_clock->firstColumn(), "is no date with day and month in this order",
                        Setting::DateOrder);
        }
        return *moment;
    }

private:
    std::optional<RowClock> m_clock;
    DateOrder m_order;
    Stamp m_first;
};

StampedRecord readRows(TableReader& table, const VibrationColumns& columns, const VibrationOptions& options,
                       Findings& findings, const Progress& progress) {
    const std::optional<double> interval = options.sampleRate
                                               ? 1 / *options.sampleRate
                                               : table.layout().columns[columns.axes.front()].sampleInterval;
    const bool usesClock = columns.clock && !options.sampleRate;
    if (!usesClock && !(interval > 0)) {
        throw ImportFault("it tells no time; give the sample rate, or the column of the time");
    }
    const Moments moments(table, usesClock ? columns.clock : std::nullopt);
    const double timeUnit = usesClock ? 1 : interval.value_or(0);
    // Gap codes are far beyond any acceleration of a member, but not beyond a sensor's raw counts.
    const std::vector<double> codes = options.gapCodes.value_or(
        isAcceleration(table.layout().columns[columns.axes.front()]) ? usualGapCodes()
                                                                     : std::vector<double>());
    StampedRecord record{.axes = std::vector<std::vector<double>>(columns.axes.size())};
    std::vector<double> values(columns.axes.size());
    std::size_t row = 0;
    std::size_t gaps = 0;
    std::optional<double> start;
    const Findings ofRows = table.forEachRow(
        [&](const DataRows& rows) {
            columns.guard.check(table.layout(), rows);
            if (++row > mostVibrationRows) {
                throw ImportFault("it has more than the limit of {} rows for an identification",
                                  mostVibrationRows);
            }
            std::ranges::transform(columns.axes, values.begin(),
                                   [&](std::size_t axis) { return rows.number(axis); });
            if (std::ranges::any_of(values, [&](double value) {
                    return !(std::abs(value) < tableLimits::largestValue) ||
                           std::ranges::count(codes, value) > 0;
                })) {
                ++gaps;
                return;
            }
            const double moment = timeUnit * moments.of(rows, row);
            start = start.value_or(moment);
            if (const double time = std::abs(moment - *start);
                time >= options.from.value_or(0) && time <= options.until.value_or(time)) {
                record.times.push_back(moment - *start);
                for (std::size_t axis = 0; axis < values.size(); ++axis) {
                    record.axes[axis].push_back(values[axis]);
                }
            }
        },
        progress);
    // Neither a frequency nor a decrement depends on the signal's unit.
    std::ranges::copy_if(ofRows, std::back_inserter(findings), [](const ImportFinding& one) {
        return one.id != "acceleration_unit_assumed" && one.id != "values_without_unit";
    });
    if (gaps > 0) {
        findings.add("gaps_skipped", "Rows without a value are skipped: {}. The others keep their times.",
                     gaps);
    }
    return record;
}

void reportRepairs(const EvenRecord& record, Findings& findings) {
    const TimingRepairs& repairs = record.repairs;
    if (repairs.pieces > 1) {
        findings.add(
            "longest_piece",
            "The clock pauses or starts again, which leaves {} pieces. Only the longest is used, of {}.",
            repairs.pieces, plainText(formatDuration(record.duration())));
    }
    if (repairs.hadCoarseStamps) {
        findings.add(
            "coarse_stamps",
            "Several rows share a time stamp, so the rows are taken as evenly spaced, at {}. Lost rows would "
            "shift every frequency.",
            plainText(formatQuantity(1 / record.interval, units::Hz, 5)));
    }
    if (repairs.filledShare > 0.005) {
        findings.add(
            "gaps_filled",
            "Gaps make up {:.2g} % of the time. They count as rest, which may overstate the damping.",
            100 * repairs.filledShare);
    }
    if (!record.clippedAt.empty()) {
        findings.add("clipped_sensor",
                     "The sensor is clipped: {} samples stand at its limit, between {:.1f} s and {:.1f} s. "
                     "That adds false peaks, "
                     "which distort the tension and the damping beyond their intervals. Leave that time out, "
                     "or measure again with a wider range.",
                     record.clippedAt.size(), record.clippedAt.front(), record.clippedAt.back());
    }
}

} // namespace

bool holdsAcceleration(const Layout& layout) {
    try {
        return !layout.numbersWhere(isAcceleration).empty() || axesOfOneSensor(layout).size() == 3;
    } catch (const ImportFault&) {
        return true;
    }
}

VibrationColumns findVibrationColumns(const TableReader& table, const VibrationOptions& options) {
    const Layout& layout = table.layout();
    std::vector<std::size_t> axes;
    for (const std::string_view name : split(options.columns, ';')) {
        if (!trimmed(name).empty()) {
            axes.push_back(layout.find(trimmed(name), Setting::Column));
        }
    }
    if (axes.size() > 3 || std::set(axes.begin(), axes.end()).size() < axes.size()) {
        throw ImportFault("a sensor has up to three axes, each named once", Setting::Column);
    }
    axes = axes.empty() ? axesOfOneSensor(layout) : axes;
    if (const std::vector<std::size_t> only = layout.numbersWhere(isAcceleration);
        axes.empty() && only.size() == 1) {
        axes = only;
    }
    HistoryColumns first =
        findHistoryColumns(table, axes.empty() ? "" : std::to_string(axes.front() + 1), options.timeColumn);
    if (!first.wrapped.empty()) {
        throw ImportFault("its numbers run on from line to line as one series; an identification needs one "
                          "sample to a line");
    }
    return {axes.empty() ? std::vector{first.signal} : axes, first.clock, std::move(first.findings),
            std::move(first.guard)};
}

ReadVibration readVibration(const FileSeries& files, const VibrationOptions& options,
                            const Progress& progress) {
    if (files.names.size() > 1) {
        throw ImportFault("an identification takes one record, but there are {} files or parts",
                          files.names.size());
    }
    ReadVibration read;
    read.findings = files.forEach(
        [&](TableReader& table, const Progress& part) {
            const VibrationColumns columns = findVibrationColumns(table, options);
            for (const std::size_t axis : columns.axes) {
                const std::string& heading = table.layout().columns[axis].heading;
                read.headings += (read.headings.empty() ? "" : "; ") +
                                 (heading.empty() ? table.layout().nameOf(axis) : excerpt(heading));
            }
            Findings findings = columns.findings;
            StampedRecord stamped = readRows(table, columns, options, findings, part);
            const std::size_t rows = stamped.times.size();
            read.record = evenRecordOf(std::move(stamped));
            if (read.record.size() == 0 && rows >= leastSurveySamples) {
                throw ImportFault("its time does not advance; give the sample rate");
            }
            if (read.record.size() < leastSurveySamples) {
                throw ImportFault(
                    "the record is too short to show a mode: it needs {} samples in one piece, and has {}",
                    leastSurveySamples, read.record.size() > 0 ? read.record.size() : rows);
            }
            // The harmonics of so distorted a signal would pass for a series of modes.
            if (5 * read.record.clippedAt.size() > read.record.size()) {
                throw ImportFault("the sensor is clipped: over a fifth of the samples stand at its limit. "
                                  "Measure again with a wider range");
            }
            reportRepairs(read.record, findings);
            return findings;
        },
        progress);
    return read;
}

} // namespace staylife
