#include "core/base/calendar.h"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>

namespace staylife {

std::optional<double> timestampOf(int year, int month, int day) {
    if (year < 1800 || year > 2200 || month < 1 || month > 12 || day < 1 || day > 31) {
        return std::nullopt;
    }
    const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
    if (!date.ok()) {
        return std::nullopt;
    }
    return secondsPerDay * static_cast<double>(std::chrono::sys_days(date).time_since_epoch().count());
}

std::string formatDate(double timestamp) {
    // A chart's axis can be dragged beyond the calendar.
    const double day = std::clamp(std::floor(timestamp / secondsPerDay), -7e5, 2.9e6);
    const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(static_cast<int>(day)))};
    return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(date.year()),
                       static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
}

std::string formatTimestamp(double timestamp) {
    const double minutes = std::round(timestamp / 60);
    const auto ofDay = static_cast<int>(minutes - 1440 * std::floor(minutes / 1440));
    return fmt::format("{} {:02}:{:02}", formatDate(60 * minutes), ofDay / 60, ofDay % 60);
}

} // namespace staylife
