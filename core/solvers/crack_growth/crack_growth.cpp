#include "core/solvers/crack_growth/crack_growth.h"

#include "core/solvers/statistics/roots.h"

#include <boost/math/quadrature/gauss.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace staylife {

double CrackGrowth::cyclesToFailure() const {
    return end == GrowthEnd::FinalDepthReached ? history.back().cycles
                                               : std::numeric_limits<double>::infinity();
}

CrackGrowth growCrack(const CrackPath& path, const SpectrumGrowthRate& rate, std::size_t steps) {
    CrackGrowth growth{.history = {{path.initialDepth, 0}}};
    if (path.finalDepth <= path.initialDepth) {
        return growth;
    }
    if (rate.regimeAt(path.unitIntensity(path.initialDepth)) == 0) {
        growth.end = GrowthEnd::NeverStarts;
        return growth;
    }
    std::vector<ByStage> cyclesByRegime(rate.breaks().size() + 1);
    CrackState state = growth.history.back();
    for (std::size_t step = 1; step <= steps; ++step) {
        const std::vector<double> depths =
            path.smoothPieces(state.depth, path.depthAt(step, steps), rate.breaks());
        for (const double next : std::span(depths).subspan(1)) {
            const double inMiddle = path.unitIntensity((state.depth + next) / 2);
            const std::size_t regime = rate.regimeAt(inMiddle);
            if (regime == 0) {
                growth.end = GrowthEnd::Arrested;
                growth.history.push_back(state);
                return growth;
            }
            const auto cyclesPerLogDepth = [&](double logDepth) {
                const double depth = std::exp(logDepth);
                return depth / rate.rates(path.unitIntensity(depth), regime).total();
            };
            const double cycles = boost::math::quadrature::gauss<double, 7>::integrate(
                cyclesPerLogDepth, std::log(state.depth), std::log(next));
            const ByStage rates = rate.rates(inMiddle, regime);
            cyclesByRegime[regime].stageA += cycles * rates.stageA / rates.total();
            cyclesByRegime[regime].stageB += cycles * rates.stageB / rates.total();
            state = {next, state.cycles + cycles};
        }
        growth.history.push_back(state);
    }
    growth.cyclesByRegime = std::move(cyclesByRegime);
    return growth;
}

double cyclesBetween(const CrackPath& path, const SpectrumGrowthRate& rate, double from, double to) {
    const CrackPath stretch{path.geometryFactor, from, to};
    return growCrack(stretch, rate, stretch.leastSteps()).cyclesToFailure();
}

double depthAfter(const CrackPath& path, const SpectrumGrowthRate& rate, const CrackGrowth& growth,
                  double cycles) {
    const auto next = std::ranges::upper_bound(growth.history, cycles, {}, &CrackState::cycles);
    if (next == growth.history.end()) {
        return growth.history.back().depth;
    }
    const CrackState& before = next[-1];
    const auto excess = [&](double depth) {
        // An arrest at the very end of the step must not make this infinite.
        return std::min(next->cycles, before.cycles + cyclesBetween(path, rate, before.depth, depth)) -
               cycles;
    };
    // The ends are known from the history; integrated again, they could differ by a rounding error.
    return rootBetween(excess, {before.depth, before.cycles - cycles}, {next->depth, next->cycles - cycles},
                       24);
}

double deepestStartLasting(const CrackPath& path, const SpectrumGrowthRate& rate, double cycles) {
    if (cyclesBetween(path, rate, path.initialDepth, path.finalDepth) < cycles) {
        return 0;
    }
    // Bisection, since the life jumps to unlimited at the threshold. No stretch is integrated twice.
    double lasting = path.initialDepth;
    CrackState failing{path.finalDepth, 0};
    while (failing.depth > lasting * (1 + 1e-7)) {
        const double middle = std::sqrt(lasting * failing.depth);
        const double fromMiddle = failing.cycles + cyclesBetween(path, rate, middle, failing.depth);
        if (fromMiddle >= cycles) {
            lasting = middle;
        } else {
            failing = {middle, fromMiddle};
        }
    }
    return lasting;
}

} // namespace staylife
