#include "core/solvers/signal/linear_prediction.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace staylife {

namespace {

/// The reflection coefficients, each between −1 and 1.
std::vector<double> burgReflections(std::vector<double> forward, std::size_t order) {
    std::vector<double> backward = forward;
    std::vector<double> reflections;
    const double energy = std::inner_product(forward.begin(), forward.end(), forward.begin(), 0.0);
    for (std::size_t stage = 1; stage <= order; ++stage) {
        double product = 0;
        double squares = 0;
        for (std::size_t index = stage; index < forward.size(); ++index) {
            product += forward[index] * backward[index - stage];
            squares += forward[index] * forward[index] + backward[index - stage] * backward[index - stage];
        }
        // What is left below this is rounding.
        if (squares <= 1e-14 * energy) {
            break;
        }
        const double reflection = reflections.emplace_back(-2 * product / squares);
        for (std::size_t index = stage; index < forward.size(); ++index) {
            const double before = forward[index];
            forward[index] += reflection * backward[index - stage];
            backward[index - stage] += reflection * before;
        }
    }
    return reflections;
}

} // namespace

std::vector<double> predictedAfter(std::span<const double> samples, std::size_t order, std::size_t count) {
    const double mean = std::reduce(samples.begin(), samples.end()) / static_cast<double>(samples.size());
    std::vector<double> centred(samples.size());
    std::ranges::transform(samples, centred.begin(), [mean](double sample) { return sample - mean; });
    const std::vector<double> reflections = burgReflections(centred, std::min(order, samples.size() / 3));

    // As a lattice, which stays stable at orders at which the polynomial's coefficients would not.
    std::vector<double> backward(reflections.size() + 1);
    const auto take = [&](double forward) {
        double next = forward;
        for (std::size_t stage = 0; stage < reflections.size(); ++stage) {
            const double delayed = std::exchange(backward[stage], next);
            next = delayed + reflections[stage] * forward;
            forward += reflections[stage] * delayed;
        }
    };
    std::ranges::for_each(std::span(centred).last(reflections.size()), take);
    std::vector<double> predicted(count);
    for (double& sample : predicted) {
        const double next =
            -std::inner_product(reflections.begin(), reflections.end(), backward.begin(), 0.0);
        take(next);
        sample = mean + next;
    }
    return predicted;
}

} // namespace staylife
