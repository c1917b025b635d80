#include "core/solvers/stochastic_vortex/simulation.h"

#include "core/solvers/stochastic_vortex/gusts.h"

#include <fmt/format.h>
#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_for.h>
#include <tbb/task_group.h>

#include <algorithm>
#include <mutex>
#include <numeric>

namespace staylife {
namespace {

/// One process's part of its cell's figures.
struct AmplitudeTally {
    std::vector<float> shares{};
    float mean = 0;
    float largest = 0;
    float lockInShare = 0;
};

AmplitudeTally tallyOf(const ProcessOutcome& outcome, std::span<const double> initial) {
    std::vector<double> edges(initial.size() - 1);
    std::ranges::transform(initial, initial.subspan(1), edges.begin(),
                           [](double low, double high) { return (low + high) / 2; });
    std::vector<std::size_t> counts(initial.size());
    double sum = 0;
    for (const float amplitude : outcome.amplitudes) {
        ++counts[static_cast<std::size_t>(std::ranges::upper_bound(edges, amplitude) - edges.begin())];
        sum += amplitude;
    }
    const auto samples = static_cast<float>(outcome.amplitudes.size());
    AmplitudeTally tally{std::vector<float>(counts.size()), static_cast<float>(sum) / samples,
                         outcome.largestAmplitude, outcome.lockInShare};
    std::ranges::transform(counts, tally.shares.begin(),
                           [samples](std::size_t count) { return static_cast<float>(count) / samples; });
    return tally;
}

/// In the order of the realisations, so that the rounding does not depend on the threads.
void addUp(std::span<const AmplitudeTally> tallies, SimulatedCell& cell) {
    const auto meanOf = [&](const auto& value) {
        const double sum = std::accumulate(
            tallies.begin(), tallies.end(), 0.0,
            [&](double before, const AmplitudeTally& tally) { return before + std::invoke(value, tally); });
        return static_cast<float>(sum / static_cast<double>(tallies.size()));
    };
    cell.meanAmplitude = meanOf(&AmplitudeTally::mean);
    cell.lockInShare = meanOf(&AmplitudeTally::lockInShare);
    cell.largestAmplitude = std::ranges::max_element(tallies, {}, &AmplitudeTally::largest)->largest;
    for (std::size_t index = 0; index < tallies.front().shares.size(); ++index) {
        cell.amplitudeShares.push_back(
            meanOf([index](const AmplitudeTally& tally) { return tally.shares[index]; }));
    }
}

void giveOneWidth(SimulatedCells& cells) {
    int widest = RangeClasses::leastExponent;
    for (const SimulatedCell& cell : cells) {
        widest = std::max(
            widest,
            std::ranges::max_element(cell.processes, {}, &RangeClasses::widthExponent)->widthExponent);
    }
    for (SimulatedCell& cell : cells) {
        std::ranges::for_each(cell.processes, [widest](RangeClasses& process) { process.widenTo(widest); });
    }
}

} // namespace

std::string SimulationPlan::inputs() const {
    // Nine digits, so that another computer's last bit does not matter. The first number is the method's
    // version.
    const std::array numbers{model.frequency,        model.logDecrement,       model.criticalSpeed,
                             model.staticDeflection, model.turbulence,         model.spectrum.lengthScale,
                             model.spectrum.b,       model.spectrum.r,         model.exponent,
                             model.lockInBand,       model.lockInPerAmplitude, model.duration};
    return fmt::format("1 {:.9g}; {} {}; {:.9g}; {:.9g}; {} {} {}.", fmt::join(numbers, " "), model.steps,
                       static_cast<int>(model.residue), fmt::join(meanSpeeds, " "),
                       fmt::join(initialAmplitudes, " "), realisations, seed, stream);
}

SimulatedCells simulate(const SimulationPlan& plan, const Progress& progress) {
    const ProcessModel& model = plan.model;
    const RandomDraws draws(plan.seed);
    const std::size_t amplitudes = plan.initialAmplitudes.size();
    SimulatedCells cells(plan.cellCount(), {std::vector<RangeClasses>(plan.realisations)});
    tbb::enumerable_thread_specific<GustGenerator> generators(model.steps);
    std::mutex telling;
    std::size_t done = 0;
    tbb::parallel_for(std::size_t{0}, plan.meanSpeeds.size(), [&](std::size_t speed) {
        const std::vector<float> lines =
            gustLines(model.spectrum, plan.meanSpeeds[speed], model.duration, model.steps);
        std::vector tallies(amplitudes, std::vector<AmplitudeTally>(plan.realisations));
        tbb::parallel_for(std::size_t{0}, plan.realisations, [&](std::size_t realisation) {
            const std::span<const float> gusts =
                generators.local().generate(lines, draws, plan.windNumber(speed, realisation));
            const std::vector<ProcessOutcome> outcomes =
                runProcesses(model, plan.meanSpeeds[speed], gusts, plan.initialAmplitudes);
            for (std::size_t start = 0; start < amplitudes; ++start) {
                cells[speed * amplitudes + start].processes[realisation] = outcomes[start].ranges;
                tallies[start][realisation] = tallyOf(outcomes[start], plan.initialAmplitudes);
            }
            const std::scoped_lock lock(telling);
            progress.tell(static_cast<double>(++done) /
                          static_cast<double>(plan.meanSpeeds.size() * plan.realisations));
        });
        // If another speed's loop has thrown, this one has ended early.
        for (std::size_t start = 0; start < amplitudes && !tbb::is_current_task_group_canceling(); ++start) {
            addUp(tallies[start], cells[speed * amplitudes + start]);
        }
    });
    giveOneWidth(cells);
    return cells;
}

} // namespace staylife
