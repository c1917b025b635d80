#pragma once

#include <cstddef>
#include <string_view>

namespace staylife::format {

inline constexpr std::string_view name = "staylife";
inline constexpr int version = 2;
inline constexpr std::size_t mostMegabytes = 64;
inline constexpr std::size_t mostBytes = mostMegabytes << 20U;
inline constexpr std::size_t deepestNesting = 32;

} // namespace staylife::format
