#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace staylife {

struct DecodedText {
    std::optional<std::string> utf8{};
    std::string remark{}; ///< Why there is no text, or what had to be guessed.
};

/// Reads UTF-8, UTF-16 and UTF-32 with or without a byte-order mark. Anything else is read as
/// Windows-1252, with a remark that says so.
[[nodiscard]] DecodedText decodeText(std::string_view bytes);

} // namespace staylife
