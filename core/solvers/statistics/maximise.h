#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace staylife {

using Objective = std::function<double(std::span<const double> parameters)>;

/// Newton's method with step halving, for a smooth concave function of a few parameters of order one.
/// Outside its domain the function returns NaN or minus infinity. Nothing if it has no finite maximum.
[[nodiscard]] std::optional<std::vector<double>> maximiseConcave(const Objective& function,
                                                                 const std::vector<double>& start);

} // namespace staylife
