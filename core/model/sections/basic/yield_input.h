#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/calcsheet/sketch.h"
#include "core/fields/number_field.h"

namespace staylife {

/// A yield strength that only limits the stress range.
class YieldInput {
public:
    explicit YieldInput(Item* owner);

    std::optional<double> describe(CalcSheet& sheet) const;
    void label(Sketch& sketch) const;

private:
    NumberField m_strength;
};

} // namespace staylife
