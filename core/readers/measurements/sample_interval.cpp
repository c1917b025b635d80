#include "core/base/number_format.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/measurements/time_history_columns.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace staylife {
namespace {

/// What the first rows' times show.
struct Pace {
    double step = 0;    ///< The mean from row to row, without pauses and restarts.
    double scatter = 0; ///< The standard deviation of those steps, over their mean.
    std::size_t restartRow = 0;
};

double sumOfSteps(const std::vector<double>& steps) {
    return std::reduce(steps.begin(), steps.end());
}

/// A step of over five times the usual one is a pause. Stamps that are coarser than the rows count from their
/// first change to their last. The limits are our own.
std::optional<Pace> paceOf(const std::vector<double>& moments) {
    std::vector<std::size_t> changes;
    std::vector<double> sizes;
    for (std::size_t row = 1; row < moments.size(); ++row) {
        if (moments[row] != moments[row - 1]) {
            changes.push_back(row);
            sizes.push_back(std::abs(moments[row] - moments[row - 1]));
        }
    }
    if (changes.empty()) {
        return std::nullopt;
    }
    std::ranges::sort(sizes);
    const double longest = 5 * sizes[(sizes.size() - 1) / 2];
    Pace pace;
    std::vector<double> steps;
    std::vector<double> pauses;
    for (const std::size_t row : changes) {
        const double step = moments[row] - moments[row - 1];
        if (step < -longest || (step < 0 && row > 2 && moments[row] <= moments.front())) {
            pace.restartRow = pace.restartRow == 0 ? row : pace.restartRow;
        } else {
            (step > longest ? pauses : steps).push_back(step);
        }
    }
    // Samples that are stamped as they arrive, in packets, have many pauses that hold nearly all the time.
    if (pauses.size() >= 10 && 50 * pauses.size() > steps.size() &&
        sumOfSteps(pauses) > 4 * sumOfSteps(steps)) {
        steps.insert(steps.end(), pauses.begin(), pauses.end());
    }
    const double mean = std::abs(sumOfSteps(steps)) / static_cast<double>(steps.size());
    const double squares = std::inner_product(steps.begin(), steps.end(), steps.begin(), 0.0) /
                           static_cast<double>(steps.size());
    const double rowsPerChange =
        changes.size() > 1
            ? static_cast<double>(changes.back() - changes.front()) / static_cast<double>(changes.size() - 1)
            : static_cast<double>(std::max(changes.front(), moments.size() - changes.front()));
    pace.step = mean / rowsPerChange;
    pace.scatter = std::sqrt(std::max(0.0, squares / mean / mean - 1));
    return pace.step > 0 ? std::optional(pace) : std::nullopt;
}

/// In seconds from the first, in the direction in which the rows run.
std::vector<double> momentsOf(const std::vector<Stamp>& stamps, const TableOptions& options,
                              bool isNewestFirst) {
    // Where the order stays open, both readings give about the same steps.
    const DateOrder order = options.dateOrder.value_or(provenDateOrder(stamps).value_or(DateOrder::DayFirst));
    std::vector<double> moments;
    for (const Stamp& stamp : stamps) {
        const std::optional<double> seconds = stamp.secondsAfter(stamps.front(), order);
        if (!seconds) {
            throw ImportFault("its dates do not all exist with day and month in this order",
                              Setting::DateOrder);
        }
        moments.push_back(isNewestFirst ? -*seconds : *seconds);
    }
    return moments;
}

std::string inSeconds(double time) {
    return plainText(formatQuantity(time, units::second));
}

std::optional<double> statedIntervalOf(const Layout& layout, const HistoryColumns& columns,
                                       Findings& findings) {
    const double interval = layout.columns[columns.signal].sampleInterval.value_or(0);
    if (!(interval > 0)) {
        return std::nullopt;
    }
    if (layout.format == TableFormat::Plain) {
        findings.add("rate_from_header", "The samples are taken as {} apart, as the header says.",
                     inSeconds(interval));
    }
    return interval;
}

} // namespace

std::optional<double> sampleIntervalOf(const TableReader& table, const HistoryColumns& columns,
                                       const std::optional<Stamp>& last, std::size_t rows, Findings& findings,
                                       std::size_t restartLine) {
    if (!columns.clock || rows < 2) {
        return statedIntervalOf(table.layout(), columns, findings);
    }
    std::vector<Stamp> stamps;
    std::vector<std::size_t> lines;
    table.peekRows(
        [&](const DataRows& row) {
            if (const std::optional<Stamp> stamp = columns.clock->readableStampOf(row)) {
                stamps.push_back(*stamp);
                lines.push_back(row.row().line);
            } else if (stamps.empty()) {
                --rows;
            }
        },
        tableLimits::headLines);
    if (stamps.empty() || !last || rows < 2) {
        findings.add("time_unreadable",
                     "The first or the last rows have no readable time in {}, so it gives no sample rate.",
                     table.layout().nameOf(columns.clock->firstColumn()));
        return statedIntervalOf(table.layout(), columns, findings);
    }
    stamps.push_back(*last);
    std::vector<double> moments = momentsOf(stamps, table.options(), columns.isNewestFirst);
    const double span = moments.back();
    moments.pop_back();
    const std::optional<Pace> pace = paceOf(moments);
    if (!pace) {
        findings.add("time_stands_still",
                     "The time does not change in the first rows, so it gives no sample rate.");
        return std::nullopt;
    }
    const double mean = span / static_cast<double>(rows - 1);
    double interval = pace->step;
    restartLine = pace->restartRow > 0 ? lines[pace->restartRow] : restartLine;
    if (std::abs(mean - pace->step) <= 0.02 * pace->step && restartLine == 0) {
        // Stamps in whole seconds give the span to a second only.
        interval = std::ranges::adjacent_find(moments) == moments.end() ? mean : pace->step;
    } else if (restartLine > 0 || span < moments.back()) {
        findings.add(
            "clock_restarts",
            "The time goes back {}. The rows are taken in their order, {} apart as the first ones are.",
            restartLine > 0 ? fmt::format("at or shortly before line {}", restartLine)
                            : "before the last row",
            inSeconds(interval));
    } else {
        // The shorter duration is the safe one.
        interval = mean > 0 ? std::min(mean, pace->step) : pace->step;
        findings.add(
            "uneven_times",
            "The times are uneven: the first rows are {} apart, but all {} rows span {}. The interval is "
            "taken as {}; check the recorded duration.",
            inSeconds(pace->step), rows, plainText(formatDuration(span)), inSeconds(interval));
    }
    if (pace->scatter > 0.25) {
        findings.add("time_jitter",
                     "The steps of the time scatter by {:.0f} %. Their mean, {}, gives the sample rate.",
                     100 * pace->scatter, inSeconds(interval));
    }
    return interval / static_cast<double>(std::max<std::size_t>(1, columns.wrapped.size()));
}

} // namespace staylife
