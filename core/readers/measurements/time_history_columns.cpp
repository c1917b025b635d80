#include "core/readers/measurements/time_history_columns.h"

#include "core/base/number_format.h"
#include "core/readers/delimited/limits.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace staylife {
namespace {

bool countsRows(const TableReader& table, std::size_t column) {
    std::vector<double> numbers;
    table.peekRows([&](const DataRows& rows) { numbers.push_back(rows.number(column)); }, 50);
    return numbers.size() > 2 && std::ranges::adjacent_find(numbers, [](double one, double next) {
                                     return next != one + 1;
                                 }) == numbers.end();
}

/// The mean step, without those that are over five times the usual one. Stamps that are coarser than the rows
/// count from their first change to their last.
std::optional<double> steadyStep(const std::vector<double>& moments) {
    std::vector<double> changes;
    std::size_t firstChange = 0;
    std::size_t lastChange = 0;
    for (std::size_t index = 1; index < moments.size(); ++index) {
        if (moments[index] != moments[index - 1]) {
            changes.push_back(std::abs(moments[index] - moments[index - 1]));
            firstChange = firstChange == 0 ? index : firstChange;
            lastChange = index;
        }
    }
    if (changes.empty()) {
        return std::nullopt;
    }
    const double rowsPerChange =
        changes.size() > 1
            ? static_cast<double>(lastChange - firstChange) / static_cast<double>(changes.size() - 1)
            : static_cast<double>(std::max(firstChange, moments.size() - firstChange));
    std::ranges::sort(changes);
    changes.erase(std::ranges::upper_bound(changes, 5 * changes[(changes.size() - 1) / 2]), changes.end());
    return std::reduce(changes.begin(), changes.end()) / static_cast<double>(changes.size()) / rowsPerChange;
}

} // namespace

HistoryColumns findHistoryColumns(const TableReader& table, std::string_view column,
                                  std::string_view timeColumn) {
    const Layout& layout = table.layout();
    if (layout.format == TableFormat::WaspTab) {
        throw ImportFault("it is a table of wind frequencies, not a time history");
    }
    HistoryColumns found;
    found.signal = column.empty() ? 0 : layout.find(column, Setting::Column);
    found.clock = RowClock::find(table, timeColumn, found.findings, found.signal);
    if (!column.empty()) {
        if (found.clock && found.clock->uses(found.signal) && timeColumn.empty()) {
            found.clock.reset();
            found.findings.clear();
            found.findings.add("signal_looks_like_time", "The counted {} looks like the time.",
                               layout.nameOf(found.signal));
        }
        return found;
    }
    std::vector<std::size_t> signals = layout.numbersWhere([](const DataColumn&) { return true; });
    std::erase_if(signals, [&](std::size_t one) { return found.clock && found.clock->uses(one); });
    if (signals.size() > 1 && countsRows(table, signals.front())) {
        signals.erase(signals.begin());
    }
    if (signals.size() != 1) {
        throw ImportFault(signals.empty() ? "there is no column of numbers beside the time"
                                          : "several columns could be the signal: " + layout.listOf(signals),
                          Setting::Column);
    }
    found.signal = signals.front();
    return found;
}

std::optional<double> sampleIntervalOf(const TableReader& table, const HistoryColumns& columns,
                                       const std::optional<Stamp>& last, std::size_t rows,
                                       Findings& findings) {
    if (!columns.clock || !last || rows < 2) {
        const std::optional<double> ofHeader = table.layout().columns[columns.signal].sampleInterval;
        return ofHeader > 0 ? ofHeader : std::nullopt;
    }
    std::vector<Stamp> stamps;
    table.peekRows(
        [&](const DataRows& row) {
            if (const std::optional<Stamp> stamp = columns.clock->readableStampOf(row)) {
                stamps.push_back(*stamp);
            } else if (stamps.empty()) {
                --rows;
            }
        },
        tableLimits::headLines);
    if (stamps.empty() || rows < 2) {
        return std::nullopt;
    }
    stamps.push_back(*last);
    // Where the order stays open, both readings give about the same steps.
    const DateOrder order =
        table.options().dateOrder.value_or(provenDateOrder(stamps).value_or(DateOrder::DayFirst));
    std::vector<double> moments;
    for (const Stamp& stamp : stamps) {
        const std::optional<double> timestamp = stamp.timestamp(order);
        if (!timestamp) {
            throw ImportFault("its dates do not all exist with day and month in this order",
                              Setting::DateOrder);
        }
        moments.push_back(*timestamp);
    }
    const double span = std::abs(moments.back() - moments.front());
    const double mean = span / static_cast<double>(rows - 1);
    const bool runsOn =
        (moments.back() - moments.front()) * (moments[moments.size() - 2] - moments.front()) > 0 &&
        span >= std::abs(moments[moments.size() - 2] - moments.front());
    moments.pop_back();
    const std::optional<double> steady = steadyStep(moments);
    if (!steady) {
        findings.add("time_stands_still",
                     "The time does not change in the first rows, so it gives no sample rate.");
        return std::nullopt;
    }
    // Stamps in whole seconds give the span to a second only.
    if (std::abs(mean - *steady) <= 0.02 * *steady) {
        return std::ranges::adjacent_find(moments) == moments.end() ? mean : *steady;
    }
    // The shorter duration is the safe one, unless the clock started again, as at midnight.
    const double interval = runsOn ? std::min(mean, *steady) : *steady;
    findings.add(
        "uneven_times",
        "The times are uneven: the first rows are {} apart, but all {} rows span {}. The interval is "
        "taken as {}; check the recorded duration.",
        plainText(formatQuantity(*steady, units::second)), rows, plainText(formatDuration(span)),
        plainText(formatQuantity(interval, units::second)));
    return interval;
}

} // namespace staylife
