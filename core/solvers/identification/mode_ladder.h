#pragma once

#include <cstddef>
#include <optional>
#include <span>

namespace staylife {

/// The two unknowns of a member, as logarithms.
struct LadderPoint {
    double logTension = 0;
    double logStiffness = 0;
};

/// A measured frequency with its mode's number.
struct Rung {
    double frequency = 0;
    int mode = 0;
    double deviation = 0; ///< Relative to the frequency, as is the next.
    double sagShare = 1;  ///< How much of the sag's effect on it is in doubt.
};

/// Where a frequency lies among the modes.
struct LadderPlace {
    double mode = 0;            ///< Whole at a natural frequency.
    double perLogFrequency = 0; ///< This and the next two are its derivatives.
    double perLogTension = 0;
    double perLogStiffness = 0;
};

struct LadderFit {
    LadderPoint point{};
    double misfit = 0; ///< χ² of the frequencies.
    double cost = 0;   ///< With that of the bending stiffness against what was expected.
    double tensionDeviation = 0;
    double logVolume = 0; ///< Of the region of both unknowns that fits, per unit of log tension.
};

/// The frequencies of a uniform member in a closed form, quick enough to try thousands of numberings. A wave
/// of number β fits mode j if β·L = j·π + 2·fixity·atan(β/α), where α is the rate at which the bending at an
/// end decays. That is exact once the two ends do not feel each other.
struct ModeLadder {
    double length = 0;
    double massPerLength = 0;
    double fixity = 1;                      ///< 1 for clamps and 0 for pins.
    std::optional<double> knownStiffness{}; ///< Otherwise it is expected near that of a solid bar.
    double irvineTimesCube = 0;             ///< Irvine's parameter times the tension cubed, at most.

    [[nodiscard]] LadderPlace placeOf(double frequency, const LadderPoint& point) const;
    /// The share by which the sag may raise this mode.
    [[nodiscard]] double sagEffect(int mode, const LadderPoint& point) const;
    /// That of a solid round steel bar with this mass.
    [[nodiscard]] double solidStiffness() const;
    /// The tension over the area of that bar.
    [[nodiscard]] double stressAt(const LadderPoint& point) const;
    /// As a taut string with the expected stiffness.
    [[nodiscard]] LadderPoint startFor(const Rung& rung) const;

    /// Least squares by Gauss and Newton. With `isStiffnessHeld`, only the tension moves.
    [[nodiscard]] LadderFit fit(std::span<const Rung> rungs, LadderPoint start,
                                bool isStiffnessHeld = false) const;
};

} // namespace staylife
