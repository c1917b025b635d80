#include "core/solvers/wires/bundle_life.h"

#include "core/base/progress.h"

#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/special_functions/beta.hpp>
#include <tbb/parallel_for.h>
#include <tbb/parallel_reduce.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace staylife {

double WireScatter::brokenShareAt(double multiple) const {
    const double belowZero = normalProbability(-1 / lifeCov);
    return std::max(0.0, normalProbability((multiple - 1) / lifeCov) - belowZero) / (1 - belowZero);
}

double WireScatter::multipleAt(double brokenShare) const {
    const double share = std::lerp(normalProbability(-1 / lifeCov), 1.0, brokenShare);
    return std::max(0.0, 1 + lifeCov * normalQuantile(std::min(share, 1 - 1e-16)));
}

double WireScatter::fractileOfRank(std::size_t rank, double probability) const {
    return multipleAt(boost::math::ibeta_inv(static_cast<double>(rank), static_cast<double>(wires - rank + 1),
                                             probability));
}

double WireScatter::meanOfRank(std::size_t rank) const {
    const double from = fractileOfRank(rank, 1e-10);
    const auto survival = [&](double multiple) {
        return boost::math::ibetac(static_cast<double>(rank), static_cast<double>(wires - rank + 1),
                                   brokenShareAt(multiple));
    };
    return from + boost::math::quadrature::gauss<double, 30>::integrate(survival, from,
                                                                        fractileOfRank(rank, 1 - 1e-10));
}

std::size_t breaksToFailure(std::size_t wires, double peakStress, double tensileStrength) {
    // The allowance keeps a whole number whole.
    const double breaks = std::ceil(static_cast<double>(wires) * (1 - peakStress / tensileStrength) - 1e-9);
    return static_cast<std::size_t>(std::max(0.0, breaks));
}

std::vector<double> livesBetweenBreaks(const Wire& wire, std::size_t wires, const WireStresses& stresses,
                                       RangeSharing sharing) {
    std::vector<double> lives(breaksToFailure(wires, stresses.peak(), wire.tensileStrength));
    double integratedAt = 0;
    double propagation = 0;
    for (std::size_t broken = 0; broken < lives.size(); ++broken) {
        const double rise = static_cast<double>(wires) / static_cast<double>(wires - broken);
        const double rangeRise = sharing == RangeSharing::Axial ? rise : 1;
        // In a bundle of thousands, one break hardly moves the critical depth.
        if (rise > 1.001 * integratedAt) {
            integratedAt = rise;
            propagation = wire.propagationCycles(
                stresses.propagationRange,
                wire.criticalDepth(rise * stresses.axial + rangeRise * stresses.largestRange / 2));
        }
        lives[broken] = wire.initiationCycles(rangeRise * stresses.initiationRange) +
                        propagation * std::pow(rangeRise, -wire.law.exponent);
    }
    return lives;
}

BundleSimulation::BundleSimulation(const WireScatter& scatter, std::size_t cables, const RandomDraws& draws)
    : m_scatter(scatter), m_cables(cables), m_draws(draws) {
    using Sums = std::vector<double>;
    const auto added = [](Sums sums, const Sums& more) {
        std::ranges::transform(sums, more, sums.begin(), std::plus());
        return sums;
    };
    m_meanSpacings = tbb::parallel_deterministic_reduce(
        tbb::blocked_range<std::size_t>(0, cables, 32), Sums(scatter.wires),
        [&](const tbb::blocked_range<std::size_t>& some, Sums sums) {
            for (std::size_t cable = some.begin(); cable < some.end(); ++cable) {
                sums = added(std::move(sums), spacingsOf(cable, scatter.wires));
            }
            return sums;
        },
        added);
    for (double& spacing : m_meanSpacings) {
        spacing /= static_cast<double>(cables);
    }
}

std::vector<double> BundleSimulation::meanBreakCycles(std::span<const double> livesBetweenBreaks) const {
    std::vector<double> cycles(livesBetweenBreaks.size());
    const double correction = correctionAt(cycles.size());
    std::ranges::transform(livesBetweenBreaks, m_meanSpacings, cycles.begin(),
                           [&](double life, double spacing) { return correction * spacing * life; });
    std::partial_sum(cycles.begin(), cycles.end(), cycles.begin());
    return cycles;
}

std::vector<double> BundleSimulation::cableLives(std::span<const double> livesBetweenBreaks,
                                                 const std::stop_token& stop) const {
    std::vector<double> lives(m_cables);
    const double correction = correctionAt(livesBetweenBreaks.size());
    tbb::parallel_for(std::size_t{0}, m_cables, [&](std::size_t cable) {
        stopIfAsked(stop);
        const std::vector<double> spacings = spacingsOf(cable, livesBetweenBreaks.size());
        lives[cable] = correction *
                       std::inner_product(spacings.begin(), spacings.end(), livesBetweenBreaks.begin(), 0.0);
    });
    return lives;
}

double BundleSimulation::correctionAt(std::size_t breaks) const {
    const auto spacings = std::span(m_meanSpacings).first(breaks);
    return breaks > 0 ? m_scatter.meanOfRank(breaks) / std::accumulate(spacings.begin(), spacings.end(), 0.0)
                      : 1;
}

std::vector<double> BundleSimulation::spacingsOf(std::size_t cable, std::size_t count) const {
    // Sorted lives come without sorting: the least of j uniform shares leaves U^(1/j) of the rest.
    std::vector<double> spacings(count);
    std::array<double, 4> uniforms{};
    double logSurviving = 0;
    double before = 0;
    for (std::size_t broken = 0; broken < count; ++broken) {
        if (broken % uniforms.size() == 0) {
            uniforms = m_draws.uniforms(cable, broken / uniforms.size());
        }
        logSurviving +=
            std::log(uniforms.at(broken % uniforms.size())) / static_cast<double>(m_scatter.wires - broken);
        const double multiple = m_scatter.multipleAt(-std::expm1(logSurviving));
        spacings[broken] = multiple - std::exchange(before, multiple);
    }
    return spacings;
}

} // namespace staylife
