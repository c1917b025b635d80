#include "core/solvers/statistics/roots.h"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>
#include <fmt/core.h>
#include <limits>

namespace staylife {

double rootBetween(const std::function<double(double)>& function, double low, double high, int bits) {
    return rootBetween(function, {low, function(low)}, {high, function(high)}, bits);
}

double rootBetween(const std::function<double(double)>& function, BracketEnd low, BracketEnd high, int bits) {
    if (low.value == 0 || high.value == 0) {
        return low.value == 0 ? low.place : high.place;
    }
    const bool changesSign = (low.value < 0 && high.value > 0) || (low.value > 0 && high.value < 0);
    if (!(low.place < high.place && changesSign)) {
        throw RootNotBracketed(fmt::format("no root lies between {} and {}, where the function is {} and {}",
                                           low.place, high.place, low.value, high.value));
    }
    std::uintmax_t iterations = 200;
    const auto bracket = boost::math::tools::toms748_solve(
        std::cref(function), low.place, high.place, low.value, high.value,
        boost::math::tools::eps_tolerance<double>(static_cast<unsigned>(bits)), iterations);
    return (bracket.first + bracket.second) / 2;
}

Threshold lastThatHolds(const std::function<bool(double)>& condition, double start, double least,
                        double most) {
    constexpr double stride = 3;
    constexpr double unbounded = std::numeric_limits<double>::infinity();
    Threshold found{0, unbounded};
    for (double tried = start; tried >= least && tried <= most && found.fails > 1.001 * found.holds;) {
        (condition(tried) ? found.holds : found.fails) = tried;
        if (found.holds == 0) {
            tried /= stride;
        } else {
            tried = std::isinf(found.fails) ? tried * stride : std::sqrt(found.holds * found.fails);
        }
    }
    return std::isinf(found.fails) ? Threshold{unbounded, unbounded} : found;
}

double peakBetween(const std::function<double(double)>& function, double low, double high, int bits) {
    const auto lowered = [&](double place) { return -function(place); };
    return boost::math::tools::brent_find_minima(lowered, low, high, bits).first;
}

} // namespace staylife
