#include "core/solvers/vortex/damper_sizing.h"

#include "core/base/number_format.h"
#include "core/solvers/statistics/roots.h"

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

using LifeWith = std::function<double(double)>;

std::vector<SizedLife> scan(const LifeWith& lifeWith, const SizeRange& range) {
    constexpr double stepsPerDecade = 6;
    const auto steps = static_cast<int>(range.whole ? range.most - range.least
                                                    : stepsPerDecade * std::log10(range.most / range.least));
    std::vector<SizedLife> curve;
    for (int step = 0; step <= steps; ++step) {
        const double size = range.whole ? range.least + step
                                        : roundedTo(range.least * std::pow(10, step / stepsPerDecade), 3);
        curve.push_back({size, lifeWith(size)});
    }
    return curve;
}

void addPeak(const LifeWith& lifeWith, std::vector<SizedLife>& curve) {
    const auto best = std::ranges::max_element(curve, {}, &SizedLife::life);
    const double low = (best == curve.begin() ? best : best - 1)->size;
    const double high = (best + 1 == curve.end() ? best : best + 1)->size;
    const auto lessDamage = [&](double logRatio) {
        return -1 / std::max(1e-9, lifeWith(low * std::exp(logRatio)));
    };
    const double size = roundedTo(low * std::exp(peakBetween(lessDamage, 0, std::log(high / low), 10)), 3);
    curve.insert(std::ranges::upper_bound(curve, size, {}, &SizedLife::size), {size, lifeWith(size)});
}

SizedLife narrowed(const LifeWith& lifeWith, double failing, SizedLife passing, double requiredLife) {
    for (int round = 0; round < 40; ++round) {
        const double size = roundedTo((failing + passing.size) / 2, 3);
        if (size <= failing || size >= passing.size) {
            break;
        }
        if (const double life = lifeWith(size); life >= requiredLife) {
            passing = {size, life};
        } else {
            failing = size;
        }
    }
    return passing;
}

} // namespace

DamperSizing sizeDamper(const LifeWith& lifeWith, const SizeRange& range, double requiredLife) {
    const auto passes = [requiredLife](const SizedLife& one) { return one.life >= requiredLife; };
    DamperSizing sizing{.curve = scan(lifeWith, range)};
    if (!range.whole && std::ranges::none_of(sizing.curve, passes)) {
        addPeak(lifeWith, sizing.curve);
    }
    sizing.best = std::ranges::max(sizing.curve, {}, &SizedLife::life);
    const auto first = std::ranges::find_if(sizing.curve, passes);
    if (const SizedLife without{0, lifeWith(0)}; passes(without)) {
        sizing.least = without;
    } else if (first != sizing.curve.end()) {
        const double failing = first == sizing.curve.begin() ? 0 : (first - 1)->size;
        const SizedLife least = range.whole ? *first : narrowed(lifeWith, failing, *first, requiredLife);
        sizing.least = least;
        if (least.size < first->size) {
            sizing.curve.insert(first, least);
        }
    }
    return sizing;
}

} // namespace staylife
