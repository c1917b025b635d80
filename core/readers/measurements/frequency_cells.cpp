#include "core/base/text.h"
#include "core/readers/measurements/frequency_classes.h"
#include "core/readers/measurements/wind_cells.h"

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

bool takeSign(std::string_view& text, std::string_view signs) {
    const std::size_t count = std::min(text.find_first_not_of(signs), text.size());
    text.remove_prefix(count);
    return count > 0;
}

std::optional<double> takeLimit(std::string_view& text) {
    const std::string_view start = text;
    takeSign(text, "0123456789.");
    return plainNumber(start.substr(0, start.size() - text.size()), '.');
}

/// With one spelling for each sign, and a point as the decimal mark.
std::string evenRange(std::string_view cell) {
    std::string text = asUtf8(cell);
    // Only in an interval's brackets does a comma part two numbers.
    const bool isInterval = text.starts_with('[') || text.starts_with('(');
    for (const auto& [from, to] : {std::pair(" ", ""),
                                   {"°", ""},
                                   {"≤", "<"},
                                   {"≥", ">"},
                                   {"=", ""},
                                   {"–", "-"},
                                   {"—", "-"},
                                   {"…", "-"},
                                   {"...", "-"},
                                   {"..", "-"},
                                   {"to", "-"},
                                   {"bis", "-"},
                                   {";", "-"},
                                   {",", isInterval ? "-" : "."},
                                   {"-inf", "+"}}) {
        text = replaced(text, from, to);
    }
    return text;
}

/// A number or two, with any sign of comparison and any unit.
std::optional<SpeedClass> rangeIn(std::string_view cell) {
    constexpr std::size_t longest = 40;
    if (const std::optional<double> number = plainNumber(cell, '.'); number || cell.size() > longest) {
        return number >= 0 ? std::optional(SpeedClass{.centre = number}) : std::nullopt;
    }
    const std::string even = evenRange(cell);
    std::string_view text = even;
    const bool isBelow = takeSign(text, "<");
    const bool isAbove = takeSign(text, ">[(");
    const std::optional<double> one = takeLimit(text);
    const bool isOpen = takeSign(text, "+");
    const bool isPair = takeSign(text, "-<");
    const std::optional<double> other = takeLimit(text);
    takeSign(text, "])");
    if (!one || isPair != other.has_value() || !(text.empty() || isKnownUnit(text))) {
        return std::nullopt;
    }
    if (isPair || isAbove || isOpen) {
        return SpeedClass{.low = one, .high = other};
    }
    return isBelow ? SpeedClass{.high = one} : SpeedClass{.centre = one};
}

} // namespace

double SpeedClass::place() const {
    // Of "<2", "2" and ">2", each has its own.
    constexpr double aside = 1e-4;
    if (low && high) {
        return (*low + *high) / 2;
    }
    return centre.value_or(low ? *low + aside : high.value_or(0) - aside);
}

std::optional<SpeedClass> speedClassIn(std::string_view cell, std::string_view heading) {
    if (mentions(cell, "calm windstill") || asciiLower(cell) == "stille") {
        return SpeedClass{.high = 0};
    }
    const std::optional<SpeedClass> speeds = rangeIn(cell);
    if (speeds && speeds->centre && mentions(heading, "upto upper bis obergrenze")) {
        return SpeedClass{.high = speeds->centre};
    }
    if (speeds && speeds->centre && mentions(heading, "lower from ab untergrenze") &&
        !mentions(heading, "dir direction")) {
        return SpeedClass{.low = speeds->centre};
    }
    return speeds && speeds->low && speeds->high && speeds->low >= speeds->high ? std::nullopt : speeds;
}

std::optional<double> sectorCentreIn(std::string_view cell, std::optional<char> meaningOfO) {
    if (const std::optional<double> point = compassPoint(cell, meaningOfO)) {
        return std::isnan(*point) ? std::nullopt : point;
    }
    const SpeedClass range = rangeIn(cell).value_or(SpeedClass{});
    if (range.centre && *range.centre <= 360) {
        return std::fmod(*range.centre, 360);
    }
    if (range.low && range.high && std::max(*range.low, *range.high) <= 360) {
        return std::fmod(*range.low + std::fmod(*range.high - *range.low + 360, 360) / 2, 360);
    }
    return std::nullopt;
}

std::optional<double> frequencyIn(std::string_view cell, NumberStyle style) {
    const std::string text = asUtf8(cell.substr(0, cell.size() - (cell.ends_with('%') ? 1 : 0)));
    if (trimmed(text).empty() || text == "-" || text == "–") {
        return 0;
    }
    const std::optional<double> value = parseNumber(text, style).value;
    return value && *value >= 0 && *value < 1e15 ? value : std::nullopt;
}

void noteEmptyFrequencies(std::size_t cells, Findings& findings) {
    if (cells > 0) {
        findings.add("empty_frequencies", "Empty cells are taken as a frequency of zero: {}.", cells);
    }
}

} // namespace staylife
