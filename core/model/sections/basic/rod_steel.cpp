#include "core/model/sections/basic/rod_steel.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {

std::vector<Choice<RodSteel::Grade>::Entry> RodSteel::grades(Usual usual) {
    std::vector<Choice<Grade>::Entry> all{{"8.8", "Bolt class 8.8", {{640, 800}}},
                                          {"10.9", "Bolt class 10.9", {{900, 1000}}},
                                          {"6.8", "Bolt class 6.8", {{480, 600}}},
                                          {"5.8", "Bolt class 5.8", {{400, 500}}},
                                          {"5.6", "Bolt class 5.6", {{300, 500}}},
                                          {"4.8", "Bolt class 4.8", {{320, 400}}},
                                          {"4.6", "Bolt class 4.6", {{240, 400}}},
                                          {"S235", "S235", {{235, 360}, SteelStrength{215, 360}}},
                                          {"S275", "S275", {{275, 430}, SteelStrength{255, 410}}},
                                          {"S355", "S355", {{355, 490}, SteelStrength{335, 470}}}};
    if (usual == Usual::Structural) {
        std::ranges::stable_partition(all,
                                      [](const auto& entry) { return entry.value.above40mm.has_value(); });
    }
    return all;
}

RodSteel::RodSteel(Item* owner, Usual usual)
    : m_grade{owner,
              {.key = "grade",
               .label = "Steel grade",
               .help = "Gives the default strengths, for structural steels from EN 1993-1-1, Table 3.1. It "
                       "does not change the fatigue strength.",
               .citation = {Reference::En1993Joints, "Table 3.1"},
               .overriddenIf = [this] { return m_proofStress.typed() && m_tensileStrength.typed(); }},
              grades(usual)},
      m_proofStress{owner,
                    {.key = "proof_stress_MPa",
                     .label = "Proof stress",
                     .symbol = "R_{p}",
                     .help = "The yield or 0.2 % proof stress. A range above 1.5 times it gives a warning."},
                    {.unit = units::MPa, .range = {1, 5000}, .ifEmpty = "from the grade"}},
      m_tensileStrength{owner,
                        {.key = "tensile_strength_MPa",
                         .label = "Tensile strength",
                         .symbol = "R_{m}",
                         .help = "The ultimate strength of the rod's steel."},
                        {.unit = units::MPa, .range = {1, 5000}, .ifEmpty = "from the grade"}} {}

SteelStrength RodSteel::strength(double diameter) const {
    const Grade grade = m_grade();
    const SteelStrength listed = diameter > 40 ? grade.above40mm.value_or(grade.strength) : grade.strength;
    return {m_proofStress.optional().value_or(listed.proofStress),
            m_tensileStrength.optional().value_or(listed.tensileStrength)};
}

SteelStrength RodSteel::describe(double diameter, CalcSheet& sheet) const {
    const SteelStrength values = strength(diameter);
    const bool structural = m_grade().above40mm.has_value();
    const Citation table{structural ? Reference::En1993General : Reference::En1993Joints, "Table 3.1"};
    const auto give = [&](const NumberField& field, double value) {
        sheet.given(
            {Markup(field.info().label), field.info().symbol, units::MPa, field.typed() ? Citation{} : table},
            value);
    };
    give(m_proofStress, values.proofStress);
    give(m_tensileStrength, values.tensileStrength);
    if (m_grade.isActive() && structural && diameter > 80) {
        sheet.warn("steel_too_thick", m_proofStress.path(),
                   "The listed strengths hold up to 80 mm and may be too high here. Enter the rod's own.");
    }
    return values;
}

void RodSteel::validate(double diameter, Problems& problems) const {
    const SteelStrength values = strength(diameter);
    if (values.proofStress > values.tensileStrength) {
        const NumberField& typed = m_proofStress.typed() ? m_proofStress : m_tensileStrength;
        typed.refuse(problems, plainMessage(fmt::format(
                                   "the proof stress, {}, must not exceed the tensile strength, {}",
                                   formatQuantity(values.proofStress, units::MPa, 6),
                                   formatQuantity(values.tensileStrength, units::MPa, 6))));
    }
}

void RodSteel::label(double diameter, Sketch& sketch) const {
    const SteelStrength values = strength(diameter);
    const auto keyOf = [this](const NumberField& field) {
        return field.typed() ? field.key() : m_grade.key();
    };
    sketch.labels.push_back({{200, 159},
                             "R_{p} = " + formatQuantity(values.proofStress, units::MPa),
                             keyOf(m_proofStress),
                             Anchor::Right});
    sketch.labels.push_back({{220, 159},
                             "R_{m} = " + formatQuantity(values.tensileStrength, units::MPa),
                             keyOf(m_tensileStrength),
                             Anchor::Left});
}

} // namespace staylife
