#include "core/solvers/stochastic_vortex/simulated_year.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace staylife {

WeightedMode::WeightedMode(SimulationPlan simulated, std::shared_ptr<const SimulatedCells> results,
                           const std::function<double(double)>& exceedance)
    : plan(std::move(simulated)), cells(std::move(results)),
      amplitudeProbabilities(plan.initialAmplitudes.size(),
                             1 / static_cast<double>(plan.initialAmplitudes.size())) {
    const std::vector<double>& speeds = plan.meanSpeeds;
    double above = 1;
    for (std::size_t speed = 0; speed < speeds.size(); ++speed) {
        const double aboveNext = speed + 1 < speeds.size()
                                     ? std::min(above, exceedance((speeds[speed] + speeds[speed + 1]) / 2))
                                     : 0;
        speedProbabilities.push_back(std::exchange(above, aboveNext) - aboveNext);
    }
    const std::size_t count = amplitudeProbabilities.size();
    constexpr double papersTolerance = 2e-7;
    for (double change = 1; change > papersTolerance && iterations < 10000; ++iterations) {
        std::vector<double> next(count);
        for (std::size_t index = 0; index < cells->size(); ++index) {
            const double weight = speedProbabilities[index / count] * amplitudeProbabilities[index % count];
            std::ranges::transform(next, (*cells)[index].amplitudeShares, next.begin(),
                                   [weight](double sum, float share) { return sum + weight * share; });
        }
        // The shares add up to 1 only in single precision.
        const double total = std::accumulate(next.begin(), next.end(), 0.0);
        change = 0;
        for (std::size_t index = 0; index < count; ++index) {
            change =
                std::max(change, std::abs(next[index] / total -
                                          std::exchange(amplitudeProbabilities[index], next[index] / total)));
        }
    }
    // What the iteration cannot tell from nothing must not bring its large ranges into the spectrum.
    std::ranges::replace_if(
        amplitudeProbabilities, [](double probability) { return probability < 5 * papersTolerance; }, 0.0);
}

double WeightedMode::largestAmplitudeAt(std::size_t speed) const {
    double largest = 0;
    for (std::size_t start = 0; start < amplitudeProbabilities.size(); ++start) {
        largest = std::max<double>(
            largest, amplitudeProbabilities[start] > 0 ? cell(speed, start).largestAmplitude : 0);
    }
    return largest;
}

Spectrum WeightedMode::meanYearIn(double requiredLife) const {
    Spectrum year{meanYear(), units::years.size};
    year.occurrences.resize(year.classes.size());
    double cycles = 0;
    for (std::size_t index = year.classes.size(); index-- > 0;) {
        cycles += year.classes[index].cycles * requiredLife / year.period;
        year.occurrences[index] = occurrenceOf(cycles / plan.model.frequency, cycles);
    }
    return year;
}

std::vector<CycleClass> WeightedMode::meanYear() const {
    std::vector<CycleClass> classes(RangeClasses::count);
    const std::size_t amplitudes = amplitudeProbabilities.size();
    for (std::size_t index = 0; index < cells->size(); ++index) {
        const double weight = processesPerYear() * speedProbabilities[index / amplitudes] *
                              amplitudeProbabilities[index % amplitudes] /
                              static_cast<double>(2 * plan.realisations);
        for (const RangeClasses& process : (*cells)[index].processes) {
            std::ranges::transform(classes, process.halfCycles, classes.begin(),
                                   [weight](const CycleClass& sum, std::uint32_t halves) {
                                       return CycleClass{0, sum.cycles + weight * halves};
                                   });
        }
    }
    for (std::size_t index = 0; index < classes.size(); ++index) {
        classes[index].range = cells->front().processes.front().middle(index);
    }
    return classes;
}

} // namespace staylife
