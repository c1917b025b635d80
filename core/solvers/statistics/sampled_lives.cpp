#include "core/solvers/statistics/sampled_lives.h"

#include <tbb/parallel_sort.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace staylife {
namespace {

double wilsonBound(const SampledShare& share, double deviations) {
    const auto count = static_cast<double>(share.count);
    const auto samples = static_cast<double>(share.samples);
    const double square = deviations * deviations;
    return (count + square / 2 + deviations * std::sqrt(count * (1 - count / samples) + square / 4)) /
           (samples + square);
}

} // namespace

double SampledShare::probability() const {
    return static_cast<double>(count) / static_cast<double>(samples);
}

double SampledShare::low() const {
    return count == 0 ? 0 : wilsonBound(*this, normalQuantile(0.025));
}

double SampledShare::high() const {
    return count == samples ? 1 : wilsonBound(*this, normalQuantile(0.975));
}

LifeDistribution::LifeDistribution(std::vector<double> lives) : m_ascending(std::move(lives)) {
    tbb::parallel_sort(m_ascending);
}

SampledShare LifeDistribution::failingBefore(double time) const {
    return {static_cast<std::size_t>(std::ranges::lower_bound(m_ascending, time) - m_ascending.begin()),
            size()};
}

double LifeDistribution::fractile(double probability) const {
    return m_ascending.at(
        std::min(size() - 1, static_cast<std::size_t>(probability * static_cast<double>(size()))));
}

std::span<const double> LifeDistribution::finiteLives() const {
    return {std::ranges::upper_bound(m_ascending, 0.0),
            std::ranges::lower_bound(m_ascending, std::numeric_limits<double>::infinity())};
}

std::array<double, 4> importances(std::span<const double> lives, double cut, const RandomDraws& draws,
                                  const std::array<bool, 4>& varies) {
    std::array<double, 4> sums{};
    for (std::size_t sample = 0; sample < lives.size(); ++sample) {
        if (lives[sample] <= cut) {
            std::ranges::transform(sums, draws.normals(sample), sums.begin(), std::plus());
        }
    }
    std::ranges::transform(sums, varies, sums.begin(),
                           [](double sum, bool counts) { return counts ? sum * sum : 0; });
    const double total = std::accumulate(sums.begin(), sums.end(), 0.0);
    std::ranges::transform(sums, sums.begin(),
                           [total](double square) { return total > 0 ? square / total : 0; });
    return sums;
}

} // namespace staylife
