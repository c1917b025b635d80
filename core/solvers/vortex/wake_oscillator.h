#pragma once

#include <deque>

namespace staylife {

/// A round section on a spring, in a steady wind.
struct WakeSetting {
    double frequency = 0;
    double diameter = 0;
    double massRatio = 0; ///< m/(ρ·D²)
    double strouhal = 0;
    double logDecrement = 0;
    double windSpeed = 0;

    /// Of the section at rest.
    [[nodiscard]] double sheddingFrequency() const { return strouhal * windSpeed / diameter; }
};

/// Facchinetti, de Langre and Biolley (2004), with y in diameters and Ω = 2π·St·v/D:
/// q″ + ε·Ω·(q² − 1)·q′ + Ω²·q = A·y″ and y″ + (2·ζ·ω + γ·Ω/μ)·y′ + ω²·y = M·Ω²·q, M = C_L0/(16·π²·St²·μ).
class WakeOscillator {
public:
    static constexpr double growth = 0.3;       ///< ε
    static constexpr double coupling = 12;      ///< A
    static constexpr double liftAtRest = 0.3;   ///< C_L0
    static constexpr double fluidDamping = 0.8; ///< γ

    /// One step of Runge and Kutta's rule, which should be under a thirtieth of both periods. True if the
    /// lift changed its sign, as it does with each vortex.
    bool step(const WakeSetting& setting, double duration);

    [[nodiscard]] double time() const { return m_time; }
    [[nodiscard]] double deflection() const { return m_state.y; }
    /// q, which is 2·C_L/C_L0.
    [[nodiscard]] double wake() const { return m_state.q; }
    /// Both are measured over the last few cycles of the wake, and are zero before its first.
    [[nodiscard]] double wakeFrequency() const;
    [[nodiscard]] double amplitude() const;

private:
    struct State {
        double y = 0;
        double yRate = 0;
        double q = 2;
        double qRate = 0;

        [[nodiscard]] State after(double duration, const State& rates) const;
        [[nodiscard]] State rates(const WakeSetting& setting) const;
    };
    /// A moment at which q rose through zero, and the largest deflection since.
    struct Rise {
        double time = 0;
        double deflection = 0;
    };

    State m_state;
    double m_time = 0;
    std::deque<Rise> m_rises;
};

} // namespace staylife
