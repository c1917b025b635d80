#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace staylife {

/// Why this text cannot be taken as one JSON object: it is empty, cut off, malformed, nested too deeply or
/// repeats a key. Builds no tree, so a hostile file is refused at once.
[[nodiscard]] std::optional<std::string> jsonFault(std::string_view text);

} // namespace staylife
