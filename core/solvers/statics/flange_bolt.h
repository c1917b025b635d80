#pragma once

#include <cstdint>

namespace staylife {

/// The force in a preloaded bolt of an L-flange against the shell's tension Z per bolt, in Schmidt and
/// Neuper's three straight lines. It needs toShell < 2·toEdge.
struct FlangeBolt {
    enum class Stage : std::uint8_t { Closed, Opening, Open };

    double preload = 0;
    double toEdge = 0;         ///< a, from the bolt to the free edge.
    double toShell = 0;        ///< b.
    double stiffnessShare = 0; ///< p, the bolt's.

    [[nodiscard]] double lever() const { return (0.7 * toEdge + toShell) / (0.7 * toEdge); }
    [[nodiscard]] double openingTension() const {
        return preload * (toEdge - 0.5 * toShell) / (toEdge + toShell);
    }
    [[nodiscard]] double openTension() const { return preload / (lever() * (1 - stiffnessShare)); }
    [[nodiscard]] Stage stageAt(double tension) const;
    [[nodiscard]] double force(double tension) const;
};

} // namespace staylife
