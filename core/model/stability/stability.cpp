#include "core/model/stability/stability.h"

#include "core/base/number_format.h"
#include "core/solvers/statics/stepped_shell.h"

#include <algorithm>

namespace staylife {
namespace {

Term diameterTerm(const MemberProperties& member) {
    return {"b", units::m.fromCore(member.diameter), inputDigits};
}

Term frequencyTerm(const MemberProperties& member, std::size_t index) {
    return {"f_{j}", (*member.modes)[index].frequency()};
}

} // namespace

const ItemType Stability::itemType{
    "", "Stability",
    "Rain-wind vibration, galloping and resonance with the supports. They are part of the verdict.",
    &construct<Stability>};

void Stability::validateIn(const Structure& structure, Problems& problems) const {
    const MemberProperties& member = structure.requiredMember();
    double highest = highestFrequency(member);
    for (const double frequency : m_frequencies()) {
        highest = std::max(highest, frequency);
    }
    if (member.kind == MemberKind::Chimney) {
        problems.push_back(problem("needs a cable or a hanger, but the member is a chimney"));
    } else if (!member.damping.own()) {
        problems.push_back(
            problem("needs the member's own damping; give the member's log_decrement, or a preset"));
    } else if (member.modes->countBelow(highest) >= ModeSeries::mostModes) {
        problems.push_back(problem(
            fmt::format("concerns more than the limit of {} modes; check the member's tension and mass",
                        ModeSeries::mostModes)));
    }
    if (needsSpeed() && !structure.requiredWind().characteristicSpeed) {
        (m_iced() ? static_cast<const Field&>(m_iced) : m_spacing)
            .refuse(problems, "needs the wind's 50-year speed");
    }
}

double Stability::highestFrequency(const MemberProperties& member) const {
    return m_rainWindFrequency.optional().value_or(
        member.kind == MemberKind::Hanger && member.diameter > 65 ? 6.5 : 4);
}

std::size_t Stability::lowModeCount(const MemberProperties& member) const {
    return member.modes->countBelow(highestFrequency(member));
}

Term Stability::decrementFor(const Term& scruton, const MemberProperties& member, std::size_t index) const {
    return 2 * Term::pi() * scruton * m_airDensity.typedTerm() * power(diameterTerm(member), 2) /
           Term("m_{e}", units::kgPerM.fromCore((*member.modes)[index].equivalentMass()));
}

Term Stability::designSpeed(const Structure& structure) const {
    return m_speedFactor.term() *
           Term("v_{m}", units::mPerS.fromCore(structure.requiredWind().characteristicSpeed.value_or(0)));
}

Mechanism Stability::inLowModes(Mechanism mechanism, double scruton, const MemberProperties& member) const {
    mechanism.rule =
        fmt::format("the Scruton number Sc′ = m_{{e}}·ζ/(ρ·b²) must reach {} in every mode up to {}.",
                    formatNumber(scruton), formatQuantity(highestFrequency(member), units::Hz));
    for (std::size_t index = 0, count = lowModeCount(member); index < count; ++index) {
        mechanism.modes.push_back({index, decrementFor({"Sc′", scruton, inputDigits}, member, index)});
    }
    return mechanism;
}

Mechanism Stability::icedGalloping(const Structure& structure) const {
    const MemberProperties& member = structure.requiredMember();
    Mechanism mechanism{
        "galloping",
        "Galloping with ice",
        {Reference::En1991Wind, "E.2"},
        "the onset speed 2·Sc·f·b/a_{G}, with Sc = 2·δ·m_{e}/(ρ·b²), must reach k_{v}·v_{m}."};
    for (std::size_t index = 0; index < leastModeCount; ++index) {
        mechanism.modes.push_back(
            {index, designSpeed(structure) * m_gallopingFactor.term() * m_airDensity.typedTerm() *
                        diameterTerm(member) /
                        (4 * Term("m_{e}", units::kgPerM.fromCore((*member.modes)[index].equivalentMass())) *
                         frequencyTerm(member, index))});
    }
    return mechanism;
}

Mechanism Stability::wakeGalloping(const Structure& structure, CalcSheet& sheet) const {
    const MemberProperties& member = structure.requiredMember();
    const Term factor("c_{w}", m_wakeFactor.optional().value_or(m_spacing() < 10 ? 25 : 80), inputDigits);
    if (m_spacing() < 2) {
        sheet.warnOnVerdict("wake_spacing_too_close", m_spacing.path(),
                            "the cables are closer than the rule for wake galloping covers",
                            "The rule for wake galloping starts at a spacing of 2 diameters. Closer cables "
                            "gallop as one section, so test them in a wind tunnel or couple them.");
    }
    Mechanism mechanism{"wake_galloping",
                        "Wake galloping",
                        {Reference::Fhwa},
                        "the onset speed c_{w}·f·b·√Sc′ must reach k_{v}·v_{m}."};
    for (std::size_t index = 0; index < leastModeCount; ++index) {
        mechanism.modes.push_back(
            {index, decrementFor(power(designSpeed(structure) /
                                           (factor * frequencyTerm(member, index) * diameterTerm(member)),
                                       2),
                                 member, index)});
    }
    return mechanism;
}

Mechanism Stability::resonance(Mechanism mechanism, double ratio, const MemberProperties& member,
                               const std::function<std::optional<Term>(std::size_t)>& decrement) const {
    std::map<std::size_t, Term> nearest;
    for (const double frequency : m_frequencies()) {
        const Term resonant =
            ratio == 1 ? Term("Ω", frequency, inputDigits) : Term("Ω", frequency, inputDigits) / ratio;
        const std::size_t below = member.modes->countBelow((1 - m_separation()) * resonant.value());
        const std::size_t above = member.modes->countBelow((1 + m_separation()) * resonant.value());
        for (std::size_t index = below - std::min<std::size_t>(below, 1);
             index <= std::min(above, ModeSeries::mostModes - 1); ++index) {
            const Term share = Term("f_{j}", (*member.modes)[index].frequency(), 8) / resonant;
            const Term separation = share.value() > 1 ? share - 1 : 1 - share;
            if (const auto known = nearest.find(index);
                known == nearest.end() || separation.value() < known->second.value()) {
                nearest.insert_or_assign(index, separation);
            }
        }
    }
    mechanism.leastSeparation = m_separation();
    for (const auto& [index, separation] : nearest) {
        mechanism.modes.push_back({index, decrement(index), separation});
    }
    return mechanism;
}

Mechanism Stability::directResonance(const MemberProperties& member) const {
    // At resonance, an end amplitude u gives u/(j·π·ζ).
    const auto decrement = [&](std::size_t index) -> std::optional<Term> {
        if (!m_across.typed()) {
            return std::nullopt;
        }
        return 2 * m_across.term() /
               (Term("j", static_cast<double>(index + 1)) * Term("y_{tol}", tolerableAmplitude(member)));
    };
    return resonance({"direct_resonance", "Direct resonance", asAssumed,
                      "each mode must keep its separation from the structure's frequencies Ω, or its "
                      "amplitude at resonance, u/(j·π·ζ), must be tolerable."},
                     1, member, decrement);
}

Mechanism Stability::parametricResonance(const MemberProperties& member, CalcSheet& sheet) const {
    std::optional<Term> decrement;
    if (m_along.typed()) {
        const bool isKnown = member.metalArea > 0;
        const Term area = sheet.summarise(
            {isKnown ? "Metallic area" : "Metallic area, if all the mass is steel", "A", units::mm2,
             isKnown ? asDefined : asAssumed},
            isKnown ? member.metalArea : member.beam.span().massPerLength / SteppedShell::steelDensity);
        const Term change = sheet.compute({"Amplitude of the tension", "ΔT", units::newton, asDefined},
                                          Term("E", member.elasticModulus, inputDigits) * area *
                                              m_along.term() / Term("L", member.beam.length(), inputDigits));
        // It is unstable where ΔT/T exceeds 4·ζ.
        decrement = Term::pi() * change / (2 * Term("T", std::max(1.0, member.beam.tension), 7));
    }
    return resonance({"parametric_resonance", "Parametric resonance", asAssumed,
                      "each mode must keep its separation from half the structure's frequencies Ω, or ΔT/T "
                      "must stay under 4·ζ."},
                     2, member, [&](std::size_t /*index*/) { return decrement; });
}

std::vector<Mechanism> Stability::mechanisms(const Structure& structure, CalcSheet& sheet) const {
    const MemberProperties& member = structure.requiredMember();
    std::vector<Mechanism> all{
        inLowModes({"rain_wind", "Rain-wind vibration", {Reference::Fhwa}},
                   m_rainWindLimit.optional().value_or(member.hasTestedSurface ? 5 : 10), member),
        inLowModes({"dry_galloping", "Dry galloping", {Reference::Fhwa}}, m_dryLimit(), member)};
    if (m_iced()) {
        all.push_back(icedGalloping(structure));
    } else {
        sheet.notChecked.emplace_back("galloping with ice");
    }
    if (m_spacing.typed()) {
        all.push_back(wakeGalloping(structure, sheet));
    } else {
        sheet.notChecked.emplace_back("wake galloping");
    }
    if (hasMovingSupports()) {
        all.insert(all.end(), {directResonance(member), parametricResonance(member, sheet)});
    } else {
        sheet.notChecked.emplace_back("resonance with the motion of the supports");
    }
    sheet.basis.emplace_back(
        "Each stability check compares the logarithmic decrement that a mode requires with that of the "
        "member and its dampers; its formulas are in m, kg and s. "
        "The range of frequencies for rain-wind vibration and dry galloping is our assumption. The dampers "
        "act in the plane of vibration, so they must work in both directions.");
    if (member.kind == MemberKind::Hanger) {
        sheet.basis.emplace_back("The stability criteria are those for stays. They do not show that a hanger "
                                 "complies with DIN EN 1993-2/NA.");
    }
    return all;
}

} // namespace staylife
