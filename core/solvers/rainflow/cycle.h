#pragma once

#include <algorithm>

namespace staylife {

struct Cycle {
    double range = 0;
    double mean = 0;
    double count = 1;
};

/// Exact sums over all cycles, whatever classes they are kept in.
struct CycleSums {
    double cycles = 0;
    double largestRange = 0;
    double cubes = 0;  ///< Σ n·Δ³
    double fifths = 0; ///< Σ n·Δ⁵

    void add(double range, double count = 1) {
        const double cube = count * range * range * range;
        add({count, range, cube, cube * range * range});
    }

    void add(const CycleSums& other) {
        *this = {cycles + other.cycles, std::max(largestRange, other.largestRange), cubes + other.cubes,
                 fifths + other.fifths};
    }
};

/// A range that equals the gate passes it, although 0.3 − 0.1 is a little under 0.2.
[[nodiscard]] constexpr bool passesGate(double range, double gate) {
    return range >= gate * (1 - 1e-9);
}

} // namespace staylife
