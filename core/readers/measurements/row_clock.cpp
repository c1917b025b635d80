#include "core/readers/measurements/row_clock.h"

#include "core/base/calendar.h"
#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

std::string firstFilledCell(const TableReader& table, std::size_t column) {
    std::string cell;
    table.peekRows([&](const DataRows& rows) { cell = cell.empty() ? rows.row().cell(column) : cell; }, 20);
    return cell;
}

std::vector<double> firstNumbers(const TableReader& table, std::size_t column) {
    std::vector<double> numbers;
    table.peekRows([&](const DataRows& rows) { numbers.push_back(rows.number(column)); }, 200);
    return numbers;
}

/// As a time does; a row counter, which rises by 1, does not.
bool risesEvenly(const std::vector<double>& numbers) {
    if (numbers.size() < 4) {
        return false;
    }
    const double step = (numbers.back() - numbers.front()) / static_cast<double>(numbers.size() - 1);
    return step > 0 && step != 1 && std::ranges::adjacent_find(numbers, [step](double one, double next) {
                                        return !(std::abs(next - one - step) <= 0.3 * step);
                                    }) == numbers.end();
}

std::optional<std::size_t> nextIfNamed(const Layout& layout, std::optional<std::size_t> column,
                                       std::string_view names) {
    const bool isNamed =
        column && *column + 1 < layout.columns.size() &&
        std::ranges::count(split(names, ' '), asciiLower(layout.columns[*column + 1].name)) > 0;
    return isNamed ? std::optional(*column + 1) : std::nullopt;
}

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

/// Of several, the last before the signal.
std::optional<std::size_t> runningTimeColumn(const Layout& layout, std::optional<std::size_t> signal) {
    const std::vector<std::size_t> times = layout.numbersWhere([&](const DataColumn& one) {
        const bool hasTimeUnit = unitNamed(one.unit, Quantity::Time) != nullptr;
        const bool namesTime =
            one.mentions("time zeit tijd temps tempo tiempo xvalue elapsed epoch date datum millis") ||
            asciiLower(one.name) == "t" || asciiLower(one.name) == "t_s";
        const bool leads = &one == &layout.columns.front() && unitNamed(one.unit, Quantity::Speed) == nullptr;
        return (namesTime && (hasTimeUnit || one.unit.empty() || one.unit == "-")) || (leads && hasTimeUnit);
    });
    const auto after = std::ranges::lower_bound(times, signal.value_or(0));
    return times.empty() || layout.columns.size() == 1 ? std::optional<std::size_t>()
                                                       : after[after == times.begin() ? 0 : -1];
}

} // namespace

std::optional<RowClock> RowClock::find(const TableReader& table, std::string_view chosen, Findings& findings,
                                       std::optional<std::size_t> signal) {
    if (chosen.empty()) {
        return detect(table, signal, findings);
    }
    if (asciiLower(chosen) == "none") {
        return std::nullopt;
    }
    return startingAt(table, table.layout().find(chosen, Setting::TimeColumn), findings);
}

std::optional<RowClock> RowClock::detect(const TableReader& table, Column signal, Findings& findings) {
    const Layout& layout = table.layout();
    const Column running = runningTimeColumn(layout, signal);
    if (signal && running && unitNamed(layout.columns[*running].unit, Quantity::Time) != nullptr) {
        return startingAt(table, *running, findings);
    }
    if (const Column year = layout.named("year yyyy yy jahr jaar yr");
        year && layout.named("day tag dag dy dd")) {
        return startingAt(table, *year, findings);
    }
    const std::vector<std::size_t> dates =
        layout.numbersWhere([](const DataColumn& one) { return one.mentions("date datum yyyymmdd"); });
    if (!dates.empty() && parseCompactStamp(firstFilledCell(table, dates.front()))) {
        return startingAt(table, dates.front(), findings);
    }
    for (const bool needsDate : {true, false}) {
        for (std::size_t column = 0; column < layout.columns.size(); ++column) {
            if (layout.columns[column].kind == CellKind::Stamp &&
                (!needsDate || parseStamp(firstFilledCell(table, column)).value_or(Stamp{}).hasDate())) {
                return startingAt(table, column, findings);
            }
        }
    }
    if (running) {
        return startingAt(table, *running, findings);
    }
    if (layout.columns.size() > 1 && layout.columns.front().heading.empty() &&
        risesEvenly(firstNumbers(table, 0))) {
        return startingAt(table, 0, findings);
    }
    return std::nullopt;
}

RowClock RowClock::startingAt(const TableReader& table, std::size_t column, Findings& findings) {
    const Layout& layout = table.layout();
    const DataColumn& first = layout.columns.at(column);
    const std::string cell = firstFilledCell(table, column);
    const std::optional<Stamp> stamp = parseStamp(cell);
    const KnownUnit* unit = unitNamed(first.unit, Quantity::Time);
    RowClock clock;
    clock.m_month = layout.named("month monat maand mo mm");
    clock.m_day = layout.named("day tag dag dy dd");
    if (first.mentions("year yyyy yy jahr jaar yr") && cell.size() == 4 && clock.m_month && clock.m_day) {
        clock.m_year = column;
        clock.addTimeOfDay(table);
        return clock;
    }
    clock = {};
    if (stamp && !stamp->hasDate()) {
        clock.m_time = column;
    } else if (stamp ||
               (unit == nullptr && parseCompactStamp(cell) && (cell[0] == '2' || cell.starts_with("19")))) {
        clock.m_date = column;
        // A workbook gives a date the time 00:00.
        if ((stamp ? stamp : parseCompactStamp(cell)).value_or(Stamp{}).secondOfDay.value_or(0) == 0) {
            clock.addTimeOfDay(table);
        }
    } else {
        clock.countFrom(layout, column, plainNumber(cell, plainMarkOf(layout.numbers)).value_or(0), findings);
    }
    return clock;
}

void RowClock::countFrom(const Layout& layout, std::size_t column, double firstValue, Findings& findings) {
    // A spreadsheet counts the days from 1900.
    constexpr double spreadsheetDayOf1970 = 25569;
    const DataColumn& counter = layout.columns[column];
    m_elapsed = column;
    std::string_view taken = "seconds";
    if (const KnownUnit* unit = unitNamed(counter.unit, Quantity::Time)) {
        m_elapsedUnit = unit->unit.size;
        taken = {};
    } else if (counter.mentions("ms millis")) {
        m_elapsedUnit = 1e-3;
        taken = "milliseconds";
    } else if (counter.mentions("date datum") && firstValue > 15000 && firstValue < 80000) {
        m_elapsedUnit = secondsPerDay;
        m_origin = -spreadsheetDayOf1970 * secondsPerDay;
        taken = "a spreadsheet's days";
    } else if (firstValue > 1e8) {
        m_elapsedUnit = firstValue > 1e11 ? 1e-3 : 1;
        taken = firstValue > 1e11 ? "milliseconds since 1970" : "seconds since 1970";
    }
    if (!m_origin && firstValue * m_elapsedUnit > 1e8) {
        m_origin = 0;
    }
    if (!taken.empty() && !counter.mentions("s")) {
        findings.add("time_unit_assumed", "The time in {} names no unit, and is taken as {}.",
                     layout.nameOf(column), taken);
    }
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
    } else if (const Column time = layout.named("time hhmm zeit uhrzeit tijd"); time && time != m_date) {
        const std::vector<double> values = firstNumbers(table, *time);
        const auto isClock = [](double value) {
            return value >= 0 && value <= 2400 && value == std::floor(value) && std::fmod(value, 100) < 60;
        };
        m_hhmm = !values.empty() && std::ranges::all_of(values, isClock) && std::ranges::max(values) >= 100
                     ? time
                     : std::nullopt;
    }
}

bool RowClock::uses(std::size_t column) const {
    return std::ranges::count(std::array{m_date, m_time, m_year, m_month, m_day, m_hour, m_minute, m_second,
                                         m_hhmm, m_elapsed},
                              Column(column)) > 0;
}

std::size_t RowClock::firstColumn() const {
    return m_date.value_or(m_year.value_or(m_time.value_or(m_elapsed.value_or(0))));
}

std::optional<Stamp> RowClock::readableStampOf(const DataRows& rows) const {
    try {
        return stampOf(rows);
    } catch (const ImportFault&) {
        return std::nullopt;
    }
}

Stamp RowClock::stampOf(const DataRows& rows) const {
    Stamp stamp;
    if (m_elapsed) {
        stamp = m_origin ? Stamp{1970, 1, 1} : Stamp{};
        stamp.secondOfDay = rows.number(*m_elapsed) * m_elapsedUnit + m_origin.value_or(0);
        if (!(std::abs(*stamp.secondOfDay) < 1e11)) {
            rows.refuse(*m_elapsed, "is not a time", Setting::TimeColumn);
        }
    } else if (m_date) {
        stamp = stampIn(rows, *m_date, true);
    } else if (m_year && m_month && m_day) {
        stamp = {wholeNumber(rows, *m_year, 9999), wholeNumber(rows, *m_month, 12),
                 wholeNumber(rows, *m_day, 31)};
        if (!stamp.hasDate() || !stamp.timestamp(DateOrder::DayFirst)) {
            rows.refuse(*m_day, "is not a day of that month and year");
        }
    }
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
    }
    return stamp;
}

} // namespace staylife
