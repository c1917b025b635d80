#include "core/solvers/stochastic_vortex/pilot.h"

#include "core/base/memo.h"
#include "core/solvers/stochastic_vortex/gusts.h"

#include <algorithm>
#include <utility>

namespace staylife {
namespace {

SimulationPlan pilotPlan(const ProcessModel& model, double initialAmplitude, std::uint64_t seed) {
    // The modes take the streams from 1 up.
    return {model, {model.criticalSpeed}, {initialAmplitude}, 12, seed, 0};
}

double meanAmplitudeFrom(const ProcessModel& model, double initialAmplitude, std::uint64_t seed,
                         const std::stop_token& stop) {
    return simulate(pilotPlan(model, initialAmplitude, seed), {.stop = stop}).front().meanAmplitude;
}

} // namespace

double lockInAmplitude(const ProcessModel& model, std::uint64_t seed, const std::stop_token& stop) {
    static Memo<double> memo;
    return *memo.get(pilotPlan(model, 0, seed).inputs(), [&] {
        double amplitude = model.smoothFlowAmplitude() / 2;
        double before = 0;
        for (int round = 0; round < 8 && std::abs(amplitude - before) > 0.02 * amplitude; ++round) {
            before = std::exchange(amplitude, meanAmplitudeFrom(model, amplitude, seed, stop));
        }
        return amplitude;
    });
}

double forceFactorFor(const ProcessModel& model, double amplitude, std::uint64_t seed,
                      const std::stop_token& stop) {
    static Memo<double> memo;
    return *memo.get(pilotPlan(model, amplitude, seed).inputs(), [&] {
        // The secant method in the logarithms, where the amplitude is nearly straight in the factor.
        double logFactor = std::log(2 * amplitude / model.smoothFlowAmplitude());
        double step = 0;
        double before = 0;
        for (int round = 0; round < 12; ++round) {
            ProcessModel tried = model;
            tried.staticDeflection *= std::exp(logFactor);
            const double excess = std::log(meanAmplitudeFrom(tried, amplitude, seed, stop) / amplitude);
            const double slope = round == 0 ? 1.1 : std::clamp((excess - before) / step, 0.1, 5.0);
            before = excess;
            step = std::clamp(-excess / slope, -2.0, 2.0);
            logFactor += step;
            if (std::abs(excess) < 0.003) {
                break;
            }
        }
        return std::exp(logFactor);
    });
}

std::shared_ptr<const ShownProcess> shownProcess(const ProcessModel& model, std::uint64_t seed) {
    static Memo<ShownProcess> memo;
    const SimulationPlan plan = pilotPlan(model, 0, seed);
    return memo.get(plan.inputs(), [&] {
        GustGenerator generator(model.steps);
        const std::span<const float> gusts =
            generator.generate(gustLines(model.spectrum, model.criticalSpeed, model.duration, model.steps),
                               RandomDraws(seed), plan.windNumber(0, 0));
        std::vector<double> speeds(gusts.size());
        std::ranges::transform(gusts, speeds.begin(), [&](float gust) {
            return model.criticalSpeed * (1 + model.turbulence * gust);
        });
        const auto excerpt = static_cast<std::ptrdiff_t>(
            std::min(static_cast<double>(model.steps),
                     ShownProcess::excerptCycles / model.frequency / model.timeStep()));
        return ShownProcess{runProcesses(model, model.criticalSpeed, gusts, plan.initialAmplitudes).front(),
                            model.turbulence > 0 ? gustStatistics(speeds, model.timeStep())
                                                 : GustStatistics(),
                            {speeds.end() - excerpt, speeds.end()}};
    });
}

} // namespace staylife
