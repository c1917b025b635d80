#include "core/model/interfaces/section.h"

namespace staylife {

std::optional<Term> SectionProperties::stressRange(const Effect& effect, const Term& range,
                                                   CalcSheet& sheet) const {
    if (wheelArea && effect.hasWheels) {
        return range / Term("A_{w}", *wheelArea);
    }
    const auto concentrated = [this](const Term& nominal) {
        return concentration ? Term("K_{t}", *concentration) * nominal : nominal;
    };
    switch (effect.kind) {
    case Effect::Kind::Stress:
        if (takesStress) {
            return concentrated(range);
        }
        break;
    case Effect::Kind::Moment:
        if (deflection && effect.isModal) {
            return Term("k_{w}", deflection->factor, 7) * range;
        }
        if (momentPath) {
            return momentPath->steps(range, sheet);
        }
        if (sectionModulus) {
            return range / Term("W", *sectionModulus);
        }
        break;
    case Effect::Kind::Force:
        if (area && !momentPath) {
            return concentrated(range / Term("A", *area));
        }
        break;
    }
    return std::nullopt;
}

bool SectionProperties::carries(const Effect& effect) const {
    CalcSheet unused;
    return stressRange(effect, 1, unused).has_value();
}

} // namespace staylife
