#pragma once

#include <optional>
#include <string>

namespace staylife {

/// A moment is in seconds since 1970-01-01 00:00, in whatever time zone its file uses.
inline constexpr double secondsPerDay = 86400;

/// The start of that day; nothing if there is no such day between the years 1800 and 2200.
[[nodiscard]] std::optional<double> timestampOf(int year, int month, int day);

/// "2011-12-19", and "2011-12-19 14:30" to the nearest minute.
[[nodiscard]] std::string formatDate(double timestamp);
[[nodiscard]] std::string formatTimestamp(double timestamp);

} // namespace staylife
