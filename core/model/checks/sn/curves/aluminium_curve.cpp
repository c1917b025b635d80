#include "core/fields/flag_field.h"
#include "core/model/checks/sn/curves/curve.h"
#include "core/model/checks/sn/curves/curve_types.h"

#include <array>

namespace staylife {
namespace {

constexpr std::array<double, 4> aluminiumSlopes{3.4, 4, 4.3, 7};

class AluminiumCurve final : public Curve {
public:
    [[nodiscard]] CharacteristicCurve characteristic(const SectionProperties& section,
                                                     CalcSheet& sheet) const override {
        noteSingleReference(Reference::En1999Fatigue, sheet);
        warnIfOnRod(*this, section, sheet);
        const bool keepsSlope = m_plainMaterial.isActive() && m_plainMaterial();
        return {{.category = recordCategory(m_category, sheet),
                 .firstSlope = m_slope(),
                 .kneeCycles = 5e6,
                 .secondSlope = keepsSlope ? m_slope() : m_slope() + 2,
                 .cutOffCycles = 1e8},
                m_category.info().citation};
    }

private:
    void validateTogether(Problems& problems) const override {
        if (!m_slope.hasUsualValue()) {
            m_slope.refuse(problems, "must be 3.4, 4, 4.3 or 7; a custom curve takes any slope");
        }
    }

    NumberField m_category = categoryField(this, {Reference::En1999Fatigue},
                                           "The first number of the detail's name: 25 for 25-3.4.", 25);
    NumberField m_slope{this,
                        {.key = "slope",
                         .label = "First slope",
                         .symbol = "m₁",
                         .help = "The second number of the detail's name: 3.4, 4, 4.3 or 7.",
                         .citation = {Reference::Eccs, "section 1.1.5"},
                         .presence = Presence::Required},
                        {.range = {1, 25}, .initial = 3.4, .usual = aluminiumSlopes}};
    FlagField m_plainMaterial{
        this,
        {.key = "plain_material",
         .label = "Plain material",
         .help = "Plain material keeps the slope 7 below the knee; other details take m₁ + 2.",
         .citation = {Reference::En1999Fatigue},
         .shownIf = [this] { return m_slope.typed() == 7; }},
        true};
};

} // namespace

const ItemType aluminiumCurveType{"en1999_1_3",
                                  "EN 1999-1-3, aluminium",
                                  "Aluminium: m₁ to 5×10^{6} cycles, then m₁ + 2 to the cut-off at 10^{8}.",
                                  &construct<AluminiumCurve>,
                                  {Reference::En1999Fatigue}};

} // namespace staylife
