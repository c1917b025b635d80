#include "core/model/interfaces/section.h"
#include "core/model/sections/basic/shear_area.h"
#include "core/model/sections/basic/yield_input.h"
#include "core/model/sections/section_types.h"

#include <fmt/core.h>

namespace staylife {
namespace {

/// A moving load takes its wheels to the section's WheelPatch itself.
class WheelPath final : public StressPath {
public:
    [[nodiscard]] std::string refusal(const SectionProperties& section, const Effect& effect,
                                      const std::string& load) const override {
        return effect.hasWheels || carries(section, effect)
                   ? ""
                   : fmt::format("needs wheels or a stress, but the load {} gives a {}", load, effect.name);
    }
};

class WheelSection final : public Section {
public:
    [[nodiscard]] SectionProperties properties(const Structure& /*structure*/,
                                               CalcSheet& sheet) const override {
        const Citation table{Reference::En1993Cranes, "5.7.1"};
        const Term length =
            m_length.optional()
                ? sheet.given({"Loaded length, as typed", "l_{eff}", units::mm}, m_length())
                : sheet.compute({"Loaded length under the flange", "l_{eff}", units::mm, table},
                                3.25 * power(m_inertia.term() / m_web.term(), 1 / Term(3)));
        const Term area = sheet.compute(
            {m_throat.typed() ? "Area of the two throats under a wheel" : "Area of the web under a wheel",
             "A_{w}", units::mm2, table},
            length * (m_throat.typed() ? 2 * m_throat.term() : m_web.term()));
        sheet.publish("effective_length_mm", length.value());
        if (m_shearArea.optional()) {
            sheet.given({"Shear area", "A_{v}", units::mm2}, m_shearArea());
        }
        sheet.basis.emplace_back(
            "Each wheel of the first lane stresses the top of the web once, by itself and without "
            "eccentricity. The web's bending under an eccentric or a transverse wheel load is left out.");
        sheet.notChecked.emplace_back("an eccentric wheel and transverse wheel loads");
        Attachments features = shearFeatureOf(m_shearArea);
        features.set(WheelPatch{area.value(), m_localShear()});
        return {.yieldStrength = m_yield.describe(sheet),
                .path = std::make_shared<const WheelPath>(),
                .features = std::move(features)};
    }

    [[nodiscard]] Sketch sketch(const Structure& /*structure*/) const override {
        Sketch sketch;
        sketch.disc({140, 32}, 24, Ink::Void);
        sketch.box({20, 56}, {260, 68}, Ink::Support);
        sketch.box({20, 68}, {260, 76}, Ink::Steel);
        sketch.box({20, 76}, {260, 140}, Ink::Steel);
        sketch.arrows = {{{{140, 14}, {140, 54}}}};
        for (int step = -2; step <= 2; ++step) {
            sketch.arrows.push_back({{{140 + 17.0 * step, 78}, {140 + 17.0 * step, 98}}});
        }
        sketch.dimensions = {{{102, 100}, {178, 100}, 8, m_length.key()}};
        sketch.labels = {{{178, 24}, "Q"},
                         {{140, 122}, "l_{eff}", m_length.key()},
                         {{278, 104}, m_web.caption(), m_web.key(), Anchor::Left, Point{250, 104}}};
        if (m_inertia.isActive()) {
            sketch.labels.push_back(
                {{278, 66}, m_inertia.caption(), m_inertia.key(), Anchor::Left, Point{260, 68}});
        }
        m_yield.label(sketch);
        return sketch;
    }

private:
    NumberField m_web{this,
                      {.key = "web_thickness_mm",
                       .label = "Web thickness",
                       .symbol = "t_{w}",
                       .help = "Of the runway beam.",
                       .presence = Presence::Required},
                      {.unit = units::mm, .range = {1, 200}, .initial = 8}};
    NumberField m_inertia{this,
                          {.key = "rail_inertia_mm4",
                           .label = "Rail and flange",
                           .symbol = "I_{rf}",
                           .help = "Second moment of area: of the combined section if rigidly joined, else "
                                   "the sum of the two. Take the rail as worn.",
                           .citation = {Reference::En1993Cranes, "5.7.1"},
                           .presence = Presence::Required,
                           .overriddenIf = [this] { return m_length.typed().has_value(); }},
                          {.unit = units::mm4, .range = {1, 1e11}, .initial = 500000}};
    NumberField m_throat{
        this,
        {.key = "throat_mm",
         .label = "Fillet weld's throat",
         .symbol = "a_{w}",
         .help = "If two fillet welds join web and flange, the stress is that in their throats."},
        {.unit = units::mm, .range = {1, 100}, .ifEmpty = "stress in the web"}};
    NumberField m_shearArea = shearAreaField(this);
    NumberField m_localShear{this,
                             {.key = "local_shear_share",
                              .label = "Local shear",
                              .symbol = "k_{τ}",
                              .help = "The shear stress on each side of a wheel, over its vertical stress. "
                                      "No public source confirms the default.",
                              .citation = asAssumed,
                              .shownIf = [this] { return m_shearArea.typed().has_value(); },
                              .isRare = true},
                             {.range = {0, 1}, .initial = 0.2}};
    NumberField m_length{
        this,
        {.key = "effective_length_mm",
         .label = "Loaded length",
         .symbol = "l_{eff}",
         .help = "Type it for a rail on an elastic pad, or for a level further down the web.",
         .isRare = true},
        {.unit = units::mm, .range = {1, 1e4}, .ifEmpty = "from rail and web"}};
    YieldInput m_yield{this};
};

} // namespace

const ItemType wheelSectionType{"under_wheel", "Web under a wheel",
                                "The local vertical stress and the shear at the top of a crane runway's web.",
                                &construct<WheelSection>};

} // namespace staylife
