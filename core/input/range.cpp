#include "core/input/range.h"

#include "core/base/number_format.h"

#include <fmt/core.h>

namespace staylife {

bool Range::contains(double value) const {
    return (excludesLeast ? value > least : value >= least) && value <= most;
}

std::string Range::describe(const Unit& unit) const {
    return plainText(fmt::format("{} {} and at most {}", excludesLeast ? "greater than" : "at least",
                                 formatNumber(least), formatQuantity(unit.toCore(most), unit)));
}

} // namespace staylife
