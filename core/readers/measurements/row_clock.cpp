#include "core/readers/measurements/row_clock.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace staylife {
namespace {

int wholeNumber(const DataRows& rows, std::size_t column, int most) {
    const double value = rows.number(column);
    if (!(value >= 0 && value <= most) || value != std::floor(value)) {
        rows.refuse(column, fmt::format("must be a whole number from 0 to {} in a date", most),
                    Setting::TimeColumn);
    }
    return static_cast<int>(value);
}

Stamp stampIn(const DataRows& rows, std::size_t column, bool needsDate) {
    const std::string_view cell = rows.row().cell(column);
    std::optional<Stamp> stamp = parseStamp(cell);
    stamp = stamp ? stamp : parseCompactStamp(cell);
    if (!stamp || (needsDate && !stamp->hasDate())) {
        rows.refuse(column, needsDate ? "is not a date" : "is not a time of day", Setting::TimeColumn);
    }
    return *stamp;
}

} // namespace

bool RowClock::uses(std::size_t column) const {
    return std::ranges::count(std::array{m_date, m_time, m_year, m_month, m_day, m_hour, m_minute, m_second,
                                         m_hhmm, m_hhmmss},
                              Column(column)) > 0 ||
           (m_count && m_count->column() == column);
}

std::size_t RowClock::firstColumn() const {
    return m_date.value_or(
        m_year.value_or(m_count ? m_count->column() : m_time.value_or(m_hhmmss.value_or(0))));
}

std::optional<Stamp> RowClock::readableStampOf(const DataRows& rows) const {
    try {
        return stampOf(rows);
    } catch (const ImportFault&) {
        return std::nullopt;
    }
}

std::vector<double> RowClock::firstSeconds(const TableReader& table, std::size_t most) const {
    std::vector<std::optional<Stamp>> ofRows;
    std::vector<Stamp> stamps;
    table.peekRows(
        [&](const DataRows& rows) {
            if (const std::optional<Stamp>& stamp = ofRows.emplace_back(readableStampOf(rows))) {
                stamps.push_back(*stamp);
            }
        },
        most);
    const DateOrder order =
        table.options().dateOrder.value_or(provenDateOrder(stamps).value_or(DateOrder::DayFirst));
    std::vector<double> seconds;
    seconds.reserve(ofRows.size());
    for (const std::optional<Stamp>& stamp : ofRows) {
        seconds.push_back(stamp ? stamp->secondsAfter(stamps.front(), order).value_or(NAN) : NAN);
    }
    return seconds;
}

Stamp RowClock::stampOf(const DataRows& rows) const {
    Stamp stamp;
    if (m_count) {
        stamp = m_count->stampOf(rows);
    } else if (m_date) {
        stamp = stampIn(rows, *m_date, true);
    } else if (m_year && m_month && m_day) {
        stamp = {wholeNumber(rows, *m_year, 9999), wholeNumber(rows, *m_month, 12),
                 wholeNumber(rows, *m_day, 31)};
        if (!stamp.hasDate() || !stamp.timestamp(DateOrder::DayFirst)) {
            rows.refuse(*m_day, "is not a day of that month and year");
        }
    }
    const double ofDays = m_count ? stamp.secondOfDay.value_or(0) : 0;
    if (m_time) {
        stamp.secondOfDay = stampIn(rows, *m_time, false).secondOfDay;
    } else if (m_hour) {
        stamp.secondOfDay = 3600 * (wholeNumber(rows, *m_hour, 24) - (m_hourIsEnd ? 1 : 0)) +
                            60 * (m_minute ? wholeNumber(rows, *m_minute, 60) % 60 : 0);
        if (const double seconds = m_second ? rows.number(*m_second) : 0; seconds >= 0 && seconds < 61) {
            *stamp.secondOfDay += seconds;
        }
    } else if (m_hhmm) {
        const int digits = wholeNumber(rows, *m_hhmm, 2400);
        stamp.secondOfDay = 3600 * (digits / 100) + 60 * (digits % 100);
    } else if (m_hhmmss) {
        const double digits = rows.number(*m_hhmmss);
        if (!(digits >= 0 && digits <= 240000)) {
            rows.refuse(*m_hhmmss, "is not a time of day", Setting::TimeColumn);
        }
        stamp.secondOfDay = 3600 * std::floor(digits / 10000) +
                            60 * std::fmod(std::floor(digits / 100), 100) + std::fmod(digits, 100);
    } else {
        return stamp;
    }
    stamp.secondOfDay = ofDays + stamp.secondOfDay.value_or(0);
    return stamp;
}

} // namespace staylife
