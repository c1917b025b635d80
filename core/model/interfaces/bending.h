#pragma once

#include "core/solvers/modes/damped_modes.h"

namespace staylife {

/// How one unit of a load's movement bends the member.
struct Bending {
    MemberMoments moments{};
    double wavenumber = 0; ///< Of a mode, in the span.
    double antinodeCurvature = 0;
    DamperActions dampers{}; ///< Of the member's own dampers.
    double logDecrement = 0; ///< Of a mode, with the dampers; zero if it is unknown.

    [[nodiscard]] Bending scaled(double factor) const {
        Bending result{moments.scaled(factor), wavenumber * factor, antinodeCurvature * factor, dampers,
                       logDecrement};
        for (DamperAction& action : result.dampers) {
            action.force *= factor;
            action.stroke *= factor;
        }
        return result;
    }
    /// The deflection in the reference mode that bends this end as much.
    [[nodiscard]] double asDeflectionIn(const Bending& reference, End end) const {
        const double moment = reference.moments.atBearing(end);
        if (moment > 0) {
            return moments.atBearing(end) / moment;
        }
        return reference.wavenumber > 0 ? wavenumber / reference.wavenumber : 0;
    }
};

[[nodiscard]] inline Bending bendingOf(const Mode& mode, const DampedMode& damped, double logDecrement) {
    return {damped.momentsPerAmplitude, mode.wavenumber, mode.wavenumber * mode.wavenumber, damped.actions,
            logDecrement};
}

/// Without any damper.
[[nodiscard]] inline Bending bendingOf(const Mode& mode) {
    return {mode.momentsPerAmplitude(), mode.wavenumber, mode.wavenumber * mode.wavenumber};
}

} // namespace staylife
