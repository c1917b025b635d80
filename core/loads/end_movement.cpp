#include "core/loads/clamp_charts.h"
#include "core/loads/load_types.h"
#include "core/loads/steady_vibration.h"
#include "core/model/load.h"

#include <fmt/core.h>

#include <cmath>
#include <numbers>
#include <stdexcept>

namespace staylife {
namespace {

struct FactorTerms {
    Term shift;
    Term rotation;
};

FactorTerms recordClampFactors(double lambdaValue, Record& record) {
    // Below this, λ·coth λ − 1 cancels on a calculator, and the series is good to six digits.
    constexpr double seriesLimit = 0.3;
    const Term lambda("λ", lambdaValue, 7);
    const ClampFactors factors = clampFactors(lambdaValue);
    const StepTitle shift{
        "Moment factor for a shift", "k_{δ}", units::none, {Source::Walentynski, "section X.3.1"}};
    const StepTitle rotation{
        "Moment factor for a rotation", "k_{θ}", units::none, {Source::Walentynski, "section X.3.2"}};
    if (lambdaValue < seriesLimit) {
        record.remark("λ < 0.3: the closed forms are taken as their power series.", {Source::Definition});
        return {record.show(shift, 6 + 2 * power(lambda, 2) / 5 - 2 * power(lambda, 4) / 175, factors.shift),
                record.show(rotation, 4 + 8 * power(lambda, 2) / 15 - 44 * power(lambda, 4) / 1575,
                            factors.rotation)};
    }
    const Term forShift =
        record.show(shift, 2 * power(lambda, 2) / (lambda * coth(lambda) - 1), factors.shift);
    return {forShift, record.show(rotation, forShift / 2 + lambda * coth(lambda), factors.rotation)};
}

/// Southwell's lower bound: the squares of the string's and the clamped beam's frequencies add up.
double lowestFrequencyBound(const MemberProperties& member) {
    constexpr double clampedBeamRoot = 4.730041;
    const double length = member.beam.length;
    const double ofString = std::sqrt(member.beam.tension / member.massPerLength) / (2 * length);
    const double ofBeam = std::pow(clampedBeamRoot / length, 2) / (2 * std::numbers::pi) *
                          std::sqrt(member.beam.bendingStiffness / member.massPerLength);
    return std::hypot(ofString, ofBeam);
}

class EndMovement final : public Load {
public:
    [[nodiscard]] Effect effect() const override { return effects::moment; }

    void validateIn(const Structure& structure, Problems& problems) const override {
        if (!structure.member) {
            problems.push_back(
                typeProblem("needs a member with clamped ends, but the project has no member"));
        } else if (structure.member->ends != Ends::Clamped) {
            problems.push_back(typeProblem("needs a member with clamped ends, but member.ends is pinned"));
        }
    }

    [[nodiscard]] Spectrum cycles(const Structure& structure, Record& record) const override {
        if (!structure.member) {
            throw std::logic_error("an end movement needs a member");
        }
        const MemberProperties& member = *structure.member;
        const Term moment = recordClampMoment(member, record);
        const Term range =
            record.compute({"Moment range", "ΔM", units::Nmm, {Source::Definition}}, 2 * magnitude(moment));
        Spectrum spectrum = m_vibration.overOneYear(range.value(), record);
        record.entries.emplace_back(clampTable(member, movement()));
        record.charts = clampCharts(member, movement());
        record.basis.emplace_back(
            "An end movement bends the member statically, by second-order theory with a "
            "constant tension. The details carry the moment at the moved clamp. The "
            "stress along the member is that of a section whose wires do not slip.");
        warnOutsideTheory(member, record);
        return spectrum;
    }

    [[nodiscard]] Sketch sketch(const Structure& structure) const override {
        constexpr double left = 36;
        constexpr double right = 270;
        constexpr double axis = 85;
        const TensionedBeam drawn{right - left,
                                  structure.member ? tensionToDraw(*structure.member, right - left) : 0, 1};
        const ClampMovement exaggerated{60 * m_shift() / (std::abs(m_shift()) + 20),
                                        0.6 * m_rotation() / (std::abs(m_rotation()) + 0.005)};
        Shape bent{.ink = Ink::Signal};
        for (int step = 0; step <= static_cast<int>(drawn.length); ++step) {
            bent.points.push_back({right - step, axis - clampBending(drawn, exaggerated, step).deflection});
        }
        const Point end = bent.points.front();
        const double angle = std::atan(exaggerated.rotation);
        const auto turned = [&](double along, double across) {
            return Point{end.x + along * std::cos(angle) - across * std::sin(angle),
                         end.y + along * std::sin(angle) + across * std::cos(angle)};
        };
        Sketch sketch{
            .shapes = {bent,
                       {{turned(0, -20), turned(14, -20), turned(14, 20), turned(0, 20)}, Ink::Support}}};
        sketch.box({left - 14, axis - 20}, {left, axis + 20}, Ink::Support);
        sketch.line({left, axis}, {right + 50, axis}, Ink::Guide);
        if (m_shift() != 0) {
            sketch.dimensions = {{{right + 46, axis}, {right + 46, end.y}, 0, m_shift.key()}};
        }
        if (m_rotation() != 0) {
            const double sense = std::copysign(0.7, m_rotation());
            sketch.arrows = {{arcPoints(end, 32, -sense, sense), m_rotation.key()}};
        }
        const NumberField& frequency = m_vibration.frequency();
        sketch.labels = {{{right + 56, axis - 12}, m_shift.caption(), m_shift.key(), Anchor::Left},
                         {{right + 56, axis + 12}, m_rotation.caption(), m_rotation.key(), Anchor::Left},
                         {{left - 14, 20}, frequency.caption(), frequency.key(), Anchor::Left},
                         {{left - 14, 156}, "movement exaggerated", {}, Anchor::Left}};
        return sketch;
    }

private:
    /// The tension that gives a beam of unit stiffness and this length the member's λ, as far as it shows.
    static double tensionToDraw(const MemberProperties& member, double length) {
        return std::pow(2 * std::min(member.beam.lambda(), 8.0) / length, 2);
    }

    void validateTogether(Problems& problems) const override {
        if (m_shift() == 0 && m_rotation() == 0) {
            problems.push_back(m_shift.problem("the clamp does not move: give a shift, a rotation or both"));
        }
    }

    [[nodiscard]] ClampMovement movement() const { return {m_shift(), m_rotation()}; }

    Term recordClampMoment(const MemberProperties& member, Record& record) const {
        const TensionedBeam& beam = member.beam;
        const Term stiffness("EJ", beam.bendingStiffness, inputDigits);
        const Term length("l", beam.length, inputDigits);
        const FactorTerms factors = recordClampFactors(beam.lambda(), record);
        const Citation paper{Source::Walentynski, "eq. (X.5)"};
        const Term ofShift = record.compute({"Clamp moment from the shift", "M_{δ}", units::Nmm, paper},
                                            factors.shift * stiffness * m_shift.term() / power(length, 2));
        const Term ofRotation = record.compute({"Clamp moment from the rotation", "M_{θ}", units::Nmm, paper},
                                               factors.rotation * stiffness * m_rotation.term() / length);
        const Term moment = record.compute({"Moment amplitude at the moved clamp", "M", units::Nmm, paper},
                                           ofShift + ofRotation);
        const Term stress = record.compute(
            {"Stress amplitude in the member there", "σ_{b}", units::MPa, {Source::Definition}},
            moment * Term("E", member.elasticModulus, inputDigits) * Term("d", member.diameter, inputDigits) /
                (2 * stiffness));
        record.publish("clamp_moment_kNm", std::abs(moment.value()), units::kNm);
        record.publish("far_clamp_moment_kNm", farClampMoment(beam), units::kNm);
        record.publish("clamp_stress_MPa", std::abs(stress.value()));
        return moment;
    }

    [[nodiscard]] double farClampMoment(const TensionedBeam& beam) const {
        return std::abs(clampBending(beam, movement(), beam.length).moment);
    }

    void warnOutsideTheory(const MemberProperties& member, Record& record) const {
        const TensionedBeam& beam = member.beam;
        if (farClampMoment(beam) > 1.001 * std::abs(clampBending(beam, movement(), 0).moment)) {
            record.warn(
                fmt::format("Shift and rotation oppose each other, so the far clamp carries more, {}. "
                            "The details are assessed for the moved clamp only.",
                            formatQuantity(farClampMoment(beam), units::kNm)),
                m_rotation.path());
        }
        if (std::abs(m_shift()) / beam.length + std::abs(m_rotation()) > 0.1) {
            record.warn(
                "The slope δ/l + θ exceeds 0.1, our limit for a theory of small deflections.",
                (std::abs(m_shift()) / beam.length > std::abs(m_rotation()) ? m_shift : m_rotation).path());
        }
        const double natural = lowestFrequencyBound(member);
        if (m_vibration.frequency()() > natural / 3) {
            record.warn(
                fmt::format("The frequency exceeds a third of the member's lowest natural frequency, about "
                            "{}, which is our limit for static bending. The member's inertia is left "
                            "out, and near a resonance the moment is far larger.",
                            formatQuantity(natural, units::Hz, 2)),
                m_vibration.frequency().path());
        }
    }

    NumberField m_shift{this,
                        {.key = "displacement_mm",
                         .label = "Shift amplitude",
                         .symbol = "δ",
                         .help = "How far the clamp moves across the member, zero to peak.",
                         .source = {Source::Walentynski, "section X.3.1"}},
                        {.unit = units::mm, .range = {-1e5, 1e5}, .initial = 0}};
    NumberField m_rotation{this,
                           {.key = "rotation_rad",
                            .label = "Rotation amplitude",
                            .symbol = "θ",
                            .help =
                                "How far the clamp turns, zero to peak. With the same sign as the shift, the "
                                "two moments add up at the moved clamp.",
                            .source = {Source::Walentynski, "section X.3.2"}},
                           {.unit = units::rad, .range = {-1, 1}, .initial = 0}};
    SteadyVibration m_vibration{this, 1};
};

} // namespace

const ItemType& endMovementType() {
    static const ItemType type{"end_movement", "End movement",
                               "One clamp of the member shifts, rotates or both.", &construct<EndMovement>};
    return type;
}

} // namespace staylife
