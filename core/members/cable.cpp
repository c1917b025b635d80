#include "core/input/choice_field.h"
#include "core/input/number_field.h"
#include "core/members/member_types.h"
#include "core/model/member.h"

#include <fmt/core.h>

#include <cmath>
#include <numbers>

namespace staylife {
namespace {

class Cable final : public Member {
public:
    [[nodiscard]] MemberProperties properties(Record& record) const override {
        const Term length = record.given({"Length between the ends", "l", units::mm}, m_length());
        const Term tension = record.given({"Tension", "S", units::newton}, m_tension());
        const Term stiffness = record.given({"Bending stiffness", "EJ", units::Nmm2}, m_stiffness());
        const TensionedBeam beam{m_length(), m_tension(), m_stiffness()};
        record.show({"Tension parameter", "λ", units::none, {Source::Walentynski, "eq. (X.4)"}},
                    0.5 * length * squareRoot(tension / stiffness), beam.lambda());
        record.publish("lambda", beam.lambda());
        if (beam.tension > 0) {
            const Term reach = record.compute(
                {"Reach of the bending from a clamp", "l_{b}", units::mm, {Source::Definition}},
                squareRoot(stiffness / tension));
            record.publish("bending_length_mm", reach.value());
        }
        compareWithBreakingForce(record);
        const double ofSolidBar = m_modulus() * std::numbers::pi * std::pow(m_diameter(), 4) / 64;
        if (m_stiffness() > 1.05 * ofSolidBar) {
            record.warn(fmt::format("This exceeds the {} of a solid bar of this diameter. Check its unit.",
                                    formatQuantity(ofSolidBar, units::kNm2)),
                        m_stiffness.path());
        }
        return {beam, m_diameter(), m_mass(), m_modulus(), m_ends()};
    }

    [[nodiscard]] Sketch sketch() const override {
        constexpr double left = 70;
        constexpr double right = 350;
        constexpr double axis = 78;
        const double half = 2 + 12 * m_diameter() / (m_diameter() + 150);
        Sketch sketch;
        sketch.box({left, axis - half}, {right, axis + half}, Ink::Steel);
        sketch.line({left, axis}, {right, axis}, Ink::Guide);
        for (const double side : {-1.0, 1.0}) {
            const double end = side < 0 ? left : right;
            if (m_ends() == Ends::Clamped) {
                sketch.box({end, axis - 28}, {end + side * 16, axis + 28}, Ink::Support);
            } else {
                sketch.shapes.push_back(
                    {{{end, axis}, {end - 14, axis + 28}, {end + 14, axis + 28}}, Ink::Support});
                sketch.disc({end, axis}, 4, Ink::Void);
            }
            sketch.arrows.push_back({{{end + side * 20, axis}, {end + side * 60, axis}}, m_tension.key()});
        }
        sketch.dimensions = {{{left, axis + 30}, {right, axis + 30}, 28, m_length.key()},
                             {{150, axis - half}, {150, axis + half}, 0, m_diameter.key()}};
        sketch.labels = {
            {{210, axis + 69}, m_length.caption(), m_length.key()},
            {{150, axis - half - 24}, m_diameter.caption(), m_diameter.key()},
            {{416, axis - 42}, m_tension.caption(), m_tension.key(), Anchor::Right},
            {{260, 16}, m_stiffness.caption(), m_stiffness.key(), Anchor::Centre, Point{260, axis - half}},
            {{255, axis + 30}, m_mass.caption(), m_mass.key()},
            {{left - 8, axis - 42}, Markup(m_ends.chosenLabel()), m_ends.key()}};
        return sketch;
    }

private:
    void validateTogether(Problems& problems) const override {
        if (m_breakingForce.optional() && m_tension() >= m_breakingForce()) {
            problems.push_back(m_tension.problem("must be less than the breaking force, " +
                                                 plainText(m_breakingForce.caption())));
        }
    }

    void compareWithBreakingForce(Record& record) const {
        constexpr double testedShare = 0.45;
        if (!m_breakingForce.optional()) {
            record.basis.emplace_back(
                "No breaking force is given, so the tension is not compared with the 45 % "
                "of it at which cables are tested.");
            return;
        }
        const Term share = record.compute(
            {"Share of the breaking force", "r", units::none, {Source::Walentynski, "section X.4"}},
            m_tension.term() / m_breakingForce.term());
        if (share.value() > testedShare) {
            record.warn(
                fmt::format("The tension is {} of the breaking force. Cables are tested for fatigue at "
                            "no more than 0.45, so their tested strength may not apply.",
                            formatNumber(share.value(), 3)),
                m_tension.path());
        }
    }

    NumberField m_length{this,
                         {.key = "length_m",
                          .label = "Length",
                          .symbol = "l",
                          .help = "The distance between the two ends.",
                          .presence = Presence::Required},
                         {.unit = units::m, .range = {0.01, 1e4}, .initial = 10}};
    NumberField m_diameter{this,
                           {.key = "diameter_mm",
                            .label = "Diameter",
                            .symbol = "d",
                            .help = "The outer diameter. The stress along the member is taken at half of it.",
                            .presence = Presence::Required},
                           {.unit = units::mm, .range = {0.1, 1e4}, .initial = 50}};
    NumberField m_mass{this,
                       {.key = "mass_kg_m",
                        .label = "Mass per length",
                        .symbol = "μ",
                        .help = "Sets the natural frequency, which a slow end movement must stay below.",
                        .presence = Presence::Required},
                       {.unit = units::kgPerM, .range = {1e-4, 1e5}, .initial = 15.4}};
    NumberField m_tension{this,
                          {.key = "tension_kN",
                           .label = "Tension",
                           .symbol = "S",
                           .help = "The permanent axial force. Zero gives an ordinary beam.",
                           .presence = Presence::Required},
                          {.unit = units::kN,
                           .range = {0, 1e7},
                           .initial = 200,
                           .belowRange = "a member in compression is not covered"}};
    NumberField m_stiffness{
        this,
        {.key = "bending_stiffness_kNm2",
         .label = "Bending stiffness",
         .symbol = "EJ",
         .help = "For a cable it lies between that of its loose wires and that of a solid bar.",
         .presence = Presence::Required},
        {.unit = units::kNm2, .range = {1e-9, 1e12}, .initial = 64.4}};
    Choice<Ends> m_ends{this,
                        {.key = "ends",
                         .label = "Ends",
                         .help = "An anchorage under tension acts much like a clamp.",
                         .source = {Source::Walentynski, "section X.2"}},
                        {{"clamped", "Clamped", Ends::Clamped}, {"pinned", "Pinned", Ends::Pinned}}};
    NumberField m_modulus{
        this,
        {.key = "elastic_modulus_MPa",
         .label = "Elastic modulus",
         .symbol = "E",
         .help = "Turns the curvature into the stress along the member. The default is steel's.",
         .source = {Source::En1993General}},
        {.unit = units::MPa, .range = {1, 1e7}, .initial = 210000}};
    NumberField m_breakingForce{
        this,
        {.key = "breaking_force_kN",
         .label = "Breaking force",
         .symbol = "F_{u}",
         .help = "A tension above 0.45 of it, the level of cable tests, gives a warning.",
         .source = {Source::Walentynski, "section X.4"}},
        {.unit = units::kN, .range = Range::positiveUpTo(1e8), .ifEmpty = "not checked"}};
};

} // namespace

const ItemType& cableType() {
    static const ItemType type{"cable", "Cable or bar", "A uniform, straight member under tension.",
                               &construct<Cable>};
    return type;
}

} // namespace staylife
