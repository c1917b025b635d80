#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace staylife {

enum class DateOrder : std::uint8_t { DayFirst, MonthFirst, YearFirst };

/// A date, a time of day, or both, as it is written.
struct Stamp {
    int year = 0; ///< Zero without a date.
    int month = 0;
    int day = 0;
    bool orderIsOpen = false;            ///< As in 09/01/2016, which is held day first.
    std::optional<double> secondOfDay{}; ///< With any offset from UTC taken off.
    bool yearMayLead = false;            ///< As in 21-03-14.

    [[nodiscard]] bool hasDate() const { return year != 0; }
    /// Nothing if the calendar has no such day.
    [[nodiscard]] std::optional<double> timestamp(DateOrder order) const;
    /// Keeps the nanoseconds, which a difference of two timestamps loses.
    [[nodiscard]] std::optional<double> secondsAfter(const Stamp& earlier, DateOrder order) const;
};

/// Reads `2022-03-07T16:41:30.6+01:00`, `7.3.2022 16:41`, `03/07/22 4:41 PM`, `7 Mar 2022`, `16:41:30,5`,
/// `20220307T164130` and `125:00:30`.
[[nodiscard]] std::optional<Stamp> parseStamp(std::string_view text);

/// Reads `20220307`, with hour, minute and second as further pairs of digits, and any fraction of the second.
[[nodiscard]] std::optional<Stamp> parseCompactStamp(std::string_view text);

/// The order in which all these dates exist or, if both do, in which they follow each other far more
/// closely. Nothing if that leaves it open.
[[nodiscard]] std::optional<DateOrder> provenDateOrder(std::span<const Stamp> stamps);

} // namespace staylife
