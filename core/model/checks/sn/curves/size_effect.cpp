#include "core/model/checks/sn/curves/size_effect.h"

#include "core/model/sections/basic/round_features.h"

namespace staylife {

void CurveWithSizeEffect::validateOn(const SectionProperties& section, Problems& problems) const {
    const SizeBasis basis = sizeEffect()();
    if (section.features.find<RodDiameters>() == nullptr &&
        (basis == SizeBasis::NominalDiameter || basis == SizeBasis::StressAreaDiameter)) {
        sizeEffect().refuse(problems, "needs the diameter of a threaded rod; choose none for this section");
    }
}

Choice<CurveWithSizeEffect::SizeBasis> CurveWithSizeEffect::sizeEffectField() {
    return {this,
            {.key = "size_effect",
             .label = "Size effect",
             .symbol = "k_{s}",
             .help = "(30/d)^{0.25} for a threaded rod above 30 mm. Automatic takes a rod's nominal "
                     "diameter, which is the safer one, and applies none to other sections.",
             .citation = {Reference::En1993Fatigue, "Table 8.1"},
             .isRare = true},
            {{"automatic", "Automatic", SizeBasis::Automatic},
             {"nominal_diameter", "Nominal diameter", SizeBasis::NominalDiameter},
             {"stress_area_diameter", "Stress area diameter", SizeBasis::StressAreaDiameter},
             {"none", "None", SizeBasis::None}}};
}

CharacteristicCurve CurveWithSizeEffect::withSizeEffect(CharacteristicCurve basic,
                                                        const SectionProperties& section,
                                                        CalcSheet& sheet) const {

    const Citation clause = sizeEffect().info().citation;
    const auto* rod = section.features.find<RodDiameters>();
    if (rod == nullptr || sizeEffect()() == SizeBasis::None) {
        if (rod != nullptr && rod->nominal > sizeEffectDiameter) {
            sheet.warn("no_size_effect", sizeEffect().path(),
                       "EN 1993-1-9 requires the size effect for a rod above 30 mm.");
        }
        sheet.remark(rod != nullptr ? Citation{} : asDefined, "No size effect is applied.");
        sheet.publish("size_factor", 1);
        return basic;
    }
    const Term diameter = sizeEffect()() == SizeBasis::StressAreaDiameter
                              ? Term("d_{s}", rod->ofStressArea)
                              : Term("d", rod->nominal, inputDigits);
    if (diameter.value() <= sizeEffectDiameter) {
        sheet.remark(clause, diameter.formula() + " = " + diameter.numbers() +
                                 " mm ≤ 30 mm: there is no size effect.");
        sheet.publish("size_factor", 1);
        return basic;
    }
    const Term factor =
        sheet.compute({"Size factor, as the rod is above 30 mm", "k_{s}", units::none, clause},
                      power(sizeEffectDiameter / diameter, 0.25));
    sheet.publish("size_factor", factor.value());
    const Term category(basic.categorySymbol, basic.curve.category, inputDigits);
    basic.categorySymbol = "Δσ_{C,red}";
    basic.curve.category =
        sheet
            .compute(
                {"Reduced category", basic.categorySymbol, units::MPa, {Reference::En1993Fatigue, "7.2.2"}},
                factor * category)
            .value();
    return basic;
}

} // namespace staylife
