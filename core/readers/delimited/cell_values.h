#pragma once

#include "core/base/number_parse.h"

#include <cstdint>
#include <optional>
#include <string_view>

namespace staylife {

enum class CellKind : std::uint8_t {
    Empty,
    Gap, ///< NaN, or another word for a missing value.
    Number,
    Stamp,
    Slip, ///< Mostly digits, yet no number: data that must be named, never taken for a heading.
    Text,
};

[[nodiscard]] CellKind kindOf(std::string_view cell);
[[nodiscard]] constexpr bool isValue(CellKind kind) {
    return kind == CellKind::Number || kind == CellKind::Stamp || kind == CellKind::Slip;
}

[[nodiscard]] bool isGapWord(std::string_view cell);

/// Stands in a workbook's text for a formula that was saved without its value. It is a Slip.
inline constexpr std::string_view unsavedFormula = "=?";

/// A finite number without thousands marks, which is nearly every cell; nothing for any other.
[[nodiscard]] std::optional<double> plainNumber(std::string_view cell, char decimalMark);

/// The mark with which plainNumber() agrees with parseNumber() in this style.
[[nodiscard]] char plainMarkOf(NumberStyle style);

} // namespace staylife
