#include "core/model/sections/basic/yield_input.h"
#include "core/model/sections/chimney/chimney_section.h"
#include "core/model/sections/section_types.h"

namespace staylife {
namespace {

class ShellSection final : public ChimneySection {
public:
    [[nodiscard]] SectionProperties properties(const Structure& structure, CalcSheet& sheet) const override {
        const SteppedShell& shell = shellOf(structure);
        const Term share = recordMomentShare(shell, sheet);
        const Term modulus = m_modulus.optional()
                                 ? sheet.given({"Section modulus, as typed", "W", units::mm3}, m_modulus())
                                 : recordModulus(shell, sheet);
        sheet.publish("section_modulus_mm3", modulus.value());
        const std::optional<Term> concentration =
            hasOpening() ? std::optional(m_concentration.term()) : std::nullopt;
        const auto steps = [=](const Term& moment, CalcSheet& /*sheet*/) {
            return concentration ? *concentration * share * moment / modulus : share * moment / modulus;
        };
        using enum StressPath::NominalStress;
        return {.yieldStrength = m_yield.describe(sheet),
                .path = std::make_shared<const ChimneyPath>(hasOpening() ? Refused : Taken, steps),
                .features = hasOpening() ? Attachments() : Attachments::of(ShellLevel{level()})};
    }

    [[nodiscard]] Sketch sketch(const Structure& structure) const override {
        const SteppedShell& shell = shellOf(structure);
        const Point centre{190, 85};
        const double gap = hasOpening() ? std::asin(m_openingWidth() / shell.diameter) : 0;
        Sketch sketch = elevation(shell);
        Shape ring{arcPoints(centre, 62, gap, 2 * pi - gap), Ink::Steel};
        std::ranges::copy(arcPoints(centre, 56, 2 * pi - gap, gap), std::back_inserter(ring.points));
        sketch.shapes.push_back(ring);
        sketch.line({centre.x, 12}, {centre.x, 158}, Ink::Guide);
        sketch.labels.push_back({{276, 24},
                                 "s = " + formatQuantity(thicknessOf(shell), units::mm),
                                 m_thickness.key(),
                                 Anchor::Left,
                                 Point{232, 43}});
        if (hasOpening()) {
            const Point edge{centre.x + 59 * std::cos(gap), 59 * std::sin(gap)};
            sketch.dimensions = {
                {{edge.x, centre.y + edge.y}, {edge.x, centre.y - edge.y}, 22, m_openingWidth.key()}};
            sketch.labels.push_back(
                {{284, 76}, m_openingWidth.caption(), m_openingWidth.key(), Anchor::Left});
            sketch.labels.push_back(
                {{284, 96}, m_concentration.caption(), m_concentration.key(), Anchor::Left});
            for (const double side : {-1.0, 1.0}) {
                if (m_reinforcement() > 0) {
                    sketch.box({edge.x - 11, centre.y + side * edge.y},
                               {edge.x + 11, centre.y + side * (edge.y + 3)}, Ink::Steel);
                }
            }
        }
        return sketch;
    }

private:
    [[nodiscard]] bool hasOpening() const { return m_openingWidth.typed().has_value(); }
    [[nodiscard]] double thicknessOf(const SteppedShell& shell) const {
        return m_thickness.optional().value_or(shell.thicknessAt(level()));
    }

    void validateOn(const SteppedShell& shell, Problems& problems) const override {
        const double thickness = thicknessOf(shell);
        if (thickness == 0 && !m_modulus.typed()) {
            m_thickness.refuse(problems, "is needed, as the chimney has no table of its shell");
        } else if (2 * thickness >= shell.diameter) {
            m_thickness.refuse(problems, "must be less than the chimney's radius");
        } else if (hasOpening() && m_openingWidth() > 0.9 * (shell.diameter - thickness)) {
            m_openingWidth.refuse(problems, "must be at most 0.9 of the shell's mean diameter");
        }
    }

    Term recordModulus(const SteppedShell& shell, CalcSheet& sheet) const {
        const Citation mechanics{Reference::Definition};
        const Term diameter("b", shell.diameter, inputDigits);
        const Term thickness = sheet.given({"Thickness of the shell; at a step, the thinner", "s", units::mm},
                                           thicknessOf(shell));
        if (!hasOpening()) {
            return sheet.compute(
                {"Section modulus of the shell", "W", units::mm3, {Reference::Eccs, "section 1.4.3"}},
                Term::pi() / 32 * (power(diameter, 4) - power(diameter - 2 * thickness, 4)) / diameter);
        }
        const Term radius =
            sheet.compute({"Mean radius", "r", units::mm, mechanics}, (diameter - thickness) / 2);
        const Term angle = sheet.compute({"Half the angle of the opening", "α", units::rad, mechanics},
                                         arcSine(m_openingWidth.term() / (2 * radius)));
        const Term edge = sheet.compute({"Opening's edge, from the axis", "y", units::mm, mechanics},
                                        radius * cosine(angle));
        const Term plates = 2 * m_reinforcement.term();
        const Term area = sheet.compute({"Area", "A", units::mm2, mechanics},
                                        2 * (Term::pi() - angle) * radius * thickness + plates);
        const Term shift =
            sheet.compute({"Shift of the centroid, away from the opening", "e", units::mm, mechanics},
                          (radius * thickness * m_openingWidth.term() - plates * edge) / area);
        const Term inertia =
            sheet.compute({"Second moment of the thin ring", "I", units::mm4, mechanics},
                          power(radius, 3) * thickness * (Term::pi() - angle - sine(2 * angle) / 2) +
                              plates * power(edge, 2) - area * power(shift, 2));
        const Term halfWidth = m_openingWidth.term() / 2;
        const Term across =
            sheet.compute({"Second moment about the opening's axis", "I_{2}", units::mm4, mechanics},
                          power(radius, 3) * thickness * (Term::pi() - angle + sine(2 * angle) / 2) +
                              plates * power(halfWidth, 2));
        sheet.basis.emplace_back(
            "A chimney is taken to sway in the worst direction for the edge of its opening.");
        return sheet.compute(
            {"Minimum section modulus at the opening's edge", "W", units::mm3, mechanics},
            1 / squareRoot(power((edge + shift) / inertia, 2) + power(halfWidth / across, 2)));
    }

    NumberField m_thickness{this,
                            {.key = "thickness_mm",
                             .label = "Thickness",
                             .symbol = "s",
                             .help = "Of the shell at this height.",
                             .overriddenIf = [this] { return m_modulus.typed().has_value(); }},
                            {.unit = units::mm, .range = {0.5, 200}, .ifEmpty = "from the chimney"}};
    NumberField m_openingWidth{
        this,
        {.key = "opening_width_mm",
         .label = "Width of a manhole",
         .symbol = "w",
         .help = "Measured straight across. The detail is then the opening's edge."},
        {.unit = units::mm, .range = Range::positiveUpTo(1e5), .ifEmpty = "no opening"}};
    NumberField m_reinforcement{this,
                                {.key = "reinforcement_area_mm2",
                                 .label = "Reinforcement",
                                 .symbol = "A_{r}",
                                 .help = "The section of the plate along each of the opening's two sides.",
                                 .shownIf = [this] { return hasOpening(); },
                                 .overriddenIf = [this] { return m_modulus.typed().has_value(); }},
                                {.unit = units::mm2, .range = {0, 1e6}, .initial = 0}};
    NumberField m_concentration{
        this,
        {.key = "stress_concentration",
         .label = "Stress concentration",
         .symbol = "K_{t}",
         .help = "At the opening's edge. It is 3 for a round hole in a flat plate; for other shapes use the "
                 "section Plate with an opening. Curvature raises it, and reinforcement lowers it.",
         .citation = asAssumed,
         .presence = Presence::Required,
         .shownIf = [this] { return hasOpening(); }},
        {.range = {1, 20}, .initial = 3}};
    NumberField m_modulus{this,
                          {.key = "section_modulus_mm3",
                           .label = "Section modulus",
                           .symbol = "W",
                           .help = "Replaces the one from the dimensions.",
                           .isRare = true},
                          {.unit = units::mm3, .range = {1, 1e14}, .ifEmpty = "from the shell"}};
    YieldInput m_yield{this};
};

} // namespace

const ItemType chimneyShellType{"chimney_shell", "Chimney: shell or manhole",
                                "The shell's bending stress at a height, or that at the edge of an opening.",
                                &construct<ShellSection>};

} // namespace staylife
