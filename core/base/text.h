#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace staylife {

/// Without leading and trailing blanks, the no-break space included.
[[nodiscard]] std::string_view trimmed(std::string_view text);
[[nodiscard]] std::string asciiLower(std::string_view text);
[[nodiscard]] std::string replaced(std::string_view text, std::string_view from, std::string_view to);
[[nodiscard]] std::vector<std::string_view> split(std::string_view text, char separator);
[[nodiscard]] std::string joined(std::span<const std::string_view> parts, std::string_view separator);

/// For comparing names: in lower case, also for accented Latin, Greek and Cyrillic letters.
[[nodiscard]] std::string foldedCase(std::string_view text);

[[nodiscard]] bool isUtf8(std::string_view bytes);
[[nodiscard]] std::string fromWindows1252(std::string_view bytes);
/// The bytes themselves if they are UTF-8, and else read as Windows-1252.
[[nodiscard]] std::string asUtf8(std::string_view bytes);

/// Counts UTF-8 code points.
[[nodiscard]] std::size_t characterCount(std::string_view text);
[[nodiscard]] bool isControlCharacter(char character);

/// A user's text made safe for a one-line message: shortened, and without control characters.
[[nodiscard]] std::string excerpt(std::string_view text);
[[nodiscard]] std::string inQuotes(std::string_view text);

/// The fewest bytes that must be changed, added or removed to turn one text into the other.
[[nodiscard]] std::size_t editDistance(std::string_view first, std::string_view second);
/// The candidate with the least edit distance, whatever the letter case. Empty if there is none.
[[nodiscard]] std::string_view nearest(std::string_view word, std::span<const std::string_view> candidates);

} // namespace staylife
