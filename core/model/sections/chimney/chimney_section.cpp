#include "core/model/sections/chimney/chimney_section.h"

#include "core/model/interfaces/load_cycles.h"

#include <fmt/core.h>

#include <stdexcept>

namespace staylife {

void ChimneySection::validateIn(const Structure& structure, Problems& problems) const {
    const std::optional<SteppedShell>& shell = structure.requiredMember().shell;
    if (!shell) {
        problems.push_back(typeProblem("is part of a chimney, but the member is not a chimney"));
    } else if (m_level() >= shell->height) {
        m_level.refuse(problems,
                       "must lie below the chimney's top, at " + plainQuantity(shell->height, units::m, 9));
    } else {
        validateOn(*shell, problems);
    }
}

const SteppedShell& ChimneySection::shellOf(const Structure& structure) {
    const std::optional<SteppedShell>& shell = structure.requiredMember().shell;
    if (!shell) {
        throw std::logic_error("the member is no chimney");
    }
    return *shell;
}

Term ChimneySection::recordMomentShare(const SteppedShell& shell, CalcSheet& sheet) const {
    const double share = shell.inertiaMoment(m_level()) / shell.inertiaMoment(0);
    const StepTitle title{"Moment at z = " + formatQuantity(m_level(), units::m, 6) +
                              " over that at the base",
                          "μ",
                          units::none,
                          {Reference::En1991Wind, "Annex E"}};
    sheet.publish("moment_share", share);
    sheet.basis.emplace_back(
        "A chimney's details take the moment alone; self-weight, which relieves the bolts, is ignored.");
    if (!shell.courses.empty()) {
        return sheet.summarise(title, "∫ m · ζ² · (ζ − z) dζ above z, over ∫ m · ζ³ dζ", share);
    }
    const Term ratio = m_level.term() / Term("h", shell.height, inputDigits);
    return sheet.show(title, 1 - 4 * ratio / 3 + power(ratio, 4) / 3, share);
}

Sketch ChimneySection::elevation(const SteppedShell& shell) const {
    constexpr double base = 144;
    constexpr double top = 10;
    const double here = std::lerp(base, top, m_level() / shell.height);
    Sketch sketch;
    sketch.box({34, top}, {46, base}, Ink::Steel);
    sketch.box({16, base}, {64, base + 7}, Ink::Support);
    sketch.line({24, here}, {56, here}, Ink::Signal);
    sketch.labels = {{{4, 162}, m_level.caption(), m_level.key(), Anchor::Left}};
    return sketch;
}

std::string ChimneyPath::refusal(const SectionProperties& section, const Effect& effect,
                                 const std::string& load) const {
    if (effect.hasWheels) {
        return fmt::format("takes a chimney's base moment, which the moving load {} does not give", load);
    }
    if (effect.needsLinearPath && !isLinear()) {
        return fmt::format(
            "has a stress not proportional to the moment, so it cannot take the stochastic load {}", load);
    }
    return effect.kind == Effect::Kind::Moment ||
                   (effect.kind == Effect::Kind::Stress && carries(section, effect))
               ? ""
               : fmt::format("needs the chimney's moment, but the load {} gives a {}", load, effect.name);
}

Term ChimneyPath::recordLargest(double range, const DetailSite& /*site*/, const Effect& effect,
                                const LoadCycles& cycles, CalcSheet& sheet) const {
    return cycles.bendingPerUnit.empty() ? Term(effect.rangeSymbol, range)
                                         : sheet.summarise({"Largest moment range at the base",
                                                            effect.rangeSymbol, effect.unit, asDefined},
                                                           "2 · M", range);
}

Term ChimneyPath::stressRange(const SectionProperties& /*section*/, const Effect& effect, const Term& range,
                              CalcSheet& sheet) const {
    return effect.kind == Effect::Kind::Moment ? m_steps(range, sheet) : range;
}

Spectrum ChimneyPath::stressRanges(const SectionProperties& section, const Effect& effect,
                                   Spectrum ranges) const {
    if (isLinear()) {
        return StressPath::stressRanges(section, effect, std::move(ranges));
    }
    for (CycleClass& one : ranges.classes) {
        one.range = m_nonlinear(one.range);
    }
    return ranges;
}

} // namespace staylife
