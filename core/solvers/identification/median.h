#pragma once

#include <algorithm>
#include <span>
#include <vector>

namespace staylife {

/// Of an even number of values, the upper of the two in the middle. There must be one.
[[nodiscard]] inline double medianOf(std::span<const double> values) {
    std::vector<double> copy(values.begin(), values.end());
    const auto middle = copy.begin() + std::ssize(copy) / 2;
    std::ranges::nth_element(copy, middle);
    return *middle;
}

} // namespace staylife
