#include "core/fields/choice_field.h"
#include "core/model/checks/sn/curves/curve.h"
#include "core/model/checks/sn/curves/curve_types.h"

namespace staylife {
namespace {

class TensionComponentCurve final : public Curve {
public:
    [[nodiscard]] bool hasFatigueLimit() const override { return false; }

    [[nodiscard]] CharacteristicCurve characteristic(const SectionProperties& section,
                                                     CalcSheet& sheet) const override {
        const Citation standard{Reference::En1993Cables};
        sheet.given({"Detail category, at 2×10^{6} cycles", "Δσ_{C}", units::MPa, standard}, m_component());
        noteSingleReference(standard.reference, sheet);
        warnIfOnRod(*this, section, sheet);
        return {tensionComponentCurveOf(m_component()), standard};
    }

private:
    Choice<double> m_component{this,
                               {.key = "component",
                                .label = "Component",
                                .symbol = "Δσ_{C}",
                                .help = "Gives the category. Ropes are locked coil or spiral.",
                                .citation = {Reference::En1993Cables},
                                .presence = Presence::Required},
                               {{"rope", "Rope (150)", ropeCategory},
                                {"parallel_wires", "Parallel wires, strands (160)", 160},
                                {"prestressing_bar", "Prestressing bar (105)", 105}}};
};

} // namespace

const ItemType tensionComponentCurveType{
    "en1993_1_11",
    "EN 1993-1-11, cables",
    "Tension components: m = 4 to 2×10^{6} cycles, then 6, with neither a fatigue limit nor a cut-off.",
    &construct<TensionComponentCurve>,
    {Reference::En1993Cables}};

} // namespace staylife
