#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/calcsheet/sketch.h"
#include "core/fields/choice_field.h"
#include "core/fields/number_field.h"

#include <optional>

namespace staylife {

struct SteelStrength {
    double proofStress = 0;
    double tensileStrength = 0;
};

/// The steel of a rod: a grade, and the values that override it.
class RodSteel {
public:
    /// Which kind of grade is the default.
    enum class Usual : std::uint8_t { Bolt, Structural };

    RodSteel(Item* owner, Usual usual);

    [[nodiscard]] SteelStrength strength(double diameter) const;
    SteelStrength describe(double diameter, CalcSheet& sheet) const;
    void validate(double diameter, Problems& problems) const;

    /// Writes the strengths along the foot of a sketch.
    void label(double diameter, Sketch& sketch) const;

private:
    struct Grade {
        SteelStrength strength{};
        std::optional<SteelStrength> above40mm{}; ///< Structural steels only.
    };

    static std::vector<Choice<Grade>::Entry> grades(Usual usual);

    Choice<Grade> m_grade;
    NumberField m_proofStress;
    NumberField m_tensileStrength;
};

} // namespace staylife
