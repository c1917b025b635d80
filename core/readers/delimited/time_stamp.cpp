#include "core/readers/delimited/time_stamp.h"

#include "core/base/calendar.h"
#include "core/base/text.h"
#include "core/readers/delimited/rows.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>

namespace staylife {
namespace {

constexpr std::array dateOrders{DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst};

struct Digits {
    int value = 0;
    std::size_t count = 0;
};

class StampScanner {
public:
    explicit StampScanner(std::string_view text) : m_rest(text) {}

    [[nodiscard]] bool atEnd() const { return m_rest.empty(); }

    bool take(std::string_view text) {
        const bool found = m_rest.starts_with(text);
        m_rest.remove_prefix(found ? text.size() : 0);
        return found;
    }

    std::string_view takeAnyOf(std::string_view characters) {
        const std::string_view taken = m_rest.substr(0, m_rest.find_first_not_of(characters));
        m_rest.remove_prefix(taken.size());
        return taken;
    }

    std::string_view word() { return takeAnyOf("abcdefghijklmnopqrstuvwxyzäé"); }

    Digits digits(std::size_t most) {
        Digits number;
        for (; number.count < most && !atEnd() && isDigit(m_rest.front()); ++number.count) {
            number.value = 10 * number.value + (m_rest.front() - '0');
            m_rest.remove_prefix(1);
        }
        return number;
    }

private:
    std::string_view m_rest;
};

/// In English, German or Dutch; zero for another word.
int monthNamed(std::string_view word) {
    constexpr std::array<std::string_view, 12> names{
        "jan", "feb",    "mar mär mrz mrt maa", "apr", "may mai mei", "jun", "jul", "aug", "sep", "oct okt",
        "nov", "dec dez"};
    for (std::size_t month = 0; month < names.size(); ++month) {
        if (std::ranges::any_of(split(names.at(month), ' '),
                                [&](std::string_view name) { return word.starts_with(name); })) {
            return static_cast<int>(month) + 1;
        }
    }
    return 0;
}

/// Two digits are read as POSIX does: 69 is 1969, and 68 is 2068.
int fullYear(Digits year) {
    if (year.count == 2) {
        return year.value + (year.value < 69 ? 2000 : 1900);
    }
    return year.count == 4 ? year.value : 0;
}

void skipWeekday(StampScanner& scanner) {
    constexpr std::array<std::string_view, 7> days{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};
    StampScanner ahead = scanner;
    if (std::ranges::find(days, ahead.word().substr(0, 3)) != days.end()) {
        ahead.takeAnyOf(", ");
        scanner = ahead;
    }
}

std::optional<Stamp> takeDate(StampScanner& scanner) {
    skipWeekday(scanner);
    if (const std::string_view name = scanner.word(); !name.empty()) {
        scanner.takeAnyOf(".- ");
        const int day = scanner.digits(2).value;
        scanner.takeAnyOf(",- ");
        return Stamp{fullYear(scanner.digits(4)), monthNamed(name), day};
    }
    const Digits first = scanner.digits(4);
    const std::string_view mark = scanner.takeAnyOf("-/. ");
    if (const std::string_view name = scanner.word(); !name.empty()) {
        scanner.takeAnyOf("-/., ");
        const Digits last = scanner.digits(4);
        return first.count == 4 ? Stamp{first.value, monthNamed(name), last.value}
                                : Stamp{fullYear(last), monthNamed(name), first.value};
    }
    const Digits second = scanner.digits(2);
    if (mark.empty() && first.count == 4) {
        return Stamp{first.value, second.value, scanner.digits(2).value};
    }
    if (mark.size() != 1 || mark == " " || !scanner.take(mark)) {
        return std::nullopt;
    }
    if (first.count == 4) {
        return Stamp{first.value, second.value, scanner.digits(2).value};
    }
    // No one writes the month first between points.
    const Digits last = scanner.digits(4);
    return Stamp{fullYear(last), second.value, first.value,
                 mark != ".",    {},           mark == "-" && first.count == 2 && last.count == 2};
}

double takeOffset(StampScanner& scanner) {
    // A zone's name alone changes nothing.
    if (StampScanner zone = scanner; zone.word().size() <= 4) {
        scanner = zone;
        scanner.takeAnyOf(" ");
    }
    const bool ahead = scanner.take("+");
    if (!ahead && !scanner.take("-")) {
        return 0;
    }
    const int hours = scanner.digits(2).value;
    scanner.take(":");
    return (ahead ? 60 : -60) * (60 * hours + scanner.digits(2).value);
}

double takeFraction(StampScanner& scanner) {
    double fraction = 0;
    double place = 1;
    for (const char digit : scanner.takeAnyOf("0123456789")) {
        fraction += (digit - '0') * (place /= 10);
    }
    return fraction;
}

/// After a date: 164130, 16-41-30 or 16.41.30.
std::optional<double> takeTimeWithoutColons(StampScanner& scanner, bool needsSeconds) {
    const Digits hours = scanner.digits(2);
    const std::string_view mark = scanner.takeAnyOf("-._");
    const Digits minutes = scanner.digits(2);
    const Digits seconds = scanner.take(mark) ? scanner.digits(2) : Digits{};
    const double fraction =
        seconds.count == 2 && (scanner.take(".") || scanner.take(",") || scanner.take("_"))
            ? takeFraction(scanner)
            : 0;
    if (hours.count != 2 || minutes.count != 2 || seconds.count == 1 ||
        (needsSeconds && seconds.count == 0) || hours.value > 24 || minutes.value > 59 ||
        seconds.value > 60 || mark.size() > 1) {
        return std::nullopt;
    }
    return 3600 * hours.value + 60 * minutes.value + seconds.value + fraction - takeOffset(scanner);
}

/// Without a date, the hours may run on past 24.
std::optional<double> takeTime(StampScanner& scanner, bool hasDate) {
    const Digits hours = scanner.digits(hasDate ? 2 : 5);
    const Digits minutes = scanner.take(":") ? scanner.digits(2) : Digits{};
    const bool hasSeconds = scanner.take(":");
    double seconds = hasSeconds ? scanner.digits(2).value : 0;
    if (scanner.take(".") || scanner.take(",") || scanner.take(":")) {
        const bool hasFraction = StampScanner(scanner).digits(1).count > 0;
        seconds += takeFraction(scanner);
        // A spreadsheet shortens a time to minutes and seconds: 42:47.0.
        if (!hasSeconds && hasFraction && hours.count > 0 && minutes.count == 2) {
            return 60 * hours.value + minutes.value + seconds;
        }
    }
    if (hours.count == 0 || minutes.count != 2 || (hours.value > 24 && (hasDate || !hasSeconds)) ||
        minutes.value > 59 || seconds >= 61) {
        return std::nullopt;
    }
    scanner.takeAnyOf(" ");
    int hour = hours.value;
    if (const bool afternoon = scanner.take("pm"); afternoon || scanner.take("am")) {
        hour = hour % 12 + (afternoon ? 12 : 0);
        scanner.takeAnyOf(" ");
    }
    return 3600 * hour + 60 * minutes.value + seconds - takeOffset(scanner);
}

/// The time that the stamps cover, back and forth; nothing if one of them does not exist.
std::optional<double> distanceCovered(std::span<const Stamp> stamps, DateOrder order) {
    double distance = 0;
    std::optional<double> previous;
    for (const Stamp& stamp : stamps) {
        const std::optional<double> timestamp = stamp.timestamp(order);
        if (!timestamp) {
            return std::nullopt;
        }
        distance += std::abs(*timestamp - previous.value_or(*timestamp));
        previous = timestamp;
    }
    return distance;
}

} // namespace

std::optional<double> Stamp::timestamp(DateOrder order) const {
    if (yearMayLead && order == DateOrder::YearFirst) {
        return Stamp{fullYear({day, 2}), month, year % 100, false, secondOfDay}.timestamp(order);
    }
    const bool swapped = orderIsOpen && order == DateOrder::MonthFirst;
    const std::optional<double> start =
        hasDate() ? timestampOf(year, swapped ? day : month, swapped ? month : day) : 0;
    return start ? std::optional(*start + secondOfDay.value_or(0)) : std::nullopt;
}

std::optional<double> Stamp::secondsAfter(const Stamp& earlier, DateOrder order) const {
    const auto startOfDay = [order](Stamp stamp) {
        stamp.secondOfDay.reset();
        return stamp.timestamp(order);
    };
    const std::optional<double> own = startOfDay(*this);
    const std::optional<double> other = startOfDay(earlier);
    return own && other
               ? std::optional(*own - *other + (secondOfDay.value_or(0) - earlier.secondOfDay.value_or(0)))
               : std::nullopt;
}

std::optional<Stamp> parseStamp(std::string_view text) {
    const std::string lower = asciiLower(asUtf8(withoutBlanks(text)));
    StampScanner scanner(lower);
    Stamp stamp;
    const std::size_t colon = lower.find(':');
    if (colon > 5 || lower.find_first_not_of("0123456789") != colon) {
        stamp = takeDate(scanner).value_or(Stamp{});
        if (!stamp.hasDate() || std::ranges::none_of(dateOrders, [&](DateOrder order) {
                return stamp.timestamp(order).has_value();
            })) {
            return std::nullopt;
        }
        if (scanner.atEnd()) {
            return stamp;
        }
        const std::string_view joint = scanner.takeAnyOf(" t-_,");
        if (joint.empty()) {
            return std::nullopt;
        }
        // After a comma, or with under six digits after a blank, the number is another column's.
        StampScanner compact = scanner;
        stamp.secondOfDay = joint.find(',') == std::string_view::npos
                                ? takeTimeWithoutColons(compact, joint != "t" && joint != "_")
                                : std::nullopt;
        if (stamp.secondOfDay && compact.atEnd()) {
            return stamp;
        }
    }
    stamp.secondOfDay = takeTime(scanner, stamp.hasDate());
    return stamp.secondOfDay && scanner.atEnd() ? std::optional(stamp) : std::nullopt;
}

std::optional<Stamp> parseCompactStamp(std::string_view text) {
    StampScanner scanner(text);
    Stamp stamp{scanner.digits(4).value, scanner.digits(2).value, scanner.digits(2).value};
    for (const auto& [seconds, most] : {std::pair(3600, 24), {60, 59}, {1, 60}}) {
        scanner.takeAnyOf("T :_");
        if (const Digits part = scanner.digits(2); part.count == 2 && part.value <= most) {
            stamp.secondOfDay = stamp.secondOfDay.value_or(0) + seconds * part.value;
        } else if (part.count > 0) {
            return std::nullopt;
        }
    }
    // Milliseconds may follow the seconds without a mark.
    constexpr std::size_t withSeconds = 14;
    if (text.find_first_of(".,") >= withSeconds && text.size() > withSeconds + 1 && stamp.secondOfDay) {
        scanner.takeAnyOf(".,");
        *stamp.secondOfDay += takeFraction(scanner);
    }
    scanner.take("Z");
    const bool exists = text.size() >= 8 && stamp.hasDate() && stamp.timestamp(DateOrder::DayFirst);
    return exists && scanner.atEnd() ? std::optional(stamp) : std::nullopt;
}

std::optional<DateOrder> provenDateOrder(std::span<const Stamp> stamps) {
    DateOrder best = DateOrder::DayFirst;
    std::optional<double> least;
    for (const DateOrder order : dateOrders) {
        if (const std::optional<double> distance = distanceCovered(stamps, order);
            distance && (!least || distance < least)) {
            best = order;
            least = distance;
        }
    }
    const auto rivals = [&](DateOrder order) {
        const std::optional<double> distance = distanceCovered(stamps, order);
        return distance && *distance <= 3 * least.value_or(0) &&
               std::ranges::any_of(
                   stamps, [&](const Stamp& one) { return one.timestamp(order) != one.timestamp(best); });
    };
    return std::ranges::any_of(dateOrders, rivals) ? std::nullopt : std::optional(best);
}

} // namespace staylife
