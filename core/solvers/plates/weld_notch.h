#pragma once

#include "core/solvers/fem/plane_problem.h"

namespace staylife {

/// The cross-section of a weld with full penetration between a plate and the thicker rod in its slot, with a
/// fillet on each face. Its toes have IIW's reference radius of 1 mm.
struct WeldSection {
    static constexpr double toeRadius = 1;

    double plateThickness = 0;
    double rodThickness = 0;
    double rodWidth = 0;
    double leg = 0; ///< Along the plate.
    double poisson = 0.3;

    /// The leg up the rod: the same, unless the rod ends before.
    [[nodiscard]] double rise() const;
};

/// The peak at the toes over the plate's nominal stress there.
struct NotchFactors {
    double membrane = 1; ///< Across the weld, as is the next.
    double bending = 1;
    double shear = 1; ///< Along it.

    /// The notch's stresses, with x along the weld, from the plate's. Plane strain holds the notch back along
    /// it.
    [[nodiscard]] PlaneStress atNotch(const PlaneStress& nominal, bool isBending, double poisson) const;
};

/// By finite elements, in plane strain and in antiplane shear. Throws MeshFault.
[[nodiscard]] NotchFactors notchFactorsOf(const WeldSection& weld, double fineness = 1.5);

} // namespace staylife
