#pragma once

#include "core/solvers/statistics/random_draws.h"

#include <span>
#include <stop_token>
#include <vector>

namespace staylife {

struct SamplingPlan {
    std::size_t samples = 0;
    RandomDraws draws{0};
    std::stop_token stop{};
};

/// A share of some samples, with Wilson's 95 % interval for the probability behind it.
struct SampledShare {
    std::size_t count = 0;
    std::size_t samples = 0;

    [[nodiscard]] double probability() const;
    [[nodiscard]] double low() const;
    [[nodiscard]] double high() const;
};

/// The distribution of some sampled lives.
class LifeDistribution {
public:
    explicit LifeDistribution(std::vector<double> lives);

    [[nodiscard]] std::size_t size() const { return m_ascending.size(); }
    [[nodiscard]] SampledShare failingBefore(double time) const;
    [[nodiscard]] double fractile(double probability) const;
    /// The lives that are neither zero nor unlimited, ascending.
    [[nodiscard]] std::span<const double> finiteLives() const;

private:
    std::vector<double> m_ascending;
};

/// How much each of a sample's four normals matters for lives up to `cut`: the squared direction cosines of
/// their mean over those samples. Where ln(life) is linear in the normals, these are the α² of first-order
/// reliability. `varies` leaves out a normal that drives no input.
[[nodiscard]] std::array<double, 4> importances(std::span<const double> lives, double cut,
                                                const RandomDraws& draws, const std::array<bool, 4>& varies);

} // namespace staylife
