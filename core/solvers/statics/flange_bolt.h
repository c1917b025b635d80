#pragma once

#include <cstdint>

namespace staylife {

/// Of an L-flange: λ, and the shell tensions Z1 and Z2 at which it starts to open and is open.
template <typename Number>
[[nodiscard]] Number flangeLever(const Number& a, const Number& b) {
    return (0.7 * a + b) / (0.7 * a);
}

template <typename Number>
[[nodiscard]] Number tensionAtOpening(const Number& preload, const Number& a, const Number& b) {
    return preload * (a - 0.5 * b) / (a + b);
}

template <typename Number>
[[nodiscard]] Number tensionWhenOpen(const Number& preload, const Number& lever,
                                     const Number& stiffnessShare) {
    return preload / (lever * (1 - stiffnessShare));
}

/// The force in a preloaded bolt of an L-flange against the shell's tension Z per bolt, in Schmidt and
/// Neuper's three straight lines. It needs toShell < 2·toEdge.
struct FlangeBolt {
    enum class Stage : std::uint8_t { Closed, Opening, Open };

    double preload = 0;
    double toEdge = 0;         ///< a, from the bolt to the free edge.
    double toShell = 0;        ///< b.
    double stiffnessShare = 0; ///< p, the bolt's.

    [[nodiscard]] double lever() const { return flangeLever(toEdge, toShell); }
    [[nodiscard]] double openingTension() const { return tensionAtOpening(preload, toEdge, toShell); }
    [[nodiscard]] double openTension() const { return tensionWhenOpen(preload, lever(), stiffnessShare); }
    [[nodiscard]] Stage stageAt(double tension) const;
    [[nodiscard]] double force(double tension) const;
};

} // namespace staylife
