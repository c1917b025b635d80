#include "core/model/sections/basic/yield_input.h"

namespace staylife {

YieldInput::YieldInput(Item* owner)
    : m_strength{owner,
                 {.key = "yield_strength_MPa",
                  .label = "Yield strength",
                  .symbol = "f_{y}",
                  .help = "A stress range above 1.5 times it gives a warning.",
                  .citation = {Reference::En1993Fatigue, "clause 8"}},
                 {.unit = units::MPa, .range = {1, 5000}, .ifEmpty = "not checked"}} {}

std::optional<double> YieldInput::describe(CalcSheet& sheet) const {
    if (m_strength.optional()) {
        sheet.given({"Yield strength", "f_{y}", units::MPa}, m_strength());
    } else {
        sheet.basis.emplace_back("Where a section has no yield strength, the limit of 1.5·f_{y} on the "
                                 "stress range is not checked.");
    }
    return m_strength.optional();
}

void YieldInput::label(Sketch& sketch) const {
    if (m_strength.optional()) {
        sketch.labels.push_back({{210, 158}, m_strength.caption(), m_strength.key()});
    }
}

} // namespace staylife
