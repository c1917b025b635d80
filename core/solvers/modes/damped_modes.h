#pragma once

#include "core/solvers/modes/mode_series.h"

#include <complex>
#include <deque>
#include <functional>
#include <map>

namespace staylife {

/// A response per deflection of the member, for a motion exp(iωt) with complex ω.
using FrequencyResponse = std::function<std::complex<double>(std::complex<double> angularFrequency)>;

/// A linear damper at one place.
struct DamperLaw {
    FrequencyResponse stiffness{};                 ///< The force on it.
    FrequencyResponse stroke{};                    ///< Empty if it is the deflection itself.
    std::optional<std::complex<double>> ownRoot{}; ///< ω² of a tuned mass, with the member held.
};

/// What one damper does in one mode. Force and stroke are amplitudes, per unit of the mode's amplitude.
struct DamperAction {
    double force = 0;
    double stroke = 0;
    double share = 0; ///< Of the power that all dampers dissipate.
};

using DamperActions = std::array<DamperAction, mostDampers>;

struct DampedMode {
    double addedDampingRatio = 0;
    MemberMoments momentsPerAmplitude{};
    double frequencyShift =
        0;             ///< As a share of the undamped frequency; zero if a tuned mass splits the mode.
    bool found = true; ///< Otherwise the dampers get no credit in this mode.
    DamperActions actions{};
};

/// A member as dampers at a few places see it. With H(ω) the deflections there per unit force, and S(ω) the
/// dampers' stiffnesses, the damped modes are the complex roots of det(1 + S·H) = 0. Near each mode, H is the
/// sum over its neighbours plus a straight line that makes it exact at two frequencies. So it holds the
/// bending stiffness, the anchorages, the guides and the sag, yet a root costs no new solution of the beam.
/// Of a cantilever, H has the first mode alone. One thread at a time may use it.
class DamperSites {
public:
    /// Refers to the modes. The distances are from the first end, and no two are equal.
    DamperSites(const ModeSeries& modes, std::vector<double> distances);

    /// Follows the root from the undamped mode while the dampers grow to their sizes. A strong damper may
    /// leave a heavily damped eigenvalue, in the short piece behind it; the wind then meets the least damped
    /// one that is near. Of the two halves into which a tuned mass splits a mode, the less damped one counts.
    [[nodiscard]] DampedMode damped(std::size_t index, std::span<const DamperLaw> dampers) const;

private:
    class RootSearch;

    struct Response {
        std::array<double, mostDampers> deflections{};
        AtStations moments{};

        void add(double factor, const Response& other);
    };
    struct Pole {
        double omega2 = 0;
        double massRoot = 0;   ///< The root of the modal mass.
        double axialForce = 0; ///< Per amplitude.
        Response shape{};      ///< Per unit of modal mass.
    };
    /// What the neighbours leave of the response to a force at one damper.
    struct Remainder {
        Response value{};
        Response slope{};
    };
    struct Neighbourhood {
        std::vector<const Pole*> others{};
        double omega2 = 0; ///< At which the remainders have their values.
        std::vector<Remainder> remainders{};
        double gapBelow = 0;
        double gapAbove = 0;
    };

    [[nodiscard]] const Pole& pole(std::size_t index) const;
    [[nodiscard]] double gapBelow(std::size_t index) const;
    [[nodiscard]] const Neighbourhood& around(std::size_t index) const;
    [[nodiscard]] Response remainderAt(double omega2, std::size_t damper,
                                       std::span<const Pole* const> poles) const;

    const ModeSeries* m_modes;
    std::vector<double> m_distances;
    mutable std::deque<Pole> m_poles;
    mutable std::map<std::size_t, Neighbourhood> m_neighbourhoods;
};

} // namespace staylife
