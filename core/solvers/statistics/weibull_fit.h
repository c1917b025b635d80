#pragma once

#include <optional>
#include <span>

namespace staylife {

struct WeibullLaw {
    double scale = 1;
    double shape = 2;

    [[nodiscard]] double exceedance(double value) const;
    [[nodiscard]] double mean() const;
};

/// Observations of which only the interval is known, as after rounding.
struct ValueClass {
    double low = 0;
    double high = 0;
    double weight = 0;
};

/// By maximum likelihood of the intervals. Nothing for under three filled classes.
[[nodiscard]] std::optional<WeibullLaw> fitWeibull(std::span<const ValueClass> classes);

} // namespace staylife
