#pragma once

#include <span>
#include <vector>

namespace staylife {

/// The `count` samples that would follow, by an autoregressive model of at most this order, fitted by Burg's
/// method. Steady oscillations go on, noise stops, and nothing grows.
[[nodiscard]] std::vector<double> predictedAfter(std::span<const double> samples, std::size_t order,
                                                 std::size_t count);

} // namespace staylife
