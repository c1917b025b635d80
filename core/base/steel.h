#pragma once

namespace staylife {

inline constexpr double steelModulus = 210000;
inline constexpr double steelDensityKgM3 = 7850;

} // namespace staylife
