#pragma once

#include "core/input/choice_field.h"
#include "core/input/number_field.h"
#include "core/record/record.h"

#include <optional>

namespace staylife {

struct SteelStrength {
    double proofStress = 0;
    double tensileStrength = 0;
};

/// The steel of a rod: a grade, and the values that override it.
class RodSteel {
public:
    explicit RodSteel(Item* owner);

    [[nodiscard]] SteelStrength strength(double diameter) const;
    SteelStrength describe(double diameter, Record& record) const;
    void validate(double diameter, Problems& problems) const;

    [[nodiscard]] std::string_view proofStressKey() const;
    [[nodiscard]] std::string_view tensileStrengthKey() const;

private:
    struct Grade {
        SteelStrength strength{};
        std::optional<SteelStrength> above40mm{}; ///< Structural steels only.
    };

    Choice<Grade> m_grade;
    NumberField m_proofStress;
    NumberField m_tensileStrength;
};

} // namespace staylife
