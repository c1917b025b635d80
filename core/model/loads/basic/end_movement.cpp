#include "core/model/interfaces/load.h"
#include "core/model/loads/basic/clamp_charts.h"
#include "core/model/loads/basic/steady_vibration.h"
#include "core/model/loads/load_types.h"

#include <cmath>

namespace staylife {
namespace {

struct FactorTerms {
    Term shift;
    Term rotation;
};

FactorTerms recordClampFactors(double lambdaValue, CalcSheet& sheet) {
    // Below this, λ·coth λ − 1 cancels on a calculator, and the series is good to six digits.
    constexpr double seriesLimit = 0.3;
    const Term lambda("λ", lambdaValue, 7);
    const ClampFactors factors = clampFactors(lambdaValue);
    const StepTitle shift{
        "Moment factor for a displacement", "k_{δ}", units::none, {Reference::Walentynski, "section X.3.1"}};
    const StepTitle rotation{
        "Moment factor for a rotation", "k_{θ}", units::none, {Reference::Walentynski, "section X.3.2"}};
    if (lambdaValue < seriesLimit) {
        sheet.remark(asDefined, "λ < 0.3: the closed forms are taken as their power series.");
        return {sheet.show(shift, 6 + 2 * power(lambda, 2) / 5 - 2 * power(lambda, 4) / 175, factors.shift),
                sheet.show(rotation, 4 + 8 * power(lambda, 2) / 15 - 44 * power(lambda, 4) / 1575,
                           factors.rotation)};
    }
    const Term forShift =
        sheet.show(shift, 2 * power(lambda, 2) / (lambda * coth(lambda) - 1), factors.shift);
    return {forShift, sheet.show(rotation, forShift / 2 + lambda * coth(lambda), factors.rotation)};
}

class EndMovement final : public Load {
public:
    [[nodiscard]] Effect effect() const override { return effects::moment; }

    [[nodiscard]] Needs needs() const override { return {.member = true}; }
    void startInWindow() override { m_shift.setTyped(1); }

    void validateIn(const Structure& structure, Problems& problems) const override {
        const MemberProperties& member = structure.requiredMember();
        if (member.kind == MemberKind::Chimney) {
            problems.push_back(typeProblem("needs a cable or a hanger, but the member is a chimney"));
        } else if (member.beam.firstSpring == 0) {
            problems.push_back(typeProblem("needs a clamp at the first end, but that end is pinned"));
        }
    }

    [[nodiscard]] LoadCycles cycles(const Structure& structure, const Trial& /*trial*/,
                                    CalcSheet& sheet) const override {
        const MemberProperties& member = structure.requiredMember();
        const AtStations atStations = member.beam.momentsOf(shapeUnderMovement(member, movement()));
        const MemberMoments moments(atStations);
        if (member.isUniformAndClamped()) {
            recordClampMoment(member.uniform(), sheet);
        } else {
            sheet.summarise({"Moment amplitude at the moved end",
                             "M",
                             units::Nmm,
                             {Reference::Definition, "exact segments"}},
                            atStations.front());
        }
        const Term stress = sheet.compute(
            {"Stress amplitude where the span starts", "σ_{b}", units::MPa, asDefined},
            Term("M_{c}", moments.at({End::First, true})) * Term("E", member.elasticModulus, inputDigits) *
                Term("e", member.outerFibre, 7) / Term("EI", member.beam.span().bendingStiffness));
        sheet.publish("clamp_moment_kNm", moments.atBearing(End::First), units::kNm);
        sheet.publish("far_clamp_moment_kNm", moments.atBearing(End::Far), units::kNm);
        sheet.publish("clamp_stress_MPa", stress.value());
        // The movement's own range is twice its amplitude.
        const Spectrum spectrum = m_vibration.overOneYear(2, sheet);
        sheet.entries.emplace_back(clampTable(member, movement()));
        sheet.charts = clampCharts(member, movement());
        sheet.basis.emplace_back("An end movement bends the member statically, by second-order theory with a "
                                 "constant tension and no sag. The first end moves. The stress in the span "
                                 "is that of a section whose wires do not slip.");
        warnOutsideTheory(member, moments, sheet);
        return {spectrum, {Bending{moments}}};
    }

    [[nodiscard]] Sketch sketch(const Structure& structure) const override {
        constexpr double left = 160;
        constexpr double right = 396;
        constexpr double axis = 85;
        // Beyond λ = 8 the bend at the clamp is too tight to see.
        const double lambda = std::min(structure.requiredMember().uniform().lambda(), 8.0);
        const TensionedBeam drawn{right - left, std::pow(2 * lambda / (right - left), 2), 1};
        const ClampMovement exaggerated{60 * m_shift() / (std::abs(m_shift()) + 20),
                                        0.6 * m_rotation() / (std::abs(m_rotation()) + 0.005)};
        Shape bent{.ink = Ink::Signal};
        for (const double distance : evenlyTo(drawn.length, 120)) {
            bent.points.push_back(
                {left + distance, axis - clampBending(drawn, exaggerated, distance).deflection});
        }
        const Point end = bent.points.front();
        const double angle = -std::atan(exaggerated.rotation);
        const auto turned = [&](double along, double across) {
            return Point{end.x + along * std::cos(angle) - across * std::sin(angle),
                         end.y + along * std::sin(angle) + across * std::cos(angle)};
        };
        Sketch sketch{
            .shapes = {bent,
                       {{turned(0, -20), turned(-14, -20), turned(-14, 20), turned(0, 20)}, Ink::Support}}};
        sketch.box({right, axis - 20}, {right + 14, axis + 20}, Ink::Support);
        sketch.line({left - 50, axis}, {right, axis}, Ink::Guide);
        if (m_shift() != 0) {
            sketch.dimensions = {{{left - 46, axis}, {left - 46, end.y}, 0, m_shift.key()}};
        }
        if (m_rotation() != 0) {
            const double sense = std::copysign(0.7, m_rotation());
            sketch.arrows = {{arcPoints(end, 32, pi + sense, pi - sense), m_rotation.key()}};
        }
        const NumberField& frequency = m_vibration.frequency();
        sketch.labels = {{{left - 56, axis - 12}, m_shift.caption(), m_shift.key(), Anchor::Right},
                         {{left - 56, axis + 12}, m_rotation.caption(), m_rotation.key(), Anchor::Right},
                         {{right + 14, 20}, frequency.caption(), frequency.key(), Anchor::Right},
                         {{right + 14, 156}, "movement exaggerated", {}, Anchor::Right}};
        return sketch;
    }

private:
    void validateTogether(Problems& problems) const override {
        if (m_shift() == 0 && m_rotation() == 0) {
            m_shift.refuse(problems, "give a displacement, a rotation or both");
        }
    }

    [[nodiscard]] ClampMovement movement() const { return {m_shift(), m_rotation()}; }

    void recordClampMoment(const TensionedBeam& beam, CalcSheet& sheet) const {
        const Term stiffness("EI", beam.bendingStiffness, 7);
        const Term length("L", beam.length, inputDigits);
        const FactorTerms factors = recordClampFactors(beam.lambda(), sheet);
        const Citation paper{Reference::Walentynski, "eq. (X.5)"};
        const Term ofShift = sheet.compute({"Clamp moment from the displacement", "M_{δ}", units::Nmm, paper},
                                           factors.shift * stiffness * m_shift.term() / power(length, 2));
        const Term ofRotation = sheet.compute({"Clamp moment from the rotation", "M_{θ}", units::Nmm, paper},
                                              factors.rotation * stiffness * m_rotation.term() / length);
        sheet.compute({"Moment amplitude at the moved clamp", "M", units::Nmm, paper}, ofShift + ofRotation);
    }

    void warnOutsideTheory(const MemberProperties& member, const MemberMoments& moments,
                           CalcSheet& sheet) const {
        const TensionedBeam beam = member.uniform();
        reviewEndMoments(member, moments, path(), sheet);
        if (moments.atBearing(End::Far) > 1.001 * moments.atBearing(End::First)) {
            sheet.warn("far_end_carries_more", m_rotation.path(),
                       "The moment at the far end, {}, exceeds that at the moved end. Add a "
                       "detail at the far end to assess it.",
                       formatQuantity(moments.atBearing(End::Far), units::kNm));
        }
        if (std::abs(m_shift()) / beam.length + std::abs(m_rotation()) > 0.1) {
            sheet.warn(
                "large_slope",
                (std::abs(m_shift()) / beam.length > std::abs(m_rotation()) ? m_shift : m_rotation).path(),
                "The slope δ/L + θ exceeds 0.1, our limit for small-deflection theory.");
        }
        const double natural = (*member.modes)[0].frequency();
        if (m_vibration.frequency()() > natural / 3) {
            sheet.warnOnVerdict(
                "end_movement_near_resonance", m_vibration.frequency().path(),
                "the end movement may excite a resonance",
                "The frequency exceeds a third of the member's first natural frequency (about "
                "{}), our limit for static bending. Near resonance the moment is far larger than "
                "computed. Check it with a vibration load too.",
                formatQuantity(natural, units::Hz, 2));
        }
    }

    NumberField m_shift{this,
                        {.key = "displacement_mm",
                         .label = "Displacement amplitude",
                         .formerLabel = "Shift amplitude",
                         .symbol = "δ",
                         .help = "Transverse movement of the first end (deck), zero to peak.",
                         .citation = {Reference::Walentynski, "section X.3.1"}},
                        {.unit = units::mm, .range = {-1e5, 1e5}, .initial = 0}};
    NumberField m_rotation{this,
                           {.key = "rotation_rad",
                            .label = "Rotation amplitude",
                            .symbol = "θ",
                            .help = "Rotation of the first end (deck), zero to peak. If its sign is that of "
                                    "the displacement, their moments add up there.",
                            .citation = {Reference::Walentynski, "section X.3.2"}},
                           {.unit = units::rad, .range = {-1, 1}, .initial = 0}};
    SteadyVibration m_vibration{this, 1};
};

} // namespace

const ItemType endMovementType{"end_movement", "End movement", "The first end (deck) moves, rotates or both.",
                               &construct<EndMovement>};

} // namespace staylife
