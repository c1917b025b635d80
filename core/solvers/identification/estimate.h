#pragma once

namespace staylife {

/// A value, and the interval that holds the truth 95 times in 100.
struct Estimate {
    double value = 0;
    double low = 0;
    double high = 0;
};

/// That interval reaches this many standard deviations of a normal distribution.
inline constexpr double intervalDeviations = 1.96;

} // namespace staylife
