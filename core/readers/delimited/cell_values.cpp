#include "core/readers/delimited/cell_values.h"

#include "core/base/text.h"
#include "core/readers/delimited/rows.h"
#include "core/readers/delimited/time_stamp.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace staylife {
namespace {

bool isMostlyDigits(std::string_view cell) {
    const auto digits = static_cast<std::size_t>(std::ranges::count_if(cell, isDigit));
    const auto marks = static_cast<std::size_t>(
        std::ranges::count_if(cell, [](char one) { return one == '.' || one == ',' || one == '-'; }));
    const bool startsAsNumber =
        isDigit(cell.front()) || cell.find_first_of("+-.<>Ol") == 0 || cell.starts_with("≥");
    return startsAsNumber && digits > 0 && 2 * (digits + marks) >= cell.size() &&
           cell.size() - digits - marks <= 3 && cell.find_first_of(" \t;|") == std::string_view::npos;
}

} // namespace

bool isGapWord(std::string_view cell) {
    constexpr auto words = std::to_array<std::string_view>(
        {"nan",     "-nan", "+nan", "na",   "n/a",     "n.a.",    "#n/a",     "#nv",    "null",   "none",
         "missing", "inf",  "-inf", "+inf", "1.#qnan", "-1.#ind", "nan(ind)", "–",      "—",      "?",
         "<na>",    "nil",  "mq",   "n.d.", "n/d",     "k.a.",    "no data",  "nodata", "invalid"});
    const auto isRunOf = [cell](char mark) { return cell.find_first_not_of(mark) == std::string_view::npos; };
    // In small letters, MM is a unit.
    return !cell.empty() && cell.size() <= 8 &&
           (cell == "MM" || isRunOf('-') || isRunOf('/') || (isRunOf('*') && cell.size() > 2) ||
            std::ranges::find(words, asciiLower(cell)) != words.end());
}

std::optional<double> plainNumber(std::string_view cell, char decimalMark) {
    if (cell.size() > 1 && cell.front() == '+' && cell[1] != '-') {
        cell.remove_prefix(1);
    }
    double value = 0;
    const char* const end = cell.data() + cell.size();
    const auto [stop, error] = fast_float::from_chars_advanced(
        end - cell.size(), end, value,
        fast_float::parse_options(fast_float::chars_format::general, decimalMark));
    if (error != std::errc{} || stop != end || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

char plainMarkOf(NumberStyle style) {
    if (style.point == MarkReading::Decimal) {
        return '.';
    }
    return style.comma == MarkReading::Decimal ? ',' : '\n';
}

CellKind kindOf(std::string_view cell) {
    constexpr std::size_t longestValue = 48;
    if (cell.empty()) {
        return CellKind::Empty;
    }
    if (plainNumber(cell, '.') || plainNumber(cell, ',')) {
        return CellKind::Number;
    }
    if (isGapWord(cell)) {
        return CellKind::Gap;
    }
    if (cell == unsavedFormula) {
        return CellKind::Slip;
    }
    if (cell.size() > longestValue || std::ranges::none_of(cell, isDigit)) {
        return CellKind::Text;
    }
    if (parseStamp(cell)) {
        return CellKind::Stamp;
    }
    if (parseNumber(asUtf8(cell), {MarkReading::Decimal, MarkReading::Decimal}).value) {
        return CellKind::Number;
    }
    return isMostlyDigits(cell) ? CellKind::Slip : CellKind::Text;
}

} // namespace staylife
