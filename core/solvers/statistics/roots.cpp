#include "core/solvers/statistics/roots.h"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>
#include <fmt/core.h>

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

double peakBetween(const std::function<double(double)>& function, double low, double high, int bits) {
    const auto lowered = [&](double place) { return -function(place); };
    return boost::math::tools::brent_find_minima(lowered, low, high, bits).first;
}

} // namespace staylife
