#pragma once

#include <cstddef>
#include <vector>

namespace staylife {

/// One to three axes of a sensor as they were logged, with a time in seconds for each row.
struct StampedRecord {
    std::vector<double> times{};
    std::vector<std::vector<double>> axes{};
};

/// What had to be done to the times of a record.
struct TimingRepairs {
    bool wasReversed = false;
    bool wasResampled = false;
    bool hadCoarseStamps = false; ///< Several rows to a stamp, so the rows count as evenly spaced.
    std::size_t pieces = 1;       ///< Between long pauses and restarts of the clock. The longest is used.
    double filledShare = 0;       ///< Of the samples, in shorter gaps.
};

/// A record at a constant interval, without its mean and its drift.
struct EvenRecord {
    double interval = 0;
    std::vector<std::vector<double>> axes{};
    std::vector<double> clippedAt{}; ///< The times from its start at which the sensor stood at its limit.
    TimingRepairs repairs{};

    [[nodiscard]] std::size_t size() const { return axes.empty() ? 0 : axes.front().size(); }
    [[nodiscard]] double duration() const { return interval * static_cast<double>(size()); }
};

/// Empty if the time does not advance.
[[nodiscard]] EvenRecord evenRecordOf(StampedRecord record);

} // namespace staylife
