#pragma once

#include <functional>
#include <stdexcept>

namespace staylife {

struct RootNotBracketed : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// One end of a bracket, with the function's value there.
struct BracketEnd {
    double place = 0;
    double value = 0;
};

/// The root between two places at which the function differs in sign or is zero, to this many binary digits.
/// Throws RootNotBracketed for any other pair of places.
[[nodiscard]] double rootBetween(const std::function<double(double)>& function, double low, double high,
                                 int bits = 48);
/// The same, for a caller that has evaluated the function at both ends.
[[nodiscard]] double rootBetween(const std::function<double(double)>& function, BracketEnd low,
                                 BracketEnd high, int bits = 48);

struct Threshold {
    double holds = 0; ///< Zero if the condition holds nowhere, and infinite if it holds everywhere.
    double fails = 0; ///< Within 0.1 % above the other.
};

/// For a condition that holds up to some positive value and fails above it, even if what it tests jumps
/// there. The search spreads from `start`, and ends at the two limits.
[[nodiscard]] Threshold lastThatHolds(const std::function<bool(double)>& condition, double start,
                                      double least, double most);

/// The place of the only peak between two others, to this many binary digits.
[[nodiscard]] double peakBetween(const std::function<double(double)>& function, double low, double high,
                                 int bits = 26);

} // namespace staylife
