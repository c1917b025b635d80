#include "core/solvers/identification/even_record.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

namespace staylife {
namespace {

/// The step forwards or backwards that is as often exceeded as not, if each counts by its length. So stamps
/// that repeat or come in bursts give their tick. The few longest are left out, as they may be pauses.
double usualTick(std::span<const double> times) {
    std::vector<double> steps;
    for (std::size_t row = 1; row < std::min<std::size_t>(times.size(), 50000); ++row) {
        if (times[row] != times[row - 1]) {
            steps.push_back(times[row] - times[row - 1]);
        }
    }
    std::ranges::sort(steps, {}, [](double step) { return std::abs(step); });
    steps.resize(steps.size() - steps.size() / 100 - (steps.size() > 10 ? 3 : 0));
    double rest = std::abs(std::reduce(steps.begin(), steps.end())) / 2;
    const auto middle =
        std::ranges::find_if(steps, [&rest](double step) { return (rest -= std::abs(step)) <= 0; });
    return middle == steps.end() ? 0 : std::copysign(*middle, std::reduce(steps.begin(), steps.end()));
}

/// Returns how many pieces there were.
std::size_t keepLongestPiece(StampedRecord& record, double tick) {
    const std::vector<double>& times = record.times;
    const double span =
        std::min(std::ranges::max(times) - std::ranges::min(times), tick * static_cast<double>(times.size()));
    const double longestGap = std::max(5 * tick, 0.02 * span);
    std::size_t pieces = 0;
    std::ptrdiff_t bestFrom = 0;
    std::ptrdiff_t bestEnd = 0;
    for (std::size_t from = 0, end = 1; end <= times.size(); ++end) {
        if (end == times.size() || times[end] - times[end - 1] > longestGap ||
            times[end] - times[end - 1] < -5 * tick) {
            if (static_cast<std::ptrdiff_t>(end - from) > bestEnd - bestFrom) {
                bestFrom = static_cast<std::ptrdiff_t>(from);
                bestEnd = static_cast<std::ptrdiff_t>(end);
            }
            from = end;
            ++pieces;
        }
    }
    const auto cut = [&](std::vector<double>& values) {
        values.erase(values.begin() + bestEnd, values.end());
        values.erase(values.begin(), values.begin() + bestFrom);
    };
    cut(record.times);
    std::ranges::for_each(record.axes, cut);
    return pieces;
}

/// Whether over a fifth of the rows share a stamp with the one before, or nearly so.
bool areCoarse(std::span<const double> times, double tick) {
    std::size_t repeats = 0;
    for (std::size_t row = 1; row < times.size(); ++row) {
        repeats += times[row] - times[row - 1] < 0.1 * tick ? 1 : 0;
    }
    return 5 * repeats > times.size();
}

bool areEven(std::span<const double> times, double interval) {
    for (std::size_t row = 0; row < times.size(); ++row) {
        if (std::abs(times[row] - interval * static_cast<double>(row)) > 0.25 * interval) {
            return false;
        }
    }
    return true;
}

/// From the first change of the stamp to the last, since the rows before and after fill only a part of a
/// tick.
double intervalOfCoarseStamps(std::span<const double> times) {
    const auto first = std::ranges::upper_bound(times, times.front());
    const auto last = std::ranges::lower_bound(times, times.back());
    return last > first ? (*last - *first) / static_cast<double>(last - first) : 0;
}

/// A sensor at its limit gives that one value far more often than the next one inside it.
void addClippedTimes(std::span<const double> axis, std::span<const double> times,
                     std::vector<double>& clippedAt) {
    const auto [least, most] = std::ranges::minmax(axis);
    for (const double limit : {least, most}) {
        if (std::ranges::count(axis, limit) < 8 || least == most) {
            continue;
        }
        double next = least + most - limit;
        for (const double value : axis) {
            next = value != limit && std::abs(value - limit) < std::abs(next - limit) ? value : next;
        }
        const bool isClipped = std::ranges::count(axis, limit) > 4 * std::ranges::count(axis, next);
        for (std::size_t row = 0; isClipped && row < axis.size(); ++row) {
            if (axis[row] == limit) {
                clippedAt.push_back(times[row]);
            }
        }
    }
}

/// Takes off gravity and a slow tilt, as the straight line of least squares.
void removeTrend(std::vector<double>& axis, std::span<const double> times) {
    const auto count = static_cast<double>(axis.size());
    const double meanTime = std::reduce(times.begin(), times.end()) / count;
    const double mean = std::reduce(axis.begin(), axis.end()) / count;
    double moment = 0;
    double spread = 0;
    for (std::size_t row = 0; row < axis.size(); ++row) {
        moment += (times[row] - meanTime) * (axis[row] - mean);
        spread += (times[row] - meanTime) * (times[row] - meanTime);
    }
    const double slope = moment / spread;
    for (std::size_t row = 0; row < axis.size(); ++row) {
        axis[row] -= mean + slope * (times[row] - meanTime);
    }
}

/// A cubic between two rows, with the slopes through their neighbours. Those stay bounded however close two
/// stamps lie.
double interpolated(std::span<const double> axis, std::span<const double> times, std::size_t row,
                    double time) {
    const std::size_t before = row - std::min<std::size_t>(row, 1);
    const std::size_t after = std::min(row + 2, axis.size() - 1);
    const double step = times[row + 1] - times[row];
    const double along = (time - times[row]) / step;
    const double rise = axis[row + 1] - axis[row];
    const double first = (axis[row + 1] - axis[before]) * step / (times[row + 1] - times[before]);
    const double second = (axis[after] - axis[row]) * step / (times[after] - times[row]);
    return axis[row] +
           along * (first + along * (3 * rise - 2 * first - second + along * (first + second - 2 * rise)));
}

/// A gap is filled with rest, which keeps the phase of what follows.
void resample(const StampedRecord& record, EvenRecord& even) {
    const std::vector<double>& times = record.times;
    const auto count = static_cast<std::size_t>(times.back() / even.interval);
    even.axes.assign(record.axes.size(), std::vector<double>(count));
    std::size_t filled = 0;
    for (std::size_t sample = 0, row = 0; sample < count; ++sample) {
        const double time = even.interval * static_cast<double>(sample);
        while (times[row + 1] <= time) {
            ++row;
        }
        const bool isInGap = times[row + 1] - times[row] > 4.5 * even.interval;
        filled += isInGap ? 1 : 0;
        for (std::size_t axis = 0; axis < record.axes.size() && !isInGap; ++axis) {
            even.axes[axis][sample] = interpolated(record.axes[axis], times, row, time);
        }
    }
    even.repairs.wasResampled = true;
    even.repairs.filledShare =
        static_cast<double>(filled) / static_cast<double>(std::max<std::size_t>(count, 1));
}

} // namespace

EvenRecord evenRecordOf(StampedRecord record) {
    EvenRecord even;
    std::vector<double>& times = record.times;
    const double signedTick = usualTick(times);
    const double tick = std::abs(signedTick);
    if (tick == 0) {
        return even;
    }
    if (signedTick < 0) {
        std::ranges::reverse(times);
        std::ranges::for_each(record.axes, std::ranges::reverse);
        even.repairs.wasReversed = true;
    }
    even.repairs.pieces = keepLongestPiece(record, tick);
    // Stamps may overtake each other by their jitter, while the rows stay in order.
    if (!std::ranges::is_sorted(times)) {
        std::ranges::sort(times);
    }
    std::ranges::transform(times, times.begin(),
                           [start = times.front()](double time) { return time - start; });
    even.repairs.hadCoarseStamps = areCoarse(times, tick);
    even.interval = even.repairs.hadCoarseStamps ? intervalOfCoarseStamps(times)
                                                 : times.back() / static_cast<double>(times.size() - 1);
    if (!(even.interval > 0)) {
        return {};
    }
    for (std::size_t row = 0; even.repairs.hadCoarseStamps && row < times.size(); ++row) {
        times[row] = even.interval * static_cast<double>(row);
    }
    for (std::vector<double>& axis : record.axes) {
        addClippedTimes(axis, times, even.clippedAt);
        removeTrend(axis, times);
    }
    std::ranges::sort(even.clippedAt);
    if (areEven(times, even.interval)) {
        even.axes = std::move(record.axes);
    } else {
        even.interval = std::clamp(tick, even.interval / 2, even.interval);
        resample(record, even);
    }
    return even;
}

} // namespace staylife
