#pragma once

#include "core/solvers/modes/mode_series.h"

#include <optional>

namespace staylife {

/// Of a circular section, in EN 1991-1-4 Annex E.
inline constexpr double usualStrouhal = 0.18;

struct Flow {
    double density = 0;
    double viscosity = 0; ///< Kinematic.
    double strouhal = 0;
    double turbulenceIntensity = 0;
    double liftCoefficient = 0;
    std::optional<double> characteristicSpeed{};
};

/// One mode of a round member in the wind.
struct Oscillator {
    const Mode* mode = nullptr;
    std::size_t number = 1;
    double diameter = 0;
    double length = 0;
    bool isCantilever = false;
    double logDecrement = 0;
    Flow flow{};

    [[nodiscard]] double criticalSpeed() const { return diameter * mode->frequency() / flow.strouhal; }
    [[nodiscard]] double reynolds() const { return diameter * criticalSpeed() / flow.viscosity; }
    [[nodiscard]] double massRatio() const {
        return mode->equivalentMass() / (flow.density * diameter * diameter);
    }
    [[nodiscard]] double scruton() const { return 2 * logDecrement * massRatio(); }
};

} // namespace staylife
