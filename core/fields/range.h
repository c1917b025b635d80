#pragma once

#include "core/base/units.h"

#include <string>

namespace staylife {

/// The values that an input may take, in the unit in which it is typed.
struct Range {
    double least = 0;
    double most = 0;
    bool excludesLeast = false;

    [[nodiscard]] static constexpr Range positiveUpTo(double most) { return {0, most, true}; }

    [[nodiscard]] bool contains(double value) const;
    /// "greater than 0 and at most 100 MPa".
    [[nodiscard]] std::string describe(const Unit& unit, UnitSystem system) const;
    /// For a problem's rule, in both systems.
    [[nodiscard]] std::string describe(const Unit& unit) const;
};

} // namespace staylife
