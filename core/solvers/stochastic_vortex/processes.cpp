#include "core/solvers/stochastic_vortex/processes.h"

#include "core/solvers/stochastic_vortex/merging_motions.h"

#include <algorithm>

namespace staylife {
namespace {

constexpr std::size_t blocksPerMerging = 16;
constexpr std::size_t amplitudeSamples = 2000;

SwingConstants swingConstantsOf(const ProcessModel& model) {
    const double ratio = model.dampingRatio();
    const double damped = std::sqrt(1 - ratio * ratio);
    const double decay = ratio * model.stepAngle();
    return {.impulse = static_cast<float>(model.stepAngle() * model.staticDeflection / damped),
            .cosine = static_cast<float>(std::exp(-decay) * std::cos(damped * model.stepAngle())),
            .sine = static_cast<float>(std::exp(-decay) * std::sin(damped * model.stepAngle())),
            .lockInBand = static_cast<float>(model.lockInBand),
            .lockInPerAmplitude = static_cast<float>(model.lockInPerAmplitude),
            .stepsPerRow = static_cast<std::size_t>(
                std::clamp(0.98 * std::numbers::pi / model.stepAngle(), 1.0, double{mostStepsPerRow}))};
}

/// Rounded to single precision, cosine and sine give another damping than the mode's. This takes that back.
void correctDamping(const ProcessModel& model, const SwingConstants& constants, std::size_t rows,
                    SwingStates& states) {
    const double rounded =
        std::log(std::hypot(static_cast<double>(constants.cosine), static_cast<double>(constants.sine)));
    const double factor = std::exp(-(rounded + model.dampingRatio() * model.stepAngle()) *
                                   static_cast<double>(rows * constants.stepsPerRow));
    for (std::array<float, swingLanes>* values : {&states.deflection, &states.velocity}) {
        std::ranges::transform(*values, values->begin(),
                               [factor](float value) { return static_cast<float>(factor * value); });
    }
}

/// A process is a piece of a longer wind, so y starts as in a steady one.
std::complex<float> steadyLift(const LiftConstants& constants, float gust) {
    return std::pow(std::abs(constants.meanRatio * (1 + constants.turbulence * gust)),
                    constants.exponent - 1) /
           std::complex(constants.decay, -1.0F);
}

void addSample(float amplitude, float detuning, const SwingConstants& constants, ProcessOutcome& outcome) {
    outcome.amplitudes.push_back(amplitude);
    outcome.lockInShare +=
        detuning < constants.lockInBand + constants.lockInPerAmplitude * amplitude ? 1.0F : 0.0F;
}

} // namespace

std::vector<ProcessOutcome> runProcesses(const ProcessModel& model, double meanSpeed,
                                         std::span<const float> gusts,
                                         std::span<const double> initialAmplitudes) {
    const LiftConstants ofLift{static_cast<float>(meanSpeed / model.criticalSpeed),
                               static_cast<float>(model.turbulence), static_cast<float>(model.stepAngle()),
                               static_cast<float>(model.liftDecay()), static_cast<float>(model.exponent)};
    const SwingConstants ofSwing = swingConstantsOf(model);
    const std::size_t count = initialAmplitudes.size();
    const std::size_t allRows = gusts.size() / ofSwing.stepsPerRow;
    const std::size_t rowsPerBlock = LiftBlock::mostSteps / ofSwing.stepsPerRow;
    const std::size_t rowsPerSample = std::max<std::size_t>(1, allRows / amplitudeSamples);

    MergingMotions motions(initialAmplitudes);
    std::vector<ProcessOutcome> outcomes(count);
    for (ProcessOutcome& outcome : outcomes) {
        outcome.amplitudes.reserve(allRows / rowsPerSample + 1);
    }
    std::vector<float> extremes(rowsPerBlock * swingLanes);
    LiftBlock block;
    std::complex<float> lift = steadyLift(ofLift, gusts.front());
    for (std::size_t first = 0; first < allRows; first += rowsPerBlock) {
        const std::size_t rows = std::min(rowsPerBlock, allRows - first);
        advanceLift(ofLift, gusts.subspan(first * ofSwing.stepsPerRow, rows * ofSwing.stepsPerRow), lift,
                    block);
        for (std::size_t group = 0; group < motions.groupCount(); ++group) {
            advanceSwings(ofSwing, block, rows, motions.statesOf(group), extremes.data());
            correctDamping(model, ofSwing, rows, motions.statesOf(group));
            SwingCounter::addToEach(motions.countersOf(group), extremes.data(), rows, swingLanes);
            for (std::size_t row = (rowsPerSample - first % rowsPerSample) % rowsPerSample; row < rows;
                 row += rowsPerSample) {
                for (std::size_t start = 0; start < count; ++start) {
                    if (const std::size_t lane = motions.laneOf(start); lane / swingLanes == group) {
                        addSample(std::abs(extremes[row * swingLanes + lane % swingLanes]),
                                  block.detuning[row * ofSwing.stepsPerRow], ofSwing, outcomes[start]);
                    }
                }
            }
        }
        if ((first / rowsPerBlock + 1) % blocksPerMerging == 0) {
            motions.mergeAlike();
        }
    }
    std::vector<SwingCounter> counters = std::move(motions).finish();
    for (std::size_t lane = 0; lane < count; ++lane) {
        ProcessOutcome& outcome = outcomes[lane];
        outcome.ranges = counters[lane].classes(model.residue);
        outcome.largestAmplitude = counters[lane].largestAmplitude();
        outcome.lockInShare /= static_cast<float>(outcome.amplitudes.size());
    }
    return outcomes;
}

} // namespace staylife
