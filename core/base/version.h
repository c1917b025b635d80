#pragma once

#include <string_view>

namespace staylife {

inline constexpr std::string_view programVersion = STAYLIFE_VERSION;

} // namespace staylife
