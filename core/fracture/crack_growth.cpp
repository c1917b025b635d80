#include "core/fracture/crack_growth.h"

#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace staylife {
namespace {

double depthAtStep(const CrackPath& path, std::size_t step) {
    const double share = static_cast<double>(step) / CrackGrowth::steps;
    return step == CrackGrowth::steps
               ? path.finalDepth
               : path.initialDepth * std::pow(path.finalDepth / path.initialDepth, share);
}

/// Splits one step where the unit intensity turns. A step is short enough to hold at most one turn.
std::vector<double> monotonicPieces(const CrackPath& path, double from, double to) {
    const double nudge = (to - from) * 1e-6;
    const bool startsRising = path.unitIntensity(from + nudge) > path.unitIntensity(from);
    const bool endsRising = path.unitIntensity(to) > path.unitIntensity(to - nudge);
    if (startsRising == endsRising) {
        return {from, to};
    }
    const auto lowestAtTurn = [&](double depth) {
        return (startsRising ? -1 : 1) * path.unitIntensity(depth);
    };
    const int bits = std::numeric_limits<double>::digits / 2;
    return {from, boost::math::tools::brent_find_minima(lowestAtTurn, from, to, bits).first, to};
}

void addThresholdDepths(const CrackPath& path, const SpectrumGrowthRate& rate, double from, double to,
                        std::vector<double>& depths) {
    const double atFrom = path.unitIntensity(from);
    const double atTo = path.unitIntensity(to);
    const std::size_t first = rate.activeClasses(std::min(atFrom, atTo));
    const std::size_t last = rate.activeClasses(std::max(atFrom, atTo));
    for (const double threshold : rate.thresholds().subspan(first, last - first)) {
        const auto excess = [&](double depth) { return path.unitIntensity(depth) - threshold; };
        std::uintmax_t iterations = 100;
        const auto bracket =
            boost::math::tools::toms748_solve(excess, from, to, atFrom - threshold, atTo - threshold,
                                              boost::math::tools::eps_tolerance<double>(), iterations);
        depths.push_back((bracket.first + bracket.second) / 2);
    }
}

/// The depths within one step between which the same classes are active.
std::vector<double> smoothPieces(const CrackPath& path, const SpectrumGrowthRate& rate, double from,
                                 double to) {
    const std::vector<double> turns = monotonicPieces(path, from, to);
    std::vector<double> depths = turns;
    for (std::size_t piece = 1; piece < turns.size(); ++piece) {
        addThresholdDepths(path, rate, turns[piece - 1], turns[piece], depths);
    }
    std::ranges::sort(depths);
    depths.erase(std::ranges::unique(depths).begin(), depths.end());
    return depths;
}

} // namespace

double CrackPath::unitIntensity(double depth) const {
    return geometryFactor(depth) * std::sqrt(std::numbers::pi * depth);
}

double CrackGrowth::cyclesToFailure() const {
    return end == GrowthEnd::FinalDepthReached ? history.back().cycles
                                               : std::numeric_limits<double>::infinity();
}

CrackGrowth growCrack(const CrackPath& path, const SpectrumGrowthRate& rate) {
    CrackGrowth growth{.history = {{path.initialDepth, 0}}};
    if (rate.activeClasses(path.unitIntensity(path.initialDepth)) == 0) {
        growth.end = GrowthEnd::NeverStarts;
        return growth;
    }
    std::vector<double> cyclesByActiveClasses(rate.thresholds().size() + 1);
    CrackState state = growth.history.back();
    for (std::size_t step = 1; step <= CrackGrowth::steps; ++step) {
        const std::vector<double> depths = smoothPieces(path, rate, state.depth, depthAtStep(path, step));
        for (const double next : std::span(depths).subspan(1)) {
            const std::size_t active = rate.activeClasses(path.unitIntensity((state.depth + next) / 2));
            if (active == 0) {
                growth.end = GrowthEnd::Arrested;
                growth.history.push_back(state);
                return growth;
            }
            const auto cyclesPerLogDepth = [&](double logDepth) {
                const double depth = std::exp(logDepth);
                return depth / rate.rate(path.unitIntensity(depth), active);
            };
            const double cycles = boost::math::quadrature::gauss<double, 7>::integrate(
                cyclesPerLogDepth, std::log(state.depth), std::log(next));
            cyclesByActiveClasses[active] += cycles;
            state = {next, state.cycles + cycles};
        }
        growth.history.push_back(state);
    }
    growth.cyclesByActiveClasses = std::move(cyclesByActiveClasses);
    return growth;
}

} // namespace staylife
