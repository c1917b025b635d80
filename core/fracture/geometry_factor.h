#pragma once

#include <array>
#include <cstdint>

namespace staylife {

enum class CrackGeometry : std::uint8_t { ThreadTension, ThreadBending };

/// Y = notch·exp(−decay·x) + Σ polynomial[k]·x^k, with x the crack depth over the nominal diameter.
/// The first term is the thread's notch effect.
struct GeometryFactor {
    static constexpr double notch = 2.043;
    static constexpr double decay = 31.332;
    static constexpr double largestValidRelativeDepth = 0.5;

    std::array<double, 5> polynomial{};

    [[nodiscard]] double operator()(double relativeDepth) const;
};

[[nodiscard]] GeometryFactor geometryFactor(CrackGeometry geometry);

} // namespace staylife
