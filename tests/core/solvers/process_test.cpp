#include "core/solvers/stochastic_vortex/gusts.h"
#include "core/solvers/stochastic_vortex/process_passes.h"
#include "core/solvers/stochastic_vortex/processes.h"
#include "core/solvers/stochastic_vortex/swing_counter.h"
#include "tests/reference/plain_process.h"
#include "tests/support/registry.h"

#include <hwy/targets.h>

#include <numeric>
#include <random>

namespace staylife::test {

/// One wind, its force, and the motion that it causes.
class ProcessTest : public QObject {
    Q_OBJECT

    static ProcessModel shortModel() {
        ProcessModel model = hangerModel();
        model.duration /= 8;
        model.steps /= 8;
        return model;
    }

    static std::vector<float> gustsOf(const ProcessModel& model, double meanSpeed, std::uint64_t wind = 0) {
        GustGenerator generator(model.steps);
        const std::span<const float> gusts = generator.generate(
            gustLines(model.spectrum, meanSpeed, model.duration, model.steps), RandomDraws(7), wind);
        std::vector<float> copy(gusts.begin(), gusts.end());
        copy.resize(model.steps + gustSlack);
        return copy;
    }

    static std::vector<ProcessOutcome> run(const ProcessModel& model, double meanSpeed,
                                           const std::vector<double>& amplitudes) {
        return runProcesses(model, meanSpeed,
                            std::span<const float>(gustsOf(model, meanSpeed)).first(model.steps), amplitudes);
    }

    static double sumOfPowers(const RangeClasses& ranges, double power) {
        double sum = 0;
        for (std::size_t index = 0; index < RangeClasses::count; ++index) {
            sum += ranges.halfCycles.at(index) / 2.0 * std::pow(ranges.middle(index), power);
        }
        return sum;
    }

    static double sumOfPowers(const Spectrum& spectrum, double power) {
        double sum = 0;
        for (const CycleClass& one : spectrum.classes) {
            sum += one.cycles * std::pow(one.range, power);
        }
        return sum;
    }

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void theDefaultSpectrumIsVonKarmans() {
        VERIFY_CLOSE(TurbulenceSpectrum{30000}.a(), 4, 1e-3)
        const TurbulenceSpectrum other{30000, 20, 0.9};
        double variance = 0;
        for (int step = -3000; step < 3000; ++step) {
            variance += other.reduced(std::exp(0.01 * step), 5000) * 0.01;
        }
        VERIFY_CLOSE(variance, 1, 1e-6)
    }

    void theGeneratedWindHasItsVarianceAndSpectrum() {
        const ProcessModel model = hangerModel();
        const std::vector<float> gusts = gustsOf(model, 4000);
        std::vector<double> speeds(model.steps);
        std::ranges::transform(std::span(gusts).first(model.steps), speeds.begin(),
                               [](float gust) { return 4000 * (1 + 0.2 * gust); });
        const GustStatistics found = gustStatistics(speeds, model.timeStep());
        VERIFY_CLOSE(found.mean, 4000, 1e-6)
        VERIFY_CLOSE(found.deviation, 800, 1e-5)
        QVERIFY(found.bands.front().frequency < 0.002 && found.bands.back().frequency > 20);
        for (const SpectrumBand& band : found.bands) {
            const double x = band.frequency * 30 / 4;
            // Welch's estimate scatters by about one over the root of its segments times its lines.
            const double estimates = band.lines * (band.frequency < 0.19 ? 7 : 127);
            VERIFY_CLOSE(band.reduced, 4 * x / std::pow(1 + 70.8 * x * x, 5.0 / 6),
                         0.015 + 3 / std::sqrt(estimates))
        }
        const double fourth = std::accumulate(gusts.begin(), gusts.end(), 0.0,
                                              [](double sum, float gust) { return sum + std::pow(gust, 4); });
        VERIFY_CLOSE(fourth / static_cast<double>(model.steps), 3, 0.1)
    }

    void theFitFindsTheSpectrumOfAnotherGenerator() {
        // A first-order filter has a known time scale, and a spectrum near enough to this family.
        std::mt19937_64 random(2);
        std::normal_distribution<double> normal;
        std::vector<double> speeds{8000};
        for (const double kept = std::exp(-1.0 / 10); speeds.size() < 60000;) {
            speeds.push_back(8000 + kept * (speeds.back() - 8000) + 500 * normal(random));
        }
        VERIFY_CLOSE(fitTurbulence(gustStatistics(speeds, 1)).lengthScale, 10 * 8000, 0.25)

        ProcessModel model = hangerModel();
        model.spectrum = {80000, 6, 1};
        model.duration = 60000;
        PlainProcess plain(model, 6000);
        const std::span<const double> wind = plain.wind(RandomDraws(1), 0);
        const TurbulenceSpectrum fitted =
            fitTurbulence(gustStatistics({wind.begin(), wind.end()}, model.timeStep()));
        VERIFY_CLOSE(fitted.lengthScale, 80000, 0.1)
        VERIFY_CLOSE(fitted.r, 1, 0.1)
    }

    void theRecursionEqualsTheDirectIntegral() {
        const ProcessModel model = shortModel();
        const std::vector<float> gusts = gustsOf(model, 4500);
        constexpr std::size_t steps = 500;
        constexpr int slices = 40;
        for (const float exponent : {3.0F, 2.4F}) {
            LiftBlock block;
            std::complex<float> lift = 0;
            advanceLift({1.1F, 0.05F, static_cast<float>(model.stepAngle()), 0.02F, exponent},
                        std::span(gusts).first(steps), lift, block);
            for (const std::size_t until : {std::size_t{1}, std::size_t{37}, steps}) {
                // Equation (4), from now back to the start, by the midpoint rule.
                const double slice = model.stepAngle() / slices;
                double phase = 0;
                std::complex<double> integral = 0;
                for (std::size_t index = until * slices; index-- > 0;) {
                    const double ratio = 1.1 * (1 + 0.05 * gusts[index / slices]);
                    const double middle = phase + ratio * slice / 2;
                    integral +=
                        std::pow(ratio, exponent) * std::polar(std::exp(-0.02 * middle), middle) * slice;
                    phase += ratio * slice;
                }
                QVERIFY(std::abs(block.real[until - 1] - integral.real()) < 1e-4);
                VERIFY_CLOSE(block.magnitude[until - 1], std::abs(integral), 1e-4)
            }
        }
    }

    void freeDecayReturnsTheDecrementAndTheFrequency() {
        for (const double decrement : {1e-5, 5e-4, 2e-3}) {
            ProcessModel model = shortModel();
            model.staticDeflection = 0;
            model.logDecrement = decrement;
            const ProcessOutcome outcome = run(model, 4000, {10}).front();
            const double cycles = model.frequency * model.duration;
            const std::vector<float>& amplitudes = outcome.amplitudes;
            const double spanned = cycles * (1 - 1 / static_cast<double>(amplitudes.size()));
            VERIFY_CLOSE(std::log(amplitudes.front() / amplitudes.back()) / spanned, decrement, 2e-3)
            VERIFY_CLOSE(sumOfPowers(outcome.ranges, 0), cycles, 1 / cycles)
        }
    }

    void smoothFlowSettlesOnTheResonanceFormula() {
        for (const double decrement : {3e-3, 0.05}) {
            ProcessModel model = shortModel();
            model.turbulence = 0;
            model.logDecrement = decrement;
            for (const ProcessOutcome& outcome : run(model, model.criticalSpeed, {0, 5})) {
                // The amplitude ripples a little within a cycle.
                const double mean =
                    std::accumulate(outcome.amplitudes.end() - 200, outcome.amplitudes.end(), 0.0) / 200;
                VERIFY_CLOSE(mean, std::numbers::pi / decrement * model.staticDeflection, 0.005)
                QCOMPARE(outcome.lockInShare, 1);
            }
            QVERIFY(run(model, 1.3 * model.criticalSpeed, {0}).front().largestAmplitude < 1e-3);
        }
    }

    void theCounterEqualsTheGeneralOne() {
        std::mt19937_64 random(3);
        std::uniform_real_distribution<float> step(0.9F, 1.11F);
        for (const ResidueRule rule : {ResidueRule::HalfCycles, ResidueRule::ClormannSeeger}) {
            ProcessModel model = shortModel();
            model.residue = rule;
            std::vector<float> extremes{1};
            while (extremes.size() < 2000) {
                // Multiples of 1/1024, so that sums are exact in both precisions.
                extremes.push_back(-std::copysign(
                    std::ceil(1024 * std::abs(extremes.back()) * step(random)) / 1024, extremes.back()));
            }
            SwingCounter counter;
            for (std::size_t at = 0; at < extremes.size(); at += 125) {
                counter.add(&extremes[at], 125, 1);
            }
            RangeClasses expected;
            expected.widenTo(counter.classes(rule).widthExponent);
            for (const CycleClass& one : PlainProcess(model, 1)
                                             .counted(std::vector<double>(extremes.begin(), extremes.end()))
                                             .classes) {
                expected.halfCycles.at(static_cast<std::size_t>(one.range / expected.width())) +=
                    static_cast<std::uint32_t>(2 * one.cycles);
            }
            QCOMPARE(counter.classes(rule).halfCycles, expected.halfCycles);
        }
    }

    void countersSideBySideOrInTwoPartsCountAlike() {
        constexpr std::size_t lanes = 7;
        constexpr std::size_t rows = 900;
        std::mt19937_64 random(4);
        std::uniform_real_distribution<float> size(1, 3);
        std::vector<float> extremes(lanes * rows);
        for (std::size_t index = 0; index < extremes.size(); ++index) {
            extremes[index] = (index / lanes % 2 == 0 ? 1.0F : -1.0F) * size(random);
        }
        std::vector<SwingCounter> together(lanes);
        SwingCounter::addToEach(together, extremes.data(), rows, lanes);
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            SwingCounter start;
            start.add(&extremes[lane], 301, lanes);
            SwingCounter rest = start.sequel();
            rest.add(&extremes[301 * lanes + lane], rows - 301, lanes);
            start.append(rest);
            QCOMPARE(start.classes(ResidueRule::HalfCycles).halfCycles,
                     together[lane].classes(ResidueRule::HalfCycles).halfCycles);
        }
    }

    void theFastPathAgreesWithThePlainOneOnEveryInstructionSet() {
        for (const auto& [ratio, decrement] :
             {std::pair(1.0, 5e-4), {0.75, 5e-4}, {1.5, 2e-3}, {1.05, 0.05}}) {
            ProcessModel model = shortModel();
            model.logDecrement = decrement;
            PlainProcess plain(model, ratio * model.criticalSpeed);
            const std::span<const double> speeds = plain.wind(RandomDraws(7), 0);
            std::vector<double> amplitudes(18);
            std::ranges::generate(amplitudes,
                                  [next = 0.0]() mutable { return std::exchange(next, next + 0.6); });
            for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
                hwy::SetSupportedTargetsForTest(target);
                const std::vector<ProcessOutcome> fast = run(model, ratio * model.criticalSpeed, amplitudes);
                for (const std::size_t lane : {0U, 9U, 17U}) {
                    // The fast path's classes are coarse for what is far below the initial amplitude.
                    if (decrement < 0.01 || lane == 0) {
                        const Spectrum expected = plain.counted(plain.extremes(speeds, amplitudes[lane]));
                        VERIFY_CLOSE(sumOfPowers(fast[lane].ranges, 3), sumOfPowers(expected, 3), 0.01)
                        VERIFY_CLOSE(sumOfPowers(fast[lane].ranges, 5), sumOfPowers(expected, 5), 0.02)
                    }
                }
            }
            hwy::SetSupportedTargetsForTest(0);
        }
    }

    void motionsThatMergeCountAsTheyDoAlone() {
        ProcessModel model = shortModel();
        model.logDecrement = 0.005;
        const std::vector<double> amplitudes{0, 0.4, 0.8, 1.2, 0.8, 2};
        for (const double ratio : {0.6, 1.0, 1.6}) {
            const std::vector<ProcessOutcome> together = run(model, ratio * model.criticalSpeed, amplitudes);
            for (std::size_t start = 0; start < amplitudes.size(); ++start) {
                const ProcessOutcome alone =
                    run(model, ratio * model.criticalSpeed, {amplitudes[start]}).front();
                VERIFY_CLOSE(sumOfPowers(together[start].ranges, 3), sumOfPowers(alone.ranges, 3), 0.005)
                VERIFY_CLOSE(together[start].largestAmplitude, alone.largestAmplitude, 0.003)
            }
        }
    }

    void newmarkWithAFineStepAgrees() {
        const ProcessModel model = shortModel();
        PlainProcess plain(model, model.criticalSpeed);
        const Spectrum expected =
            plain.counted(plain.extremesByNewmark(plain.wind(RandomDraws(7), 0), 2, 16));
        const ProcessOutcome fast = run(model, model.criticalSpeed, {2}).front();
        VERIFY_CLOSE(2 * fast.largestAmplitude, expected.largestRange(), 0.005)
        VERIFY_CLOSE(sumOfPowers(fast.ranges, 3), sumOfPowers(expected, 3), 0.015)
    }
};

const bool processRegistered = registerTest<ProcessTest>();

} // namespace staylife::test

#include "process_test.moc"
