#include "core/fields/choice_field.h"
#include "core/model/checks/sn/curves/curve.h"
#include "core/model/checks/sn/curves/curve_types.h"

#include <cmath>

namespace staylife {
namespace {

class AashtoCurve final : public Curve {
public:
    [[nodiscard]] CharacteristicCurve characteristic(const SectionProperties& section,
                                                     CalcSheet& sheet) const override {
        const Citation standard{Reference::Aashto};
        warnIfOnRod(*this, section, sheet);
        const Category chosen = m_category();
        const Term constant =
            sheet.given({"Constant of N = A / Δσ³", "A", {"ksi³"}, standard}, chosen.constantKsi3);
        sheet.given({"Fatigue threshold", "Δσ_{TH}", units::ksi, standard}, chosen.thresholdKsi);
        const Term category = sheet.compute({"Range at 2×10^{6} cycles", "Δσ_{C}", units::MPa, standard},
                                            Term("c_{ksi}", units::ksi.size, 7) *
                                                power(constant / referenceCycles, Term(1) / 3));
        sheet.basis.emplace_back("AASHTO's curves keep the slope 3 below the threshold, the constant "
                                 "amplitude fatigue limit. AASHTO's load factors are not applied: set γ_{Ff} "
                                 "and γ_{Mf} to suit. c_{ksi} turns ksi into MPa.");
        return {{.category = category.value(),
                 .firstSlope = 3,
                 .kneeCycles = chosen.constantKsi3 / std::pow(chosen.thresholdKsi, 3),
                 .secondSlope = 3},
                standard};
    }

private:
    struct Category {
        double constantKsi3;
        double thresholdKsi;
    };

    Choice<Category> m_category{this,
                                {.key = "category",
                                 .label = "Detail category",
                                 .help = "Gives the constant A and the threshold.",
                                 .citation = {Reference::Aashto},
                                 .presence = Presence::Required},
                                {{"A", "A", {250e8, 24}},
                                 {"B", "B", {120e8, 16}},
                                 {"B'", "B′", {61e8, 12}},
                                 {"C", "C", {44e8, 10}},
                                 {"C'", "C′", {44e8, 12}},
                                 {"D", "D", {22e8, 7}},
                                 {"E", "E", {11e8, 4.5}},
                                 {"E'", "E′", {3.9e8, 2.6}}}};
};

} // namespace

const ItemType aashtoCurveType{"aashto",
                               "AASHTO",
                               "Steel: N = A / Δσ³, with a threshold for an unlimited life.",
                               &construct<AashtoCurve>,
                               {Reference::Aashto}};

} // namespace staylife
