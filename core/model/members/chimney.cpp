#include "core/fields/number_field.h"
#include "core/model/dampers/damper_figures.h"
#include "core/model/members/damping_inputs.h"
#include "core/model/members/member_types.h"
#include "core/model/members/mode_tables.h"
#include "core/model/members/shell_inputs.h"

#include <algorithm>

namespace staylife {
namespace {

class Chimney final : public Member {
public:
    [[nodiscard]] MemberProperties properties(CalcSheet& sheet) const override {
        const Citation annex{Reference::En1991Wind, "Annex F"};
        const Term height = m_height.typedTerm();
        const Term frequency =
            m_frequency.optional()
                ? sheet.given({"Natural frequency, as typed", "f", units::Hz}, m_frequency())
                : sheet.compute({"Natural frequency of a steel chimney", "f", units::Hz, annex},
                                1000 * Term("b", units::m.fromCore(m_diameter()), inputDigits) /
                                    power(height, 2) * squareRoot(m_structuralShare.term()));
        const ModeSeries modes = ModeSeries::ofCantilever(shell(), frequency.value());
        if (!shell().courses.empty()) {
            recordCourses(shell(), frequency.value(), sheet);
        } else {
            sheet.show({"Base moment of the inertia load, per unit tip amplitude",
                        "M_{j}",
                        {"Nmm/mm"},
                        {Reference::En1991Wind, "Annex E"}},
                       m_mass.typedTerm() * power(2 * Term::pi() * frequency, 2) * power(height, 2) / 4,
                       modes[0].moments.front());
        }
        sheet.basis.emplace_back(
            shell().courses.empty()
                ? "A chimney vibrates in its first mode only, with the shape (z/h)² and its equivalent mass "
                  "over the whole height. A detail without a height sits at the base."
                : "A chimney vibrates only in its first mode, of shape (z/h)². The amplitude uses the "
                  "equivalent mass, the inertia load each course's mass. A detail without a height is at the "
                  "base.");
        if (m_height() > 100 * m_diameter()) {
            sheet.warn("chimney_too_slender", m_diameter.path(),
                       "The chimney is over 100 diameters high. Check the units.");
        }
        MemberProperties member{.kind = MemberKind::Chimney,
                                .beam = {.segments = {{.length = m_height(), .massPerLength = m_mass()}}},
                                .diameter = m_diameter(),
                                .inclination = units::degrees.toCore(90),
                                .modes = std::make_shared<const ModeSeries>(modes),
                                .shell = shell(),
                                .windHeight = m_height()};
        m_damping.addTo(member, sheet);
        return member;
    }

    [[nodiscard]] const ItemContainer& damperList() const override { return m_damping.dampers(); }
    void startInWindow() override { m_damping.startInWindow(); }

    void describeModes(const MemberProperties& member, std::size_t count, CalcSheet& sheet) const override {
        recordModes(member, count, sheet);
        sheet.notChecked = {"interference of chimneys in groups", "ovalling", "galloping", "buffeting",
                            "higher modes"};
    }

    [[nodiscard]] Sketch sketch(const MemberProperties& member) const override {
        constexpr double axis = 170;
        constexpr double top = 28;
        constexpr double base = 152;
        const double half = std::clamp((base - top) * m_diameter() / m_height(), 3.0, 24.0);
        Sketch sketch;
        sketch.box({axis - half, top}, {axis + half, base}, Ink::Steel);
        sketch.box({axis - 50, base}, {axis + 70, base + 10}, Ink::Support);
        Shape swing{.ink = Ink::Guide};
        for (int step = 0; step <= 20; ++step) {
            swing.points.push_back({axis + (half + 34) * step * step / 400, base - (base - top) * step / 20});
        }
        sketch.shapes.push_back(swing);
        for (const FittedDamper& one : member.damping.dampers()) {
            if (one.distance) {
                drawDamper(*one.damper, {axis - half, std::lerp(base, top + 8, *one.distance / m_height())},
                           {-1, 0}, sketch);
            }
        }
        sketch.dimensions = {{{axis - half, top}, {axis - half, base}, 30, m_height.key()},
                             {{axis + half, top}, {axis - half, top}, 10, m_diameter.key()}};
        sketch.labels = {{{axis - half - 38, 90}, m_height.caption(), m_height.key(), Anchor::Right},
                         {{axis + half + 20, 14}, m_diameter.caption(), m_diameter.key(), Anchor::Left},
                         {{axis + 76, 70}, m_mass.caption(), m_mass.key(), Anchor::Left},
                         {{axis + 76, 96},
                          "f = " + formatQuantity((*member.modes)[0].frequency(), units::Hz),
                          m_frequency.key(),
                          Anchor::Left}};
        return sketch;
    }

private:
    [[nodiscard]] SteppedShell shell() const {
        return {m_height(), m_diameter(), m_mass(), m_shell.courses()};
    }
    void validateTogether(Problems& problems) const override {
        m_shell.validate(shell(), m_mass, problems);
        m_damping.validateOn({MemberKind::Chimney, {{{.length = m_height()}}}}, problems);
    }

    NumberField m_height{this,
                         {.key = "height_m",
                          .label = "Height",
                          .symbol = "h",
                          .help = "From the clamped base to the top.",
                          .presence = Presence::Required},
                         {.unit = units::m, .range = {1, 1000}, .initial = 50}};
    NumberField m_diameter{this,
                           {.key = "diameter_mm",
                            .label = "Diameter",
                            .symbol = "b",
                            .help = "The outer diameter near the top, where the vortices act.",
                            .presence = Presence::Required},
                           {.unit = units::mm, .range = {10, 1e5}, .initial = 1600}};
    NumberField m_mass{this,
                       {.key = "mass_kg_m",
                        .label = "Equivalent mass",
                        .symbol = "m_{e}",
                        .help = "The mean mass per length of the upper third.",
                        .citation = {Reference::Eccs, "section 1.4.3"},
                        .presence = Presence::Required},
                       {.unit = units::kgPerM, .range = {0.1, 1e6}, .initial = 340}};
    NumberField m_frequency{
        this,
        {.key = "frequency_Hz",
         .label = "Natural frequency",
         .symbol = "f",
         .help = "Of the first mode. If empty, it is estimated for a steel chimney as 1000·(b/h²)·√w.",
         .citation = {Reference::En1991Wind, "Annex F"}},
        {.unit = units::Hz, .range = {1e-3, 1e3}, .ifEmpty = "estimated"}};
    NumberField m_structuralShare{
        this,
        {.key = "structural_weight_share",
         .label = "Structural weight ratio",
         .formerLabel = "Structural share",
         .symbol = "w",
         .help = "The weight of the parts that contribute stiffness, divided by the total weight.",
         .citation = {Reference::En1991Wind, "Annex F"},
         .overriddenIf = [this] { return m_frequency.typed().has_value(); },
         .isRare = true},
        {.range = {0.01, 1}, .initial = 1}};
    DampingInputs m_damping{this, MemberKind::Chimney};
    ShellInputs m_shell{this};
};

} // namespace

const ItemType chimneyType{"chimney", "Chimney", "A circular cantilever, in its first mode.",
                           &construct<Chimney>};

} // namespace staylife
