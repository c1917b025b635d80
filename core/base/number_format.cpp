#include "core/base/number_format.h"

#include "core/base/text.h"
#include "core/base/unit_systems.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace staylife {
namespace {

std::string withoutTrailingZeros(std::string digits) {
    if (digits.find('.') != std::string::npos) {
        digits.erase(digits.find_last_not_of('0') + 1);
        if (digits.ends_with('.')) {
            digits.pop_back();
        }
    }
    return digits;
}

} // namespace

Markup formatNumber(double value, int digits) {
    if (std::isnan(value)) {
        return "undefined";
    }
    if (value == 0) {
        return "0";
    }
    const std::string sign = value < 0 ? "−" : "";
    if (std::isinf(value)) {
        return sign + "∞";
    }
    const std::string scientific = fmt::format("{:.{}e}", std::abs(value), digits - 1);
    const std::size_t mark = scientific.find('e');
    const int exponent = std::stoi(scientific.substr(mark + 1));
    if (exponent >= -3 && exponent < 6) {
        const int decimals = std::max(0, digits - 1 - exponent);
        return sign + withoutTrailingZeros(fmt::format("{:.{}f}", std::abs(value), decimals));
    }
    return fmt::format("{}{}×10^{{{}}}", sign, withoutTrailingZeros(scientific.substr(0, mark)),
                       replaced(std::to_string(exponent), "-", "−"));
}

Markup formatQuantity(double value, const Unit& unit, int digits) {
    const auto textIn = [value](const Unit& shown, int shownDigits) {
        const bool closesUp = shown.symbol.empty() || shown.symbol == units::degrees.symbol;
        return fmt::format("{}{}{}", formatNumber(shown.fromCore(value), shownDigits), closesUp ? "" : " ",
                           shown.symbol);
    };
    const Unit customary = shownUnit(unit, UnitSystem::UsCustomary);
    return customary.symbol == unit.symbol
               ? textIn(unit, digits)
               : markedQuantity(textIn(unit, digits), textIn(customary, std::clamp(digits, 3, 4)));
}

double roundedTo(double value, int digits) {
    const std::string text = fmt::format("{:.{}e}", value, digits - 1);
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

std::string formatExact(double value) {
    return fmt::format("{}", value);
}

Unit suitableTimeUnit(double duration) {
    if (duration < units::days.toCore(3)) {
        return units::hours;
    }
    return duration < units::years.size ? units::days : units::years;
}

Markup formatLife(double life, int digits) {
    if (std::isinf(life)) {
        return "unlimited";
    }
    const Markup text = formatQuantity(life, suitableTimeUnit(life), digits);
    return text == "1 years" ? "1 year" : text;
}

Markup formatDuration(double duration, int digits) {
    if (duration >= units::hours.size) {
        return formatLife(duration, digits);
    }
    return formatQuantity(duration, duration < 600 ? units::second : units::minutes, digits);
}

Markup formatBoundedLife(double life, double requiredLife) {
    constexpr double longest = units::years.toCore(1000);
    if (life > longest && std::isfinite(life) && requiredLife <= longest) {
        return "over 1,000 years";
    }
    return life < units::hours.size && requiredLife >= units::hours.size
               ? "under 1 hour"
               : formatLifeAgainst(life, requiredLife);
}

Markup formatLifeAgainst(double life, double requiredLife) {
    int digits = 3;
    while (digits < inputDigits && life < requiredLife &&
           formatLife(life, digits) == formatLife(requiredLife, digits)) {
        ++digits;
    }
    return formatLife(life, digits);
}

} // namespace staylife
