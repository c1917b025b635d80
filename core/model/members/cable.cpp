#include "core/model/members/construction.h"
#include "core/model/members/member_types.h"
#include "core/model/members/tension_member.h"

namespace staylife {
namespace {

class Cable final : public TensionMember {
public:
    Cable() : TensionMember(MemberKind::Cable, 0) {}

    [[nodiscard]] Proposal inputsFor(const MeasuredProperties& measured) const override {
        Proposal edits = TensionMember::inputsFor(measured);
        if (isDirect() && measured.bendingStiffness) {
            edits.inputs.push_back(
                {m_stiffness.path(),
                 formatExact(roundedTo(units::kNm2.fromCore(*measured.bendingStiffness), 3))});
        }
        return edits;
    }

private:
    void validateTogether(Problems& problems) const override {
        if (!isDirect() && !m_construction->isValid()) {
            return;
        }
        if (!isDirect()) {
            m_construction->validateWithin(diameter(), problems);
        }
        TensionMember::validateTogether(problems);
    }

    [[nodiscard]] CrossSection crossSection(CalcSheet& sheet) const override {
        if (!isDirect()) {
            return m_construction->crossSection(diameter(), sheet);
        }
        sheet.given({"Bending stiffness", "EI", units::Nmm2}, m_stiffness());
        const double ofSolidBar = m_modulus() * secondMomentOfCircle(diameter().term()).value();
        if (m_stiffness() > 1.05 * ofSolidBar) {
            sheet.warn("stiffer_than_solid_bar", m_stiffness.path(),
                       "EI exceeds the {} of a solid bar of this diameter. Check its unit.",
                       formatQuantity(ofSolidBar, units::kNm2));
        }
        return {m_mass(), m_stiffness(), m_modulus(), diameter()() / 2,
                m_axialStiffness.optional().value_or(0)};
    }

    [[nodiscard]] bool isDirect() const { return m_construction.empty(); }

    Slot<Construction> m_construction{
        this,
        {.key = "construction",
         .label = "Construction",
         .help = "Choose one to derive mass and stiffnesses instead of typing them."},
        constructionTypes()};
    NumberField m_mass{this,
                       {.key = "mass_kg_m",
                        .label = "Mass per length",
                        .symbol = "m",
                        .help = "Including any sheath and filling.",
                        .presence = Presence::Required,
                        .shownIf = [this] { return isDirect(); }},
                       {.unit = units::kgPerM, .range = {1e-4, 1e5}, .initial = 15.4}};
    NumberField m_stiffness{
        this,
        {.key = "bending_stiffness_kNm2",
         .label = "Bending stiffness",
         .symbol = "EI",
         .help = "For a cable it lies between that of its loose wires and that of a solid bar.",
         .presence = Presence::Required,
         .shownIf = [this] { return isDirect(); }},
        {.unit = units::kNm2, .range = {1e-9, 1e12}, .initial = 64.4}};
    NumberField m_modulus{
        this,
        {.key = "elastic_modulus_MPa",
         .label = "Elastic modulus",
         .symbol = "E",
         .help = "Turns the curvature into the stress along the member. The default is steel's.",
         .citation = {Reference::En1993General},
         .shownIf = [this] { return isDirect(); },
         .isRare = true},
        {.unit = units::MPa, .range = {1, 1e7}, .initial = steelModulus}};
    NumberField m_axialStiffness{this,
                                 {.key = "axial_stiffness_kN",
                                  .label = "Axial stiffness",
                                  .symbol = "EA",
                                  .help = "If given, the sag raises the symmetric modes in its plane.",
                                  .shownIf = [this] { return isDirect(); },
                                  .isRare = true},
                                 {.unit = units::kN, .range = {1, 1e10}, .ifEmpty = "no sag"}};
};

} // namespace

const ItemType cableType{"cable", "Cable or bar",
                         "A straight member under tension, entered directly or from its construction.",
                         &construct<Cable>};

} // namespace staylife
