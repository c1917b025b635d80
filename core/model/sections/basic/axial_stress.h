#pragma once

#include "core/fields/number_field.h"
#include "core/model/interfaces/structure.h"

namespace staylife {

/// A section's steady axial stress: typed, or else from the member's tension.
class AxialStress {
public:
    explicit AxialStress(Item* owner);

    [[nodiscard]] const NumberField& field() const { return m_stress; }
    void validate(double tensileStrength, Problems& problems) const;
    /// Warns if it exceeds `strength`, which is called `strengthName`.
    std::optional<double> describe(const Structure& structure, const Term& area, double strength,
                                   std::string_view strengthName, CalcSheet& sheet) const;

private:
    NumberField m_stress;
};

} // namespace staylife
