#pragma once

#include <array>
#include <cstdint>

namespace staylife {

/// Counter-based random numbers (Philox of Random123). A draw depends only on the seed and on the two
/// numbers that name it, so not on the order of the work or on the threads.
class RandomDraws {
public:
    explicit RandomDraws(std::uint64_t seed) : m_seed(seed) {}

    [[nodiscard]] std::array<std::uint64_t, 4> bits(std::uint64_t sample, std::uint64_t block) const;
    [[nodiscard]] std::array<double, 4> normals(std::uint64_t sample, std::uint64_t block = 0) const;
    /// Strictly between 0 and 1, and independent of the normals of the same name.
    [[nodiscard]] std::array<double, 4> uniforms(std::uint64_t sample, std::uint64_t block = 0) const;

private:
    std::uint64_t m_seed;
};

[[nodiscard]] double normalProbability(double deviations);
/// Its inverse; infinite at 0 and at 1.
[[nodiscard]] double normalQuantile(double probability);

/// The standard deviation of the logarithm of a log-normal quantity.
[[nodiscard]] double logDeviationOf(double coefficientOfVariation);

} // namespace staylife
