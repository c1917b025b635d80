#include "core/fields/range.h"

#include "core/base/number_format.h"
#include "core/base/unit_systems.h"

#include <fmt/core.h>

namespace staylife {

bool Range::contains(double value) const {
    return (excludesLeast ? value > least : value >= least) && value <= most;
}

std::string Range::describe(const Unit& unit) const {
    return markedQuantity(describe(unit, UnitSystem::Metric), describe(unit, UnitSystem::UsCustomary));
}

std::string Range::describe(const Unit& unit, UnitSystem system) const {
    const Unit shown = shownUnit(unit, system);
    return plainText(fmt::format("{} {} and at most {}", excludesLeast ? "greater than" : "at least",
                                 formatNumber(shown.fromCore(unit.toCore(least))),
                                 formatQuantity(unit.toCore(most), shown)));
}

} // namespace staylife
