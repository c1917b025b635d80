#pragma once

#include <array>
#include <cstdint>

namespace staylife {

/// Y = notch·exp(−decay·x) + Σ polynomial[k]·x^k, with x the crack depth over the nominal diameter.
/// The first term is the thread's notch effect.
struct ThreadFactor {
    static constexpr double notch = 2.043;
    static constexpr double decay = 31.332;

    std::array<double, 5> polynomial{};
};

/// Snijder and Maljaars, equation (6).
inline constexpr ThreadFactor threadInBending{{0.6301, 0.03488, -3.3365, 13.406, -6.0021}};
/// The BS 7910 solution for a bolt in tension, from one public source.
inline constexpr ThreadFactor threadInTension{{0.6507, 0.5367, 3.0469, -19.504, 45.647}};

/// Where the crack starts: at the root of a thread, or as a semicircular flaw in a smooth bar.
enum class Surface : std::uint8_t { Thread, Smooth };

struct GeometryFactors {
    double tension = 0;
    double bending = 0;
};

[[nodiscard]] GeometryFactors geometryFactors(Surface surface, double relativeDepth);

struct CrackGeometry {
    Surface surface = Surface::Thread;
    double axialShare = 0; ///< Of a stress range; the rest is bending, in phase with it.

    [[nodiscard]] double factor(double relativeDepth) const;
    [[nodiscard]] double largestValidRelativeDepth() const { return surface == Surface::Thread ? 0.5 : 0.6; }
};

} // namespace staylife
