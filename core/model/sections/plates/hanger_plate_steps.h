#pragma once

#include "core/model/interfaces/section.h"
#include "core/model/sections/plates/plate_figures.h"

namespace staylife {

/// What the member puts on its plate, at the detail's end. Zero where there is no member, or no moment.
struct HangerActions {
    double tension = 0;
    double momentPerDeflection = 0; ///< In the first mode.
};

/// The bending picture of one solved plate, and the words for its load.
struct BendingPicture {
    PlatePicture picture{};
    std::string load{};
};

[[nodiscard]] BendingPicture bendingPicture(const HangerPlate& plate, const SolvedPlate& solved,
                                            const HangerActions& actions);

/// The moments and forces that give 1 MPa at the plate's edge and at the weld.
[[nodiscard]] HotSpots hotSpotsOf(const SolvedPlate& solved, std::optional<double> yieldStrength);

[[nodiscard]] double rotationalStiffnessOf(const SolvedPlate& solved);

void recordNotchFactors(const NotchFactors& factors, CalcSheet& sheet);
/// Steps, convergence, charts and outline. Warnings point at `path`.
void recordHangerPlate(const HangerPlate& plate, const Cut& cut, const PlateAnalysis& analysis,
                       const NotchFactors& factors, const HangerActions& actions, const std::string& path,
                       CalcSheet& sheet);

} // namespace staylife
