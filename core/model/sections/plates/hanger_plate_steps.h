#pragma once

#include "core/fields/number_field.h"
#include "core/model/interfaces/section.h"
#include "core/model/sections/plates/plate_figures.h"
#include "core/solvers/plates/plate_beam.h"

namespace staylife {

/// What the member puts on its plate, at the detail's end. Zero where there is no member, or no moment.
struct HangerActions {
    double tension = 0;
    double momentPerDeflection = 0;  ///< In the first mode.
    std::optional<PlateBeam> beam{}; ///< If the plate is a part of the member.
};

/// The bending picture of one solved plate, and the words for its load.
struct BendingPicture {
    PlatePicture picture{};
    std::string load{};
};

[[nodiscard]] BendingPicture bendingPicture(const HangerPlate& plate, const SolvedPlate& solved,
                                            const HangerActions& actions);

/// The moments and forces that give 1 MPa at the plate's edge and at the weld, if it takes `share` of a
/// moment.
[[nodiscard]] HotSpots hotSpotsOf(const SolvedPlate& solved, std::optional<double> yieldStrength,
                                  double share = 1);

[[nodiscard]] double rotationalStiffnessOf(const SolvedPlate& solved);

void recordNotchFactors(const HangerPlate& plate, const NotchFactors& factors, CalcSheet& sheet);
/// The steady stress in the steel beside the cut, if there is a tension.
void recordNetSection(const HangerPlate& plate, const Cut& cut, double tension, const NumberField& yield,
                      CalcSheet& sheet);
/// Steps, convergence, charts and outline. Warnings point at `path`.
void recordHangerPlate(const HangerPlate& plate, const Cut& cut, const PlateAnalysis& analysis,
                       const NotchFactors& factors, const HangerActions& actions, const std::string& path,
                       CalcSheet& sheet);

} // namespace staylife
