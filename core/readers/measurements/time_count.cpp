#include "core/readers/measurements/time_count.h"

#include "core/base/calendar.h"
#include "core/base/number_format.h"
#include "core/readers/delimited/column_units.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace staylife {
namespace {

struct Tick {
    double seconds;
    std::string_view name;
    std::string_view words{}; ///< By which a heading names it.
};

constexpr Tick secondTick{1, "seconds", "s sec secs second sekund"};
constexpr Tick milliTick{1e-3, "milliseconds", "ms msec millis"};
constexpr Tick microTick{1e-6, "microseconds", "us µs usec micros"};
constexpr Tick nanoTick{1e-9, "nanoseconds", "ns nsec nanos"};

/// From 1973 to 2191.
bool isUnixTime(double seconds) {
    return seconds > 1e8 && seconds < 7e9;
}

std::vector<double> stepsOf(const std::vector<double>& numbers) {
    std::vector<double> steps;
    for (std::size_t index = 1; index < numbers.size(); ++index) {
        if (const double step = numbers[index] - numbers[index - 1]; std::isfinite(step)) {
            steps.push_back(step);
        }
    }
    return steps;
}

/// The middle size of those that are not zero.
double usualStepOf(std::vector<double> steps) {
    std::erase(steps, 0);
    std::ranges::sort(steps, {}, [](double step) { return std::abs(step); });
    return steps.empty() ? 0 : std::abs(steps[(steps.size() - 1) / 2]);
}

bool isWholeMinutes(double seconds) {
    return seconds >= 58 && std::abs(std::remainder(seconds, 60)) <= 2;
}

std::optional<double> unitInName(const DataColumn& column) {
    for (const Tick& tick : {nanoTick, microTick, milliTick, secondTick, Tick{60, {}, "minutes mins"},
                             Tick{3600, {}, "hours hrs stunden"}, Tick{secondsPerDay, {}, "days"}}) {
        if (column.mentions(tick.words) || mentions(column.unit, tick.words)) {
            return tick.seconds;
        }
    }
    return std::nullopt;
}

/// A device's time since it was switched on can have the same size, but its rows would be hours apart.
std::optional<Tick> unixTick(double first, double step, bool isOfSignal) {
    for (const Tick& tick : {secondTick, milliTick, microTick, nanoTick}) {
        const double apart = step * tick.seconds;
        if (isUnixTime(first * tick.seconds) && (!isOfSignal || apart <= 600 || isWholeMinutes(apart))) {
            return tick;
        }
    }
    return std::nullopt;
}

/// Our rule for whole numbers: the coarsest unit that gives a likely sample rate.
Tick tickSinceStart(const Layout& layout, double step) {
    if (step != std::floor(step) || step < 2 || (std::fmod(step, 60) == 0 && step <= secondsPerDay)) {
        return secondTick;
    }
    if (step >= 1000) {
        return step >= 1e6 ? nanoTick : microTick;
    }
    const bool isOfMotion = std::ranges::any_of(layout.columns, [](const DataColumn& one) {
        return unitNamed(one.unit, Quantity::Acceleration) != nullptr;
    });
    return isOfMotion ? milliTick : secondTick;
}

} // namespace

std::vector<double> firstNumbers(const TableReader& table, std::size_t column, std::size_t most) {
    std::vector<double> numbers;
    table.peekRows([&](const DataRows& rows) { numbers.push_back(rows.number(column)); }, most);
    return numbers;
}

bool runsLikeTime(const std::vector<double>& numbers) {
    const std::vector<double> steps = stepsOf(numbers);
    const double usual = usualStepOf(steps);
    const auto shareWithin = [&](double least, double most) {
        const auto count = std::ranges::count_if(
            steps, [&](double step) { return step >= least * usual && step <= most * usual; });
        return static_cast<double>(count) / static_cast<double>(steps.size());
    };
    if (steps.size() < 3 || usual == 0 || std::ranges::count(steps, 1) == std::ssize(steps)) {
        return false;
    }
    return shareWithin(0.7, 1.3) == 1 ||
           (steps.size() >= 19 && shareWithin(0, INFINITY) >= 0.94 && shareWithin(0.4, 2.1) >= 0.8);
}

bool runsLikeUnixTime(const std::vector<double>& numbers) {
    const std::vector<double> steps = stepsOf(numbers);
    const double usual = usualStepOf(steps);
    const bool keepsDirection = std::ranges::all_of(steps, [](double step) { return step >= 0; }) ||
                                std::ranges::all_of(steps, [](double step) { return step <= 0; });
    return steps.size() > 1 && usual > 0 && keepsDirection && unixTick(numbers.front(), usual, true);
}

TimeCount::TimeCount(const TableReader& table, std::size_t column, bool isOfSignal, Findings& findings)
    : m_column(column), m_decimalMark(plainMarkOf(table.layout().numbers)) {
    // A spreadsheet counts the days from 1900.
    constexpr double spreadsheetDayOf1970 = 25569;
    const Layout& layout = table.layout();
    const DataColumn& counter = layout.columns[column];
    std::vector<double> numbers = firstNumbers(table, column);
    std::erase_if(numbers, [](double one) { return std::isnan(one); });
    const double first = numbers.empty() ? 0 : numbers.front();
    const double step = usualStepOf(stepsOf(numbers));
    const KnownUnit* unit = table.options().timeUnit != nullptr ? table.options().timeUnit
                                                                : unitNamed(counter.unit, Quantity::Time);
    const std::optional<double> stated = unit != nullptr ? unit->unit.size : unitInName(counter);
    // As seconds, such small steps would be of over 50 kHz.
    const bool countsDays =
        stated ? *stated == secondsPerDay
               : counter.mentions("date datum") || (step > 0 && step < (isOfSignal ? 2e-5 : 1.5));
    std::string taken;
    m_unit = stated.value_or(1);
    if (countsDays && isSpreadsheetDay(first)) {
        m_unit = secondsPerDay;
        startOnDayOf((first - spreadsheetDayOf1970) * secondsPerDay, -spreadsheetDayOf1970 * secondsPerDay);
        taken = "a spreadsheet's days";
    } else if (!stated && first > 1e17 && first < 9e17) {
        // Windows and .NET count these from the years 1601 and 1.
        m_unit = 1e-7;
        taken = "tenths of microseconds";
    } else if (const std::optional<Tick> tick =
                   stated ? Tick{*stated, {}} : unixTick(first, step, isOfSignal);
               tick && isUnixTime(first * tick->seconds)) {
        m_unit = tick->seconds;
        startOnDayOf(first * m_unit, 0);
        taken = std::string(tick->name) + " since 1970";
    } else if (!stated) {
        const Tick likely = isOfSignal ? tickSinceStart(layout, step) : secondTick;
        m_unit = likely.seconds;
        taken = likely.name;
    }
    if (!stated) {
        findings.add("time_unit_assumed", "The time in {} names no unit, and is taken as {}{}.",
                     layout.nameOf(column), taken,
                     step > 0 ? ", with steps of " + plainText(formatDuration(step * m_unit)) : "");
    }
}

/// `origin` is the moment at which the count is zero.
void TimeCount::startOnDayOf(double timestamp, double origin) {
    const double midnight = secondsPerDay * std::floor(timestamp / secondsPerDay);
    m_firstDay = parseStamp(formatDate(midnight)).value_or(Stamp{});
    m_ticksBefore = m_unit < 1 ? std::llround(midnight - origin) * std::llround(1 / m_unit)
                               : std::llround((midnight - origin) / m_unit);
}

/// The whole part is subtracted exactly, before the fraction is added.
double TimeCount::ticksIn(const DataRows& rows) const {
    const std::string_view cell = rows.row().cell(m_column);
    const char* const end = cell.data() + cell.size();
    std::int64_t whole = 0;
    const auto [stop, error] = std::from_chars(end - cell.size(), end, whole);
    const std::string_view rest(stop, end);
    const bool isPlain =
        rest.empty() || (rest[0] == m_decimalMark && std::ranges::all_of(rest.substr(1), isDigit));
    if (error != std::errc{} || whole <= 0 || !isPlain || m_ticksBefore == 0) {
        return rows.number(m_column) - static_cast<double>(m_ticksBefore);
    }
    return static_cast<double>(whole - m_ticksBefore) + plainNumber(rest, m_decimalMark).value_or(0);
}

Stamp TimeCount::stampOf(const DataRows& rows) const {
    Stamp stamp = m_firstDay;
    const double seconds = ticksIn(rows) * m_unit;
    if (!(std::abs(seconds) < 1e11)) {
        rows.refuse(m_column, "is not a time", Setting::TimeColumn);
    }
    // Days that are printed to ten decimals miss the full second.
    stamp.secondOfDay = m_unit == secondsPerDay ? std::round(seconds * 1e4) / 1e4 : seconds;
    return stamp;
}

} // namespace staylife
