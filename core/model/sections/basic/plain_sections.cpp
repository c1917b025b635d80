#include "core/fields/number_field.h"
#include "core/model/interfaces/section.h"
#include "core/model/sections/basic/shear_area.h"
#include "core/model/sections/basic/yield_input.h"
#include "core/model/sections/section_types.h"

namespace staylife {
namespace {

class NominalSection final : public Section {
public:
    [[nodiscard]] SectionProperties properties(const Structure& /*structure*/,
                                               CalcSheet& sheet) const override {
        sheet.remark(asDefined, "The section takes each load's stress ranges as its nominal stress.");
        return {.yieldStrength = m_yield.describe(sheet)};
    }

    [[nodiscard]] Sketch sketch(const Structure& /*structure*/) const override {
        Sketch sketch;
        sketch.box({110, 50}, {310, 120}, Ink::Steel);
        sketch.line({210, 38}, {210, 132}, Ink::Guide);
        for (const double height : {60.0, 85.0, 110.0}) {
            sketch.arrows.push_back({{{106, height}, {70, height}}});
            sketch.arrows.push_back({{{314, height}, {350, height}}});
        }
        sketch.labels = {{{46, 85}, "Δσ"}, {{374, 85}, "Δσ"}, {{210, 24}, "nominal stress at the detail"}};
        m_yield.label(sketch);
        return sketch;
    }

private:
    YieldInput m_yield{this};
};

class BeamSection final : public Section {
public:
    [[nodiscard]] SectionProperties properties(const Structure& /*structure*/,
                                               CalcSheet& sheet) const override {
        sheet.given({"Section modulus at the detail", "W", units::mm3}, m_modulus());
        sheet.publish("section_modulus_mm3", m_modulus());
        if (m_area.optional()) {
            sheet.given({"Area", "A", units::mm2}, m_area());
        }
        if (m_shearArea.optional()) {
            sheet.given({"Shear area", "A_{v}", units::mm2}, m_shearArea());
        }
        return {.sectionModulus = m_modulus(),
                .yieldStrength = m_yield.describe(sheet),
                .area = m_area.optional(),
                .features = shearFeatureOf(m_shearArea)};
    }

    [[nodiscard]] Sketch sketch(const Structure& /*structure*/) const override {
        Sketch sketch;
        sketch.box({60, 50}, {220, 120}, Ink::Steel);
        sketch.line({50, 85}, {370, 85}, Ink::Guide);
        sketch.shapes.push_back({{{330, 50}, {280, 50}, {380, 120}, {330, 120}, {330, 50}}, Ink::Signal});
        sketch.arrows = {{arcPoints({215, 85}, 34, 0.9, -0.9)}, {arcPoints({65, 85}, 34, 2.24, 4.04)}};
        sketch.labels = {{{264, 74}, "ΔM"},
                         {{345, 134}, "Δσ = ΔM / W"},
                         {{140, 22}, m_modulus.caption(), m_modulus.key(), Anchor::Centre, Point{140, 50}}};
        m_yield.label(sketch);
        return sketch;
    }

private:
    YieldInput m_yield{this};
    NumberField m_modulus{this,
                          {.key = "section_modulus_mm3",
                           .label = "Section modulus",
                           .symbol = "W",
                           .help = "The second moment of area over the distance to the neutral axis.",
                           .presence = Presence::Required},
                          {.unit = units::mm3, .range = {1e-3, 1e14}, .initial = 100000}};
    NumberField m_area{
        this,
        {.key = "area_mm2", .label = "Area", .symbol = "A", .help = "Converts an axial force to a stress."},
        {.unit = units::mm2, .range = {1e-3, 1e10}, .ifEmpty = "no axial force"}};
    NumberField m_shearArea = shearAreaField(this);
};

} // namespace

const ItemType nominalSectionType{"nominal", "Nominal stress",
                                  "Any detail whose stress ranges the loads give directly.",
                                  &construct<NominalSection>};

const ItemType beamSectionType{"beam", "Beam", "Turns a bending moment into stress with a section modulus.",
                               &construct<BeamSection>};

} // namespace staylife
