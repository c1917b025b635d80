#include "core/solvers/crack_growth/sampled_cracks.h"

#include "core/base/progress.h"
#include "core/solvers/crack_growth/growth_table.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

constexpr double loadLevelsPerDeviation = 100;
/// Normals from 64 random bits stay within ten deviations.
constexpr int middleLoadLevel = 1000;

int loadLevelOf(const CrackScatter& scatter, const std::array<double, 4>& normals) {
    return scatter.load > 0 ? static_cast<int>(std::lround(normals[0] * loadLevelsPerDeviation)) : 0;
}

/// Runs the samples that share a load factor.
class LoadLevel {
public:
    struct Outcome {
        double cycles = 0;
        bool isClear = false;
    };

    LoadLevel(const CrackedRod& median, double largestRange, const SpectrumGrowthRate& rate,
              std::span<const double> breaks, const CrackFactors& least)
        : m_median(&median), m_scan(scanOf(median, largestRange, least)),
          m_table({[&median, factor = least.load](double depth) {
                       return factor * median.geometry.factor(depth / median.diameter);
                   },
                   median.initialDepth * least.flaw, m_scan ? m_scan->collapseDepth() : median.depthLimit},
                  rate, breaks) {}

    [[nodiscard]] Outcome run(const CrackFactors& factors,
                              const std::optional<ClearInspection>& inspection) const {
        const double flaw = m_median->initialDepth * factors.flaw;
        const double end = m_scan && m_median->criterion
                               ? m_scan->finalDepth(flaw, m_median->criterion->toughness * factors.toughness)
                               : m_median->depthLimit;
        const auto cyclesTo = [&](double depth) {
            return m_table.cyclesBetween(flaw, depth) / factors.constant;
        };
        return {cyclesTo(end),
                inspection && cyclesTo(std::min(end, inspection->detectableDepth)) > inspection->cycles};
    }

private:
    static std::optional<FailureScan> scanOf(const CrackedRod& median, double largestRange,
                                             const CrackFactors& least) {
        if (!median.criterion) {
            return std::nullopt;
        }
        return FailureScan(median, *median.criterion, largestRange * least.load,
                           median.initialDepth * least.flaw);
    }

    const CrackedRod* m_median;
    std::optional<FailureScan> m_scan;
    GrowthTable m_table;
};

std::vector<std::vector<std::uint32_t>> samplesByLoadLevel(const CrackScatter& scatter,
                                                           const SamplingPlan& plan) {
    std::vector<std::uint16_t> levels(plan.samples);
    tbb::parallel_for(std::size_t{0}, plan.samples, [&](std::size_t sample) {
        stopIfAsked(plan.stop);
        levels[sample] =
            static_cast<std::uint16_t>(middleLoadLevel + loadLevelOf(scatter, plan.draws.normals(sample)));
    });
    std::vector<std::vector<std::uint32_t>> groups(2 * middleLoadLevel + 1);
    for (std::size_t sample = 0; sample < plan.samples; ++sample) {
        groups.at(levels[sample]).push_back(static_cast<std::uint32_t>(sample));
    }
    std::erase_if(groups, [](const auto& group) { return group.empty(); });
    return groups;
}

} // namespace

CrackFactors drawCrack(const CrackScatter& scatter, const RandomDraws& draws, std::size_t sample) {
    const std::array<double, 4> normals = draws.normals(sample);
    return {std::exp(scatter.load * loadLevelOf(scatter, normals) / loadLevelsPerDeviation),
            std::exp(scatter.flaw * normals[1]), std::exp(scatter.constant * normals[2]),
            std::exp(scatter.toughness * normals[3])};
}

SampledCracks sampleCracks(const CrackedRod& median, const Spectrum& stresses, const CrackScatter& scatter,
                           const SamplingPlan& plan, const std::optional<ClearInspection>& inspection) {
    const SpectrumGrowthRate rate(stresses, median.law);
    // Smaller breaks form a fine staircase, which the quadrature averages.
    const std::vector<double> breaks = rate.breaksCarrying(0.005);
    const double largestRange = stresses.peakRange();
    const auto groups = samplesByLoadLevel(scatter, plan);
    SampledCracks sampled{.cycles = std::vector<double>(plan.samples)};
    std::vector<std::uint8_t> passes(plan.samples);
    tbb::parallel_for(std::size_t{0}, groups.size(), [&](std::size_t index) {
        const std::vector<std::uint32_t>& group = groups[index];
        std::vector<CrackFactors> factors(group.size());
        std::ranges::transform(group, factors.begin(),
                               [&](std::uint32_t sample) { return drawCrack(scatter, plan.draws, sample); });
        const LoadLevel level(median, largestRange, rate, breaks,
                              std::ranges::min(factors, {}, &CrackFactors::flaw));
        tbb::parallel_for(tbb::blocked_range<std::size_t>(0, group.size(), 1024), [&](const auto& members) {
            stopIfAsked(plan.stop);
            for (std::size_t member = members.begin(); member < members.end(); ++member) {
                const std::uint32_t sample = group[member];
                const LoadLevel::Outcome outcome = level.run(factors[member], inspection);
                const bool isMissed = inspection && !outcome.isClear && outcome.cycles > inspection->cycles &&
                                      plan.draws.uniforms(sample)[0] > inspection->detection;
                sampled.cycles[sample] = outcome.cycles;
                passes[sample] = outcome.isClear || isMissed ? 1 : 0;
            }
        });
    });
    for (std::size_t sample = 0; sample < plan.samples; ++sample) {
        if (passes[sample] != 0) {
            sampled.cyclesIfClear.push_back(sampled.cycles[sample]);
        }
    }
    return sampled;
}

} // namespace staylife
