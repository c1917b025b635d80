#pragma once

#include <cstdint>
#include <vector>

namespace staylife {

struct Axle {
    double load = 0;
    double behindFirst = 0;
};

/// A lorry, or the wheels of a crane on one rail.
struct Vehicle {
    std::vector<Axle> axles{}; ///< The leading one first.
    double share = 1;          ///< Of the crossings.

    [[nodiscard]] double weight() const;
    [[nodiscard]] double heaviestAxle() const;
    [[nodiscard]] Vehicle scaled(double factor) const;
    /// As it acts when it travels the other way.
    [[nodiscard]] Vehicle turned() const;
};

enum class TrafficMix : std::uint8_t { LongDistance, MediumDistance, Local };

/// Fatigue load models 3 and 4 of EN 1991-2.
[[nodiscard]] Vehicle fatigueLoadModel3();
[[nodiscard]] std::vector<Vehicle> fatigueLoadModel4(TrafficMix mix);

} // namespace staylife
