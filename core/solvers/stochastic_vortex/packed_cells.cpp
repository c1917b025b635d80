#include "core/base/packed_numbers.h"
#include "core/solvers/stochastic_vortex/simulation.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace staylife {
namespace {

constexpr std::size_t figuresOfCell = 3;

bool isPossible(const SimulatedCell& cell) {
    const auto isShare = [](float share) { return share >= 0 && share <= 1; };
    return std::ranges::all_of(cell.amplitudeShares, isShare) && isShare(cell.lockInShare) &&
           std::abs(std::accumulate(cell.amplitudeShares.begin(), cell.amplitudeShares.end(), 0.0) - 1) <
               1e-4 &&
           cell.meanAmplitude >= 0 && cell.largestAmplitude >= 0 &&
           std::isfinite(cell.meanAmplitude + cell.largestAmplitude);
}

} // namespace

std::string packCells(std::span<const SimulatedCells> modes) {
    std::vector<std::uint32_t> numbers;
    for (const SimulatedCells& cells : modes) {
        numbers.push_back(static_cast<std::uint32_t>(cells.front().processes.front().widthExponent -
                                                     RangeClasses::leastExponent));
        for (const SimulatedCell& cell : cells) {
            for (const float figure : {cell.meanAmplitude, cell.largestAmplitude, cell.lockInShare}) {
                numbers.push_back(std::bit_cast<std::uint32_t>(figure));
            }
            std::ranges::transform(cell.amplitudeShares, std::back_inserter(numbers),
                                   std::bit_cast<std::uint32_t, float>);
            for (const RangeClasses& process : cell.processes) {
                numbers.insert(numbers.end(), process.halfCycles.begin(), process.halfCycles.end());
            }
        }
    }
    return packNumbers(numbers);
}

std::optional<std::vector<SimulatedCells>> unpackCells(std::string_view text,
                                                       std::span<const SimulationPlan> plans) {
    std::size_t count = 0;
    for (const SimulationPlan& plan : plans) {
        count += 1 + plan.cellCount() * (figuresOfCell + plan.initialAmplitudes.size() +
                                         plan.realisations * RangeClasses::count);
    }
    const std::optional<std::vector<std::uint32_t>> numbers = unpackNumbers(text, count);
    if (!numbers) {
        return std::nullopt;
    }
    auto next = numbers->begin();
    const auto figure = [&next] { return std::bit_cast<float>(*next++); };
    std::vector<SimulatedCells> modes;
    for (const SimulationPlan& plan : plans) {
        const std::uint32_t width = *next++;
        if (width > RangeClasses::mostExponent - RangeClasses::leastExponent) {
            return std::nullopt;
        }
        for (SimulatedCell& cell : modes.emplace_back(plan.cellCount())) {
            cell = {std::vector<RangeClasses>(plan.realisations,
                                              {static_cast<int>(width) + RangeClasses::leastExponent}),
                    std::vector<float>(plan.initialAmplitudes.size()), figure(), figure(), figure()};
            std::ranges::generate(cell.amplitudeShares, figure);
            for (RangeClasses& process : cell.processes) {
                next = std::ranges::copy_n(next, RangeClasses::count, process.halfCycles.begin()).in;
            }
            if (!isPossible(cell)) {
                return std::nullopt;
            }
        }
    }
    return modes;
}

} // namespace staylife
