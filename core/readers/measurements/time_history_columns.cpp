#include "core/readers/measurements/time_history_columns.h"

#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/measurements/wrapped_series.h"

#include <algorithm>

namespace staylife {
namespace {

bool countsRows(const TableReader& table, std::size_t column) {
    const std::vector<double> numbers = firstNumbers(table, column, 50);
    return numbers.size() > 2 && std::ranges::adjacent_find(numbers, [](double one, double next) {
                                     return next != one + 1;
                                 }) == numbers.end();
}

std::vector<std::size_t> possibleSignals(const TableReader& table, const std::optional<RowClock>& clock) {
    const Layout& layout = table.layout();
    std::vector<std::size_t> candidates = layout.numbersWhere([](const DataColumn&) { return true; });
    std::erase_if(candidates, [&](std::size_t one) {
        const bool isSecondTime = clock && namesTime(layout.columns[one]) &&
                                  unitNamed(layout.columns[one].unit, Quantity::Time) != nullptr;
        return (clock && clock->uses(one)) || isSecondTime || layout.selectsBy(one);
    });
    if (candidates.size() > 1 && countsRows(table, candidates.front())) {
        candidates.erase(candidates.begin());
    }
    return candidates;
}

/// How many more steps go up than down.
std::ptrdiff_t balanceOfSteps(const std::vector<double>& values) {
    std::ptrdiff_t balance = 0;
    for (std::size_t index = 1; index < values.size(); ++index) {
        balance += static_cast<int>(values[index] > values[index - 1]) -
                   static_cast<int>(values[index] < values[index - 1]);
    }
    return balance;
}

/// A column that keeps its direction is no load, if its heading or its even steps say that it is a time.
bool holdsOnlyTime(const TableReader& table, std::size_t column) {
    constexpr std::size_t leastRows = 20;
    const DataColumn& only = table.layout().columns[column];
    const std::vector<double> numbers = firstNumbers(table, column, tableLimits::headLines);
    const bool isNamed = namesTime(only) && loadUnitNamed(only.unit) == nullptr;
    return (isNamed && numbers.size() > 2 &&
            10 * std::abs(balanceOfSteps(numbers)) >= 8 * (std::ssize(numbers) - 1)) ||
           (only.unit.empty() && numbers.size() >= leastRows && numbers.size() < tableLimits::headLines &&
            runsLikeTime(numbers));
}

bool hasOwnHeadings(const Layout& layout, const std::vector<std::size_t>& columns) {
    return std::ranges::all_of(columns, [&](std::size_t one) {
        const std::string& heading = layout.columns[one].heading;
        return kindOf(heading) == CellKind::Text && !heading.ends_with('=');
    });
}

void chooseSignal(const TableReader& table, const std::vector<std::size_t>& candidates,
                  HistoryColumns& found) {
    const Layout& layout = table.layout();
    if (candidates.empty() ||
        (candidates.size() == 1 && !found.clock && holdsOnlyTime(table, candidates.front()))) {
        const std::size_t time = found.clock ? found.clock->firstColumn() : 0;
        throw ImportFault(
            "there is no column of numbers beside the time in {}; any other columns are empty or hold text",
            layout.nameOf(candidates.empty() ? time : candidates.front()));
    }
    found.signal = candidates.front();
    if (candidates.size() == 1) {
        return;
    }
    const bool isWrapped = looksWrapped(table, candidates);
    const bool isNamed = hasOwnHeadings(layout, candidates);
    if (isWrapped && !isNamed) {
        found.wrapped = candidates;
        found.findings.add(
            "series_wrapped",
            "The numbers run on from line to line, and are read as one series with {} values to a line.",
            candidates.size());
    } else if (isWrapped) {
        throw ImportFault(fmt::format("columns {} look like one series that is wrapped over the lines; if "
                                      "so, choose the column \"all\"",
                                      layout.listOf(candidates)),
                          Setting::Column);
    } else {
        throw ImportFault(
            "several columns could be the signal: " + layout.listOf(candidates) +
                (isNamed || found.clock || candidates.size() < 3
                     ? ""
                     : "; if they are one series that is wrapped over the lines, choose \"all\""),
            Setting::Column);
    }
}

void checkChosenSignal(const TableReader& table, bool isTimeChosen, HistoryColumns& found) {
    const Layout& layout = table.layout();
    if (found.clock && found.clock->uses(found.signal) && !isTimeChosen) {
        found.clock.reset();
        found.findings.clear();
        found.findings.add("signal_looks_like_time", "The counted {} looks like the time.",
                           layout.nameOf(found.signal));
    } else if (const std::vector<std::size_t> candidates = possibleSignals(table, found.clock);
               candidates.size() > 1 && !hasOwnHeadings(layout, candidates) &&
               looksWrapped(table, candidates)) {
        found.findings.add("series_looks_wrapped",
                           "The numbers seem to run on from line to line as one series, of which {} holds "
                           "only one value in {}.",
                           layout.nameOf(found.signal), candidates.size());
    }
}

} // namespace

HistoryColumns findHistoryColumns(const TableReader& table, std::string_view column,
                                  std::string_view timeColumn) {
    const Layout& layout = table.layout();
    if (layout.format == TableFormat::WaspTab || layout.format == TableFormat::WindAtlas) {
        throw ImportFault("it is a table of wind frequencies, not a time history");
    }
    const bool takesAll = asciiLower(trimmed(column)) == "all" && !layout.named("all");
    HistoryColumns found{.guard = SeriesGuard(table)};
    found.signal = column.empty() || takesAll ? 0 : layout.find(column, Setting::Column);
    found.clock = RowClock::find(table, timeColumn, found.findings, found.signal);
    if (!column.empty() && !takesAll) {
        checkChosenSignal(table, !timeColumn.empty(), found);
    } else if (const std::vector<std::size_t> candidates = possibleSignals(table, found.clock);
               takesAll && candidates.size() > 1) {
        found.wrapped = candidates;
        found.signal = candidates.front();
    } else {
        chooseSignal(table, candidates, found);
    }
    const auto unread = std::ranges::find_if(
        layout.columns, [](const DataColumn& one) { return one.kind == CellKind::Text && namesTime(one); });
    if (!found.clock && timeColumn.empty() && unread != layout.columns.end()) {
        found.findings.add("time_unreadable",
                           "The cells of {} are not read as times, so they give no sample rate.",
                           layout.nameOf(static_cast<std::size_t>(unread - layout.columns.begin())));
    }
    if (found.wrapped.empty()) {
        refuseMixedRows(table, found.clock, found.signal, false);
    }
    found.isNewestFirst = found.clock && balanceOfSteps(found.clock->firstSeconds(table, 500)) < -1;
    if (found.isNewestFirst) {
        found.findings.add("newest_row_first",
                           "The newest row comes first, so the rows are read from the last to the first.");
    }
    return found;
}

DataColumn signalColumnOf(const Layout& layout, const HistoryColumns& columns) {
    const DataColumn& first = layout.columns[columns.signal];
    if (columns.wrapped.empty()) {
        return first;
    }
    return {.heading = "all columns, line by line",
            .unit = loadUnitNamed(first.unit) != nullptr ? first.unit : unitAboveSeries(layout)};
}

} // namespace staylife
