#include "core/readers/measurements/row_clock.h"

#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/delimited/limits.h"

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

std::string firstFilledCell(const TableReader& table, std::size_t column) {
    std::string cell;
    table.peekRows([&](const DataRows& rows) { cell = cell.empty() ? rows.row().cell(column) : cell; }, 20);
    return cell;
}

constexpr std::string_view yearNames = "year yyyy yy jahr jaar yr vuosi år année annee año anno";

std::optional<std::size_t> nextIfNamed(const Layout& layout, std::optional<std::size_t> column,
                                       std::string_view names) {
    const bool isNamed =
        column && *column + 1 < layout.columns.size() && isOneOf(layout.columns[*column + 1].name, names);
    return isNamed ? std::optional(*column + 1) : std::nullopt;
}

/// Single letters count only beside the year.
std::optional<std::size_t> monthColumn(const Layout& layout) {
    const std::optional<std::size_t> month =
        layout.named("month monat maand mo mm kk kuukausi månad mois mes");
    return month ? month : nextIfNamed(layout, layout.named(yearNames), "m");
}

std::optional<std::size_t> dayColumn(const Layout& layout) {
    const std::optional<std::size_t> day = layout.named("day tag dag dy pv päivä jour dia día");
    const std::optional<std::size_t> next = nextIfNamed(layout, monthColumn(layout), "d dd");
    return day || next ? day.value_or(next.value_or(0)) : layout.named("dd");
}

bool isCompactDate(std::string_view cell) {
    return (cell.starts_with('2') || cell.starts_with("19")) && parseCompactStamp(cell);
}

/// Under any heading, if each of the first cells is such a stamp and they differ. A date alone must come
/// first.
bool holdsCompactStamps(const TableReader& table, std::size_t column) {
    constexpr std::size_t withHour = 10;
    std::vector<std::string_view> cells;
    table.peekRows([&](const DataRows& rows) { cells.push_back(rows.row().cell(column)); }, 20);
    return cells.size() > 1 && std::ranges::all_of(cells, isCompactDate) && cells.front() != cells.back() &&
           (column == 0 || cells.front().size() >= withHour) &&
           !isOneOf(table.layout().columns[column].name, "id no nr");
}

/// Whole days, whose times stand in another column.
bool holdsSpreadsheetDates(const TableReader& table, std::size_t column) {
    const std::vector<double> days = firstNumbers(table, column);
    return !days.empty() && std::ranges::all_of(days, [](double one) {
        return isSpreadsheetDay(one) && one == std::floor(one);
    });
}

/// Whether the first cells are times such as 0130 or, if `perMinute` is 100, 013059.5.
bool holdsClockDigits(const TableReader& table, std::size_t column, double perMinute) {
    const std::vector<double> values = firstNumbers(table, column);
    const auto isClock = [perMinute](double value) {
        return value >= 0 && value <= 2400 * perMinute && std::fmod(value / perMinute, 100) < 60 &&
               (perMinute == 1 ? value == std::floor(value) : std::fmod(value, 100) < 60);
    };
    return !values.empty() && std::ranges::all_of(values, isClock) &&
           std::ranges::max(values) >= 100 * perMinute;
}

/// Of several, the last before the signal.
std::optional<std::size_t> runningTimeColumn(const Layout& layout, std::optional<std::size_t> signal) {
    const std::vector<std::size_t> times = layout.numbersWhere([&](const DataColumn& one) {
        const bool hasTimeUnit = unitNamed(one.unit, Quantity::Time) != nullptr;
        const bool hasNoUnit =
            one.unit.empty() || one.unit == "-" || mentions(one.unit, "utc epoch unix since");
        const bool leads = &one == &layout.columns.front() && unitNamed(one.unit, Quantity::Speed) == nullptr;
        return ((namesTime(one) || (leads && isOneOf(one.name, "ts ticks ns us ms"))) &&
                (hasTimeUnit || hasNoUnit)) ||
               (leads && hasTimeUnit);
    });
    const auto after = std::ranges::lower_bound(times, signal.value_or(0));
    return times.empty() || layout.columns.size() == 1 ? std::optional<std::size_t>()
                                                       : after[after == times.begin() ? 0 : -1];
}

/// By its values alone.
std::optional<std::size_t> unnamedClockColumn(const TableReader& table) {
    constexpr std::size_t mostTried = 12;
    const Layout& layout = table.layout();
    for (std::size_t column = 0; column < std::min(mostTried, layout.columns.size()); ++column) {
        const DataColumn& one = layout.columns[column];
        if (one.mentions("hhmmss") || (one.unit.empty() && holdsCompactStamps(table, column))) {
            return column;
        }
    }
    const std::vector<double> first = firstNumbers(table, 0, tableLimits::headLines);
    const DataColumn& front = layout.columns.front();
    const bool isTime =
        (front.unit.empty() && runsLikeUnixTime(first)) || (front.heading.empty() && runsLikeTime(first));
    return isTime ? std::optional<std::size_t>(0) : std::nullopt;
}

/// The column at which the clock starts, the surest signs first.
std::optional<std::size_t> clockColumn(const TableReader& table, std::optional<std::size_t> signal) {
    const Layout& layout = table.layout();
    const std::optional<std::size_t> running = runningTimeColumn(layout, signal);
    if (signal && running && unitNamed(layout.columns[*running].unit, Quantity::Time) != nullptr) {
        return running;
    }
    if (const std::optional<std::size_t> year = layout.named(yearNames); year && dayColumn(layout)) {
        return year;
    }
    const std::vector<std::size_t> dates = layout.numbersWhere(
        [](const DataColumn& one) { return one.mentions("date datum yyyymmdd aaaammjj"); });
    if (!dates.empty() && (parseCompactStamp(firstFilledCell(table, dates.front())) ||
                           holdsSpreadsheetDates(table, dates.front()))) {
        return dates.front();
    }
    for (const bool needsDate : {true, false}) {
        for (std::size_t column = 0; column < layout.columns.size(); ++column) {
            if (layout.columns[column].kind == CellKind::Stamp &&
                (!needsDate || parseStamp(firstFilledCell(table, column)).value_or(Stamp{}).hasDate())) {
                return column;
            }
        }
    }
    if (running || layout.columns.size() == 1) {
        return running;
    }
    return unnamedClockColumn(table);
}

} // namespace

bool namesTime(const DataColumn& column) {
    return column.mentions("time zeit tijd tid aika czas temps tempo tiempo xvalue elapsed epoch date datum "
                           "millis stamp время") ||
           isOneOf(column.name, "t t_s micros nanos");
}

std::optional<RowClock> RowClock::find(const TableReader& table, std::string_view chosen, Findings& findings,
                                       std::optional<std::size_t> signal) {
    if (asciiLower(chosen) == "none") {
        return std::nullopt;
    }
    const Column column =
        chosen.empty() ? clockColumn(table, signal) : table.layout().find(chosen, Setting::TimeColumn);
    return column ? std::optional(startingAt(table, *column, signal.has_value(), findings)) : std::nullopt;
}

RowClock RowClock::startingAt(const TableReader& table, std::size_t column, bool isOfSignal,
                              Findings& findings) {
    const Layout& layout = table.layout();
    const DataColumn& first = layout.columns.at(column);
    const std::string cell = firstFilledCell(table, column);
    // Eight digits may happen to make a date.
    const std::optional<Stamp> stamp = kindOf(cell) == CellKind::Stamp ? parseStamp(cell) : std::nullopt;
    const bool hasUnit =
        unitNamed(first.unit, Quantity::Time) != nullptr || table.options().timeUnit != nullptr;
    RowClock clock;
    if (first.mentions(yearNames) && cell.size() == 4 && monthColumn(layout) && dayColumn(layout)) {
        clock.m_year = column;
        clock.m_month = monthColumn(layout);
        clock.m_day = dayColumn(layout);
        clock.addTimeOfDay(table);
    } else if (stamp && !stamp->hasDate()) {
        clock.m_time = column;
    } else if (stamp || (!hasUnit && isCompactDate(cell))) {
        clock.m_date = column;
        // A workbook gives a date the time 00:00. AEMET's other times are those of the day's extremes.
        if ((stamp ? stamp : parseCompactStamp(cell)).value_or(Stamp{}).secondOfDay.value_or(0) == 0 &&
            layout.format != TableFormat::Aemet) {
            clock.addTimeOfDay(table);
        }
    } else if (first.mentions("hhmmss") ||
               (!hasUnit && cell.starts_with('0') && cell.substr(0, cell.find_first_of(".,")).size() == 6 &&
                holdsClockDigits(table, column, 100))) {
        clock.m_hhmmss = column;
    } else {
        if (clock.m_count.emplace(table, column, isOfSignal, findings).isDated() &&
            holdsSpreadsheetDates(table, column)) {
            clock.addTimeOfDay(table);
        }
    }
    return clock;
}

void RowClock::addTimeOfDay(const TableReader& table) {
    const Layout& layout = table.layout();
    for (std::size_t column = 0; column < layout.columns.size(); ++column) {
        if (layout.columns[column].kind == CellKind::Stamp &&
            !parseStamp(firstFilledCell(table, column)).value_or(Stamp{.year = 1}).hasDate()) {
            m_time = column;
            return;
        }
    }
    m_hour = layout.named("hour hh stunde uur hr h");
    if (m_hour) {
        m_minute = nextIfNamed(layout, m_hour, "minute minuut min mm mn mi");
        m_second = nextIfNamed(layout, m_minute, "second sekunde sec ss s");
        m_hourIsEnd = layout.format == TableFormat::Knmi || layout.format == TableFormat::Epw ||
                      std::ranges::count(firstNumbers(table, *m_hour), 24) > 0;
    } else if (const Column time = layout.named("time hhmm hhmmss zeit uhrzeit tijd");
               time && time != m_date) {
        // Six digits have seconds, even if the first are zeros.
        const bool hasSeconds =
            layout.columns[*time].mentions("hhmmss") || firstFilledCell(table, *time).size() == 6;
        if (!hasSeconds && holdsClockDigits(table, *time, 1)) {
            m_hhmm = time;
        } else if (holdsClockDigits(table, *time, 100) || layout.columns[*time].mentions("hhmmss")) {
            m_hhmmss = time;
        }
    }
}

} // namespace staylife
