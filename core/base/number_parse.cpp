#include "core/base/number_parse.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <system_error>

namespace staylife {
namespace {

struct NumberParts {
    std::string sign;
    std::string mantissa; ///< With every blank or apostrophe between thousands as a plain blank.
    std::string exponent;
};

NumberParts partsOf(std::string_view text) {
    std::string number = replaced(asciiLower(trimmed(text)), "−", "-");
    // Fortran marks the exponent of a double with D.
    number = replaced(replaced(number, "d+", "e+"), "d-", "e-");
    for (const std::string_view separator : {"\u00A0", "\u202F", "\u2009", "'", "’"}) {
        number = replaced(number, separator, " ");
    }
    const std::size_t start = number.starts_with('-') || number.starts_with('+') ? 1 : 0;
    const std::size_t end = std::min(number.find('e'), number.size());
    return {number.starts_with('-') ? "-" : "", number.substr(start, end - start), number.substr(end)};
}

bool allDigits(std::string_view text) {
    return text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool groupedInThousands(std::string_view whole, char separator) {
    const auto groups = split(whole, separator);
    const std::string_view first = groups.front();
    return groups.size() > 1 && !first.empty() && first.size() <= 3 && first.front() != '0' &&
           std::ranges::all_of(groups, allDigits) &&
           std::all_of(groups.begin() + 1, groups.end(), [](auto group) { return group.size() == 3; });
}

char otherMark(char mark) {
    return mark == '.' ? ',' : '.';
}

std::optional<char> decimalMarkOf(const NumberParts& parts) {
    const std::size_t last = parts.mantissa.find_last_of(".,");
    if (last == std::string::npos) {
        return std::nullopt;
    }
    const char mark = parts.mantissa[last];
    if (std::ranges::count(parts.mantissa, mark) > 1) {
        return otherMark(mark);
    }
    if (parts.exponent.empty() && groupedInThousands(parts.mantissa, mark)) {
        return std::nullopt;
    }
    return mark;
}

ParsedNumber convert(const NumberParts& parts, char decimalMark) {
    const auto pieces = split(parts.mantissa, decimalMark);
    std::string whole(pieces.front());
    for (const char separator : {' ', otherMark(decimalMark)}) {
        if (groupedInThousands(whole, separator)) {
            std::erase(whole, separator);
        }
    }
    const std::string fraction(pieces.size() == 2 ? pieces.back() : "");
    if (pieces.size() <= 2 && allDigits(whole) && allDigits(fraction)) {
        const std::string clean = parts.sign + whole + "." + fraction + parts.exponent;
        double value = 0;
        const char* const end = clean.data() + clean.size();
        const auto [stop, error] = std::from_chars(clean.data(), end, value);
        if (error == std::errc::result_out_of_range) {
            return {.fault = "is too large or too small to compute with"};
        }
        if (error == std::errc{} && stop == end) {
            return {.value = value};
        }
    }
    return {.fault = "is not a number"};
}

} // namespace

ParsedNumber parseNumber(std::string_view text, NumberStyle style) {
    if (trimmed(text).empty()) {
        return {.fault = "is empty, but a number is needed"};
    }
    const NumberParts parts = partsOf(text);
    const std::size_t at = parts.mantissa.find_first_of(".,");
    const std::optional<char> proven = decimalMarkOf(parts);
    if (proven || at == std::string::npos) {
        return convert(parts, proven.value_or('.'));
    }
    const char mark = parts.mantissa[at];
    const MarkReading reading = mark == '.' ? style.point : style.comma;
    if (reading == MarkReading::Ambiguous) {
        const std::string_view markText(&mark, 1);
        return {.fault = fmt::format("is ambiguous: if the {} separates thousands, write {}{}; if it marks "
                                     "decimals, add a zero: {}{}0",
                                     mark == '.' ? "point" : "comma", parts.sign,
                                     replaced(parts.mantissa, markText, ""), parts.sign, parts.mantissa)};
    }
    return convert(parts, reading == MarkReading::Decimal ? mark : otherMark(mark));
}

std::optional<char> provenDecimalMark(std::string_view text) {
    return parseNumber(text).value ? decimalMarkOf(partsOf(text)) : std::nullopt;
}

} // namespace staylife
