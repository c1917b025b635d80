#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace staylife {

/// Many mostly small numbers as short text: seven bits to a byte, deflated, in Base64.
[[nodiscard]] std::string packNumbers(std::span<const std::uint32_t> numbers);

/// Nothing unless the text is whole and holds exactly `count` numbers.
[[nodiscard]] std::optional<std::vector<std::uint32_t>> unpackNumbers(std::string_view text,
                                                                      std::size_t count);

} // namespace staylife
