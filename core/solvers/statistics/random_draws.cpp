#include "core/solvers/statistics/random_draws.h"

#include <Random123/boxmuller.hpp>
#include <Random123/philox.h>
#include <boost/math/special_functions/erf.hpp>

#include <cmath>
#include <limits>
#include <numbers>

namespace staylife {
namespace {

enum class DrawKind : std::uint8_t { Normal, Uniform, Bits };

r123::Philox4x64::ctr_type randomBits(std::uint64_t seed, std::uint64_t sample, std::uint64_t block,
                                      DrawKind kind) {
    return r123::Philox4x64()({{sample, block, static_cast<std::uint64_t>(kind), 0}}, {{seed, 0}});
}

} // namespace

std::array<std::uint64_t, 4> RandomDraws::bits(std::uint64_t sample, std::uint64_t block) const {
    const auto words = randomBits(m_seed, sample, block, DrawKind::Bits);
    return {words[0], words[1], words[2], words[3]};
}

std::array<double, 4> RandomDraws::normals(std::uint64_t sample, std::uint64_t block) const {
    const auto bits = randomBits(m_seed, sample, block, DrawKind::Normal);
    const r123::double2 first = r123::boxmuller(bits[0], bits[1]);
    const r123::double2 second = r123::boxmuller(bits[2], bits[3]);
    return {first.x, first.y, second.x, second.y};
}

std::array<double, 4> RandomDraws::uniforms(std::uint64_t sample, std::uint64_t block) const {
    const auto bits = randomBits(m_seed, sample, block, DrawKind::Uniform);
    return {r123::u01fixedpt<double>(bits[0]), r123::u01fixedpt<double>(bits[1]),
            r123::u01fixedpt<double>(bits[2]), r123::u01fixedpt<double>(bits[3])};
}

double normalProbability(double deviations) {
    return std::erfc(-deviations / std::numbers::sqrt2) / 2;
}

double normalQuantile(double probability) {
    if (probability <= 0 || probability >= 1) {
        return (probability <= 0 ? -1 : 1) * std::numeric_limits<double>::infinity();
    }
    using InDouble = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
    return -std::numbers::sqrt2 * boost::math::erfc_inv(2 * probability, InDouble());
}

double logDeviationOf(double coefficientOfVariation) {
    return std::sqrt(std::log1p(coefficientOfVariation * coefficientOfVariation));
}

} // namespace staylife
