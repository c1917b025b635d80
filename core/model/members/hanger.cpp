#include "core/model/members/member_types.h"
#include "core/model/members/tension_member.h"

namespace staylife {
namespace {

class Hanger final : public TensionMember {
public:
    Hanger() : TensionMember(MemberKind::Hanger, 90) {}

    [[nodiscard]] std::optional<HangerBar> bar() const override { return barWith({&m_modulus, &m_density}); }

private:
    [[nodiscard]] CrossSection crossSection(CalcSheet& sheet) const override {
        const Citation plain{Reference::Definition};
        const Term area = sheet.compute({"Area", "A", units::mm2, plain}, areaOfCircle(diameter().term()));
        const Term mass = sheet.compute({"Mass per length", "m", units::kgPerM, plain},
                                        massOfArea(m_density.typedTerm(), area));
        const Term stiffness = sheet.compute({"Bending stiffness", "EI", units::Nmm2, plain},
                                             m_modulus.term() * secondMomentOfCircle(diameter().term()));
        return {units::kgPerM.toCore(mass.value()), stiffness.value(), m_modulus(), diameter()() / 2,
                m_modulus() * area.value()};
    }

    NumberField m_modulus{this,
                          {.key = "elastic_modulus_MPa",
                           .label = "Elastic modulus",
                           .symbol = "E",
                           .help = "The default is steel's.",
                           .citation = {Reference::En1993General},
                           .isRare = true},
                          {.unit = units::MPa, .range = {1, 1e7}, .initial = steelModulus}};
    NumberField m_density{this,
                          {.key = "density_kg_m3",
                           .label = "Density",
                           .symbol = "ρ_{s}",
                           .help = "The default is steel's.",
                           .isRare = true},
                          {.unit = units::kgPerM3, .range = {100, 30000}, .initial = steelDensityKgM3}};
};

} // namespace

const ItemType hangerType{"hanger", "Solid round hanger",
                          "A round bar under tension, whose mass and stiffness follow from its diameter.",
                          &construct<Hanger>};

} // namespace staylife
