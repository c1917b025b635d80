#include "core/solvers/stochastic_vortex/yearly_damage.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <bit>

namespace staylife {
namespace {

/// The family of curves on one mode's classes. Cumulative sums of a process then give its damage on any of
/// them.
class CurveFamily {
public:
    /// A curve whose knee lies above `spared` does no damage.
    CurveFamily(const SnCurve& curve, double deviation, const RangeClasses& classes,
                double stressPerDeflection, double spared) {
        std::array<double, RangeClasses::count> ranges{};
        for (std::size_t index = 0; index < ranges.size(); ++index) {
            ranges.at(index) = stressPerDeflection * classes.middle(index);
            m_onFirstSlope.at(index) =
                std::pow(ranges.at(index) / curve.kneeRange(), curve.firstSlope) / curve.kneeCycles / 2;
            m_onSecondSlope.at(index) =
                std::pow(ranges.at(index) / curve.kneeRange(), curve.secondSlope) / curve.kneeCycles / 2;
        }
        const auto classesBelow = [&](double range) {
            return static_cast<std::size_t>(std::ranges::lower_bound(ranges, range) - ranges.begin());
        };
        for (std::size_t level = 0; level < probabilityLevels; ++level) {
            const double strength = strengthAtLevel(level, deviation);
            if (strength * curve.kneeRange() <= spared) {
                m_curves.push_back(
                    {classesBelow(strength * curve.kneeRange()), classesBelow(strength * curve.cutOffRange()),
                     std::pow(strength, -curve.firstSlope), std::pow(strength, -curve.secondSlope)});
            }
        }
    }

    /// Calls `take` with each damage above zero, from the weakest curve on, until it returns false.
    template <typename Take>
    void forEachDamage(const RangeClasses& process, const Take& take) const {
        std::array<double, RangeClasses::count + 1> firstFrom{};
        std::array<double, RangeClasses::count + 1> secondBelow{};
        for (std::size_t up = 0, down = RangeClasses::count - 1; up < RangeClasses::count; ++up, --down) {
            firstFrom[down] = firstFrom[down + 1] + process.halfCycles[down] * m_onFirstSlope[down];
            secondBelow[up + 1] = secondBelow[up] + process.halfCycles[up] * m_onSecondSlope[up];
        }
        for (const Curve& curve : m_curves) {
            const double damage =
                firstFrom[curve.belowKnee] * curve.ofFirstSlope +
                (secondBelow[curve.belowKnee] - secondBelow[curve.belowCutOff]) * curve.ofSecondSlope;
            if (damage <= 0 || !take(damage)) {
                return;
            }
        }
    }

private:
    struct Curve {
        std::size_t belowKnee;
        std::size_t belowCutOff;
        double ofFirstSlope;
        double ofSecondSlope;
    };

    std::array<double, RangeClasses::count> m_onFirstSlope{}; ///< The damage of a half cycle in each class.
    std::array<double, RangeClasses::count> m_onSecondSlope{};
    std::vector<Curve> m_curves;
};

/// The damages are not sorted, but gathered in bins under 0.2 % wide, of which a fractile takes the mean.
std::vector<double> partialDamages(const SimulatedCell& cell, const CurveFamily& family) {
    constexpr unsigned binBits = 9;
    constexpr std::uint64_t binCount = 32U << binBits;
    const auto keyOf = [](double damage) { return std::bit_cast<std::uint64_t>(damage) >> (52 - binBits); };
    double largest = 0;
    for (const RangeClasses& process : cell.processes) {
        family.forEachDamage(process, [&](double damage) {
            largest = std::max(largest, damage);
            return false;
        });
    }
    std::vector<double> byLevel(probabilityLevels);
    if (largest == 0) {
        return byLevel;
    }
    struct Bin {
        double sum = 0;
        std::size_t count = 0;
    };
    std::vector<Bin> bins(binCount);
    // One above the largest, which rounding may let a stronger curve pass.
    const std::uint64_t top = keyOf(largest) + 1;
    for (const RangeClasses& process : cell.processes) {
        family.forEachDamage(process, [&](double damage) {
            Bin& bin = bins[std::min(binCount - 1, top - keyOf(damage))];
            bin.sum += damage;
            ++bin.count;
            return true;
        });
    }
    std::size_t level = 0;
    std::size_t passed = 0;
    for (const Bin& bin : bins) {
        passed += bin.count;
        for (; level < probabilityLevels && (2 * level + 1) * cell.processes.size() < 2 * passed; ++level) {
            byLevel[level] = bin.sum / static_cast<double>(bin.count);
        }
    }
    return byLevel;
}

double largestStressRange(const StressProcesses& processes) {
    double largest = 0;
    for (std::size_t mode = 0; mode < processes.year->modes.size(); ++mode) {
        largest = std::max(largest, processes.stressPerDeflection[mode] *
                                        Spectrum{processes.year->modes[mode].meanYear()}.largestRange());
    }
    return largest;
}

} // namespace

double strengthAtLevel(std::size_t level, double deviation) {
    return std::pow(10, deviation * (2 + normalQuantile(probabilityOfLevel(level))));
}

YearlyDamage yearlyDamage(const StressProcesses& processes, const SnCurve& curve, bool usesFatigueLimit,
                          const std::stop_token& stop) {
    const double spared =
        usesFatigueLimit && curve.kneeIsFatigueLimit ? largestStressRange(processes) : infinity;
    YearlyDamage yearly{.byLevel = std::vector<double>(probabilityLevels)};
    double mostAdded = 0;
    for (std::size_t index = 0; index < processes.year->modes.size(); ++index) {
        const WeightedMode& mode = processes.year->modes[index];
        const CurveFamily family(curve, processes.year->strengthDeviation,
                                 mode.cells->front().processes.front(), processes.stressPerDeflection[index],
                                 spared);
        std::vector<std::vector<double>> partial(mode.cells->size());
        tbb::parallel_for(std::size_t{0}, partial.size(), [&](std::size_t cell) {
            stopIfAsked(stop);
            partial[cell] = partialDamages((*mode.cells)[cell], family);
        });
        std::vector<double>& bySpeed = yearly.partialBySpeed.emplace_back(mode.speedProbabilities.size());
        for (std::size_t cell = 0; cell < partial.size(); ++cell) {
            const std::size_t speed = cell / mode.amplitudeProbabilities.size();
            const std::size_t amplitude = cell % mode.amplitudeProbabilities.size();
            const double weight = mode.processesPerYear() * mode.speedProbabilities[speed] *
                                  mode.amplitudeProbabilities[amplitude];
            std::ranges::transform(yearly.byLevel, partial[cell], yearly.byLevel.begin(),
                                   [weight](double sum, double one) { return sum + weight * one; });
            bySpeed[speed] += mode.amplitudeProbabilities[amplitude] * partial[cell][codeLevel];
            if (weight * partial[cell][codeLevel] > mostAdded) {
                mostAdded = weight * partial[cell][codeLevel];
                yearly.leading = {index, speed, amplitude, partial[cell]};
            }
        }
    }
    return yearly;
}

} // namespace staylife
