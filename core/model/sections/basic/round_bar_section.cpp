#include "core/base/number_format.h"
#include "core/model/interfaces/section.h"
#include "core/model/sections/basic/axial_stress.h"
#include "core/model/sections/basic/rod_steel.h"
#include "core/model/sections/basic/round_features.h"
#include "core/model/sections/section_types.h"

namespace staylife {
namespace {

class RoundBarSection final : public Section {
public:
    [[nodiscard]] SectionProperties properties(const Structure& structure, CalcSheet& sheet) const override {
        const Term area =
            sheet.compute({"Area", "A", units::mm2, asDefined}, Term::pi() * power(m_diameter.term(), 2) / 4);
        const Term modulus = sheet.compute({"Section modulus", "W", units::mm3, asDefined},
                                           Term::pi() * power(m_diameter.term(), 3) / 32);
        sheet.publish("section_modulus_mm3", modulus.value());
        const SteelStrength strength = m_steel.describe(m_diameter(), sheet);
        const SteadyTension tension{
            strength.tensileStrength,
            m_axial.describe(structure, area, strength.proofStress, "proof stress", sheet)};
        return {.sectionModulus = modulus.value(),
                .yieldStrength = strength.proofStress,
                .area = area.value(),
                .features = Attachments::of(SmoothBar{m_diameter()}, tension)};
    }

    void validateAt(End /*end*/, const MemberProperties& member, const SectionProperties& own,
                    Problems& problems) const override {
        if (member.kind == MemberKind::Hanger && member.isWeakerThan(own.sectionModulus.value_or(0))) {
            problems.push_back(
                typeProblem("is a bar thicker than the hanger's " +
                            plainQuantity(member.diameter, units::mm) +
                            ", whose moment it takes, so the stress is too low. Give both the same diameter")
                    .asWarning("bar_thicker_than_hanger", "the detail's bar is thicker than the hanger"));
        }
    }

    [[nodiscard]] Sketch sketch(const Structure& /*structure*/) const override {
        constexpr double axis = 72;
        constexpr double radius = 34;
        Sketch sketch;
        sketch.box({60, axis - radius}, {200, axis + radius}, Ink::Steel);
        sketch.line({50, axis}, {320, axis}, Ink::Guide);
        sketch.disc({275, axis}, radius, Ink::Steel);
        sketch.arrows = {{{{56, axis}, {20, axis}}, m_axial.field().key()}};
        sketch.dimensions = {{{275, axis + radius}, {275, axis - radius}, radius + 12, m_diameter.key()}};
        sketch.labels = {{{328, axis}, m_diameter.caption(), m_diameter.key(), Anchor::Left},
                         {{34, axis - 16}, "σ_{ax}", m_axial.field().key()}};
        m_steel.label(m_diameter(), sketch);
        return sketch;
    }

private:
    void validateTogether(Problems& problems) const override {
        m_steel.validate(m_diameter(), problems);
        m_axial.validate(m_steel.strength(m_diameter()).tensileStrength, problems);
    }

    NumberField m_diameter{this,
                           {.key = "diameter_mm",
                            .label = "Diameter",
                            .symbol = "d",
                            .help = "Of the solid bar.",
                            .presence = Presence::Required},
                           {.unit = units::mm, .range = {1, 1000}, .initial = 80}};
    RodSteel m_steel{this, RodSteel::Usual::Structural};
    AxialStress m_axial{this};
};

} // namespace

const ItemType roundBarSectionType{"round_bar", "Round bar", "A smooth solid bar, such as a hanger.",
                                   &construct<RoundBarSection>};

} // namespace staylife
