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
    if (const double last = roundedTo(range.most, 3); last > 1.02 * curve.back().size) {
        curve.push_back({last, lifeWith(last)});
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
        if (size <= std::min(failing, passing.size) || size >= std::max(failing, passing.size)) {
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
    if (!range.whole && sizing.curve.size() > 1 && std::ranges::none_of(sizing.curve, passes)) {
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

std::vector<SizeWindow> passingWindows(const LifeWith& lifeWith, const DamperSizing& sizing,
                                       const SizeRange& range, double requiredLife) {
    if (!sizing.least) {
        return {};
    }
    const auto limit = [&](const SizedLife& failing, const SizedLife& passing) {
        return range.whole ? passing.size : narrowed(lifeWith, failing.size, passing, requiredLife).size;
    };
    SizedLife before = *sizing.least;
    std::vector<SizeWindow> windows{{before.size, before.size, range.whole, true}};
    for (const SizedLife& one : sizing.curve) {
        if (one.size <= before.size) {
            continue;
        }
        SizeWindow& last = windows.back();
        if (const bool passes = one.life >= requiredLife; last.isOpen) {
            last.most = passes ? one.size : limit(one, before);
            last.isOpen = passes;
        } else if (passes) {
            windows.push_back({limit(before, one), one.size, range.whole, true});
        }
        before = one;
    }
    return windows;
}

double SizeWindow::recommended() const {
    const double size = std::min(std::sqrt(least * most), std::max(practical, 1.5 * least));
    if (whole) {
        return std::min(most, std::ceil(size));
    }
    const double round = roundedTo(size, 2);
    return round > least && round < most ? round : roundedTo(size, 3);
}

std::vector<DamperGroup> groupDampers(std::span<const SizeWindow> windows) {
    constexpr double margin = 1.2;
    std::vector<std::pair<SizeWindow, std::size_t>> inner;
    for (std::size_t member = 0; member < windows.size(); ++member) {
        if (const SizeWindow& one = windows[member]; one.least > 0) {
            const double kept = std::min(margin, std::pow(one.most / one.least, 0.25));
            inner.emplace_back(one.whole ? SizeWindow{one.recommended(), one.most, true}
                                         : SizeWindow{kept * one.least, one.most / kept},
                               member);
        }
    }
    // From the member that needs most, each group takes all that can bear its size. That gives the fewest.
    std::ranges::stable_sort(inner, std::greater(), [](const auto& one) { return one.first.least; });
    std::vector<DamperGroup> groups;
    std::vector<double> limits;
    for (const auto& [window, member] : inner) {
        if (groups.empty() || window.most < groups.back().size) {
            groups.push_back({window.least});
            limits.push_back(window.most);
        }
        groups.back().members.push_back(member);
        limits.back() = std::min(limits.back(), window.most);
    }
    for (std::size_t index = 0; index < groups.size(); ++index) {
        DamperGroup& group = groups[index];
        const double digit = std::pow(10, std::floor(std::log10(group.size)) - 1);
        const double roundedUp = roundedTo(digit * std::ceil(group.size / digit - 1e-9), 3);
        group.size = roundedUp <= limits[index] ? roundedUp : roundedTo(group.size, 3);
        std::ranges::sort(group.members);
    }
    std::ranges::reverse(groups);
    return groups;
}

} // namespace staylife
