#pragma once

#include "core/calcsheet/term.h"
#include "core/solvers/modes/mode_series.h"

#include <optional>

namespace staylife {

/// Of a circular section, in EN 1991-1-4 Annex E.
inline constexpr double usualStrouhal = 0.18;

template <typename Number>
[[nodiscard]] Number criticalSpeedOf(const Number& diameter, const Number& frequency,
                                     const Number& strouhal) {
    return diameter * frequency / strouhal;
}

template <typename Number>
[[nodiscard]] Number reynoldsOf(const Number& diameter, const Number& speed, const Number& viscosity) {
    return diameter * speed / viscosity;
}

template <typename Number>
[[nodiscard]] Number scrutonOf(const Number& decrement, const Number& mass, const Number& density,
                               const Number& diameter) {
    return 2 * decrement * mass / (density * power(diameter, 2));
}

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

    [[nodiscard]] double criticalSpeed() const {
        return criticalSpeedOf(diameter, mode->frequency(), flow.strouhal);
    }
    [[nodiscard]] double reynolds() const { return reynoldsOf(diameter, criticalSpeed(), flow.viscosity); }
    [[nodiscard]] double massRatio() const {
        return mode->equivalentMass() / (flow.density * diameter * diameter);
    }
    [[nodiscard]] double scruton() const {
        return scrutonOf(logDecrement, mode->equivalentMass(), flow.density, diameter);
    }
};

} // namespace staylife
