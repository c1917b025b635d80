#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace staylife {

/// UTF-8 text in which `_{...}` is a subscript and `^{...}` a power. Only the program writes markup:
/// users' text enters it through asMarkup() alone. A quantity from formatQuantity() is marked in it, and
/// carries its figures in both systems of units.
using Markup = std::string;

/// A text with braces for these values. Without values there is none, so that braces stay markup.
template <typename... Values>
using Pattern = std::enable_if_t<(sizeof...(Values) > 0), fmt::format_string<const Values&...>>;

enum class Script : std::uint8_t { Normal, Sub, Super };

struct MarkupRun {
    std::string text;
    Script script = Script::Normal;
};

[[nodiscard]] std::vector<MarkupRun> parseMarkup(std::string_view markup);

/// Text that shows as it is: an invisible joiner parts whatever would open a script.
[[nodiscard]] Markup asMarkup(std::string_view text);

/// For places without typesetting: `Δσ_C`, `2×10⁶`.
[[nodiscard]] std::string plainText(std::string_view markup);

/// The same, but its quantities stay marked: for a problem's rule or a chart's label, which follow the units
/// shown.
[[nodiscard]] std::string plainMessage(std::string_view markup);

/// One quantity, as it reads in each system.
[[nodiscard]] Markup markedQuantity(std::string_view metric, std::string_view customary);

enum class MetricFigures : std::uint8_t {
    Kept,     ///< "up to 80 m (262 ft)", which stays true beside any other number.
    Replaced, ///< For a text whose every number is a marked quantity.
};

/// Each resolves the marked quantities, and leaves the rest of the text as it is.
[[nodiscard]] std::string withMetric(std::string_view text);
[[nodiscard]] std::string withCustomary(std::string_view text, MetricFigures figures = MetricFigures::Kept);

} // namespace staylife
