#include "core/solvers/rainflow/rainflow.h"
#include "core/solvers/signal/envelope.h"
#include "core/solvers/signal/spectral_density.h"
#include "tests/reference/plain_rainflow.h"
#include "tests/support/one_thread.h"
#include "tests/support/registry.h"

#include <hwy/targets.h>

#include <numbers>
#include <numeric>
#include <random>

namespace staylife::test {

class RainflowTest : public QObject {
    Q_OBJECT

    using Signal = std::vector<double>;
    using Counts = std::map<double, double>; ///< Cycles by range.

    static RainflowCount countOf(const Signal& signal, double gate = 0) {
        RainflowCounter counter(gate);
        counter.add(signal);
        return counter.result();
    }

    template <typename Cycles>
    static Counts countsOf(const Cycles& cycles) {
        Counts counts;
        for (const auto& one : cycles) {
            if constexpr (requires { one.count; }) {
                counts[one.range] += one.count;
            } else {
                counts[one.range] += one.cycles;
            }
        }
        return counts;
    }

    static Counts counted(const Signal& signal, ResidueRule rule = ResidueRule::HalfCycles, double gate = 0) {
        return countsOf(countedCycles(countOf(signal, gate), rule, gate).classes);
    }

    /// Whole numbers from few levels, so that ties and plateaus abound.
    static Signal randomSignal(std::mt19937& random, std::size_t longest) {
        Signal signal(1 + random() % longest);
        const auto levels = static_cast<int>(2 + random() % 40);
        std::ranges::generate(signal,
                              [&] { return static_cast<int>(random() % 1000) % levels - levels / 2; });
        return signal;
    }

    /// ASTM E1049, 5.4.4: three points, with the ranges that hold the start as half cycles.
    static Counts astmCount(const Signal& signal) {
        Counts counts;
        Signal stack;
        for (const double point : turningPointsOf(signal)) {
            stack.push_back(point);
            for (std::size_t n = stack.size(); n >= 3; n = stack.size()) {
                const double older = std::abs(stack[n - 2] - stack[n - 3]);
                if (std::abs(point - stack[n - 2]) < older) {
                    break;
                }
                counts[older] += n == 3 ? 0.5 : 1;
                stack.erase(stack.end() - 3, stack.end() - (n == 3 ? 2 : 1));
            }
        }
        for (std::size_t index = 1; index < stack.size(); ++index) {
            counts[std::abs(stack[index] - stack[index - 1])] += 0.5;
        }
        return counts;
    }

private slots:
    void theExampleOfAstmE1049() {
        const Signal signal{-2, 1, -3, 5, -1, 3, -4, 4, -2};
        QVERIFY(counted(signal) == Counts({{3, 0.5}, {4, 1.5}, {6, 0.5}, {8, 1}, {9, 0.5}}));
        // The standard's simplified counting for repeating histories.
        QVERIFY(counted(signal, ResidueRule::Repeated) == Counts({{3, 1}, {4, 1}, {7, 1}, {9, 1}}));
        QVERIFY(counted(signal, ResidueRule::Ignored) == Counts({{4, 1}}));
        QVERIFY(counted(signal, ResidueRule::HalfCycles, 6) == Counts({{6, 0.5}, {8, 1}, {9, 0.5}}));
        const CycleSums sums = countedCycles(countOf(signal), ResidueRule::HalfCycles, 0).sums;
        QCOMPARE(sums.cubes, 1094.0);
        QCOMPARE(sums.fifths, 0.5 * 243 + 1.5 * 1024 + 0.5 * 7776 + 32768 + 0.5 * 59049);
    }

    void plateausAndTinySignals() {
        QVERIFY(counted({3}).empty() && counted({3, 3, 3}).empty());
        QVERIFY(counted({1, 2, 2, 6}) == Counts({{5, 0.5}}));
        QVERIFY(counted({2, 2, 9, 9, 4, 4, 7, 7, 2, 2}) == Counts({{3, 1}, {7, 1}}));
        QCOMPARE(counted({0.1, 0.3}, ResidueRule::HalfCycles, 0.2).size(), 1U);
    }

    void everyInstructionSetAgreesWithTheThreePointRule() {
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            std::mt19937 random(1);
            for (int trial = 0; trial < 300; ++trial) {
                const Signal signal = randomSignal(random, trial % 30 == 0 ? 30000 : 200);
                QVERIFY2(counted(signal) == astmCount(signal), hwy::TargetName(target));
            }
        }
        hwy::SetSupportedTargetsForTest(0);
    }

    void cuttingTheSignalAtEveryPositionChangesNothing() {
        std::mt19937 random(2);
        for (int trial = 0; trial < 25; ++trial) {
            const Signal signal = randomSignal(random, 90);
            const RainflowCount whole = countOf(signal);
            for (std::size_t cut = 0; cut <= signal.size(); ++cut) {
                RainflowCounter counter;
                counter.add(std::span(signal).first(cut));
                counter.add(std::span(signal).subspan(cut));
                QVERIFY(countsOf(counter.result().closed) == countsOf(whole.closed));
                QVERIFY(counter.result().residue == whole.residue);
            }
        }
    }

    void theReservoirEqualsRainflowOnAClosedHistory() {
        std::mt19937 random(3);
        for (int trial = 0; trial < 500; ++trial) {
            const Signal history = randomSignal(random, 60);
            Signal closed = history;
            std::ranges::rotate(closed, std::ranges::max_element(closed));
            closed.push_back(closed.front());
            const Counts drained = countsOf(reservoirCycles(history));
            QVERIFY(drained == counted(closed));
            QVERIFY(drained == counted(history, ResidueRule::Repeated));
            QVERIFY(drained == counted(history, ResidueRule::Reservoir));
        }
    }

    void clormannSeegerClosesOnlyLoopsAfterFirstLoading() {
        // From zero to 4 is first loading. 4, −2 closes on the way to 6; −7 is first loading again, and stays
        // open.
        QVERIFY(counted({4, -2, 6, -7, 3}, ResidueRule::ClormannSeeger) == Counts({{6, 1}}));
        QVERIFY(counted({1, -2, 3, -4}, ResidueRule::ClormannSeeger).empty());
        std::mt19937 random(5);
        std::normal_distribution<double> normal;
        for (int trial = 0; trial < 200; ++trial) {
            Signal signal(80);
            std::ranges::generate(signal, [&] { return std::round(1e6 * normal(random)); });
            signal.front() = 0;
            QVERIFY(counted(signal, ResidueRule::ClormannSeeger) ==
                    countsOf(residueCycles(signal, ResidueRule::ClormannSeeger)));
        }
    }

    void aLongSignalKeepsExactSumsAndSafeClassesOnAnyNumberOfThreads() {
        std::mt19937 random(6);
        std::normal_distribution<double> normal(50, 10);
        Signal signal(700000);
        std::ranges::generate(signal, [&] { return normal(random); });
        Signal closed;
        const Signal residue = countPlainly(signal, closed);
        CycleSums exact;
        for (std::size_t index = 0; index < closed.size(); index += 2) {
            exact.add(std::abs(closed[index] - closed[index + 1]));
        }
        const RainflowCount count = countOf(signal);
        QVERIFY(!count.isExact && count.closed.size() < 11000 && count.residue == residue);
        QCOMPARE(count.closedSums.cycles, exact.cycles);
        VERIFY_CLOSE(count.closedSums.fifths, exact.fifths, 1e-12)
        CycleSums classed;
        for (const CycleClass& one : count.closed) {
            classed.add(one.range, one.cycles);
        }
        QCOMPARE(classed.cycles, exact.cycles);
        QCOMPARE(classed.largestRange, exact.largestRange);
        QVERIFY(classed.cubes > exact.cubes && classed.cubes < std::pow(1 + 1.0 / 512, 3) * exact.cubes);

        const RainflowCount alone = onOneThread([&] { return countOf(signal); });
        QVERIFY(alone.closedSums.cubes == count.closedSums.cubes &&
                countsOf(alone.closed) == countsOf(count.closed));
        QVERIFY(countsOf(alone.matrix) == countsOf(count.matrix));
    }

    void eachCycleLiesInItsCellOfTheMatrix() {
        RangeMeanMatrix matrix;
        for (const Cycle& cycle : {Cycle{0.01, -3}, Cycle{10, -20.5, 2}, Cycle{90, 1, 0.5}}) {
            matrix.add(cycle);
        }
        // The cycles span 90, which takes cells of 2 to stay within 64.
        QCOMPARE(matrix.cellSize(), 2.0);
        std::vector<std::array<double, 3>> cells;
        for (const Cycle& cell : matrix.cells()) {
            cells.push_back({cell.range, cell.mean, cell.count});
        }
        QVERIFY(cells == (std::vector<std::array<double, 3>>{{1, -3, 1}, {11, -21, 2}, {91, 1, 0.5}}));
    }

    void theEnvelopeLosesNoPeak() {
        Signal signal(200001, 1);
        signal[77777] = 9;
        signal.back() = -4;
        Envelope envelope;
        envelope.add(std::span(signal).first(33333));
        envelope.add(std::span(signal).subspan(33333));
        QCOMPARE(envelope.samplesPerStretch(), 8U);
        QCOMPARE(envelope.highs().at(77777 / 8), 9.0);
        QCOMPARE(envelope.lows().at(200000 / 8), -4.0);
    }

    void theDensityOfASineHasItsVarianceAtItsFrequency() {
        for (const std::size_t samples : {3000U, 100000U}) {
            Signal signal(samples);
            for (std::size_t index = 0; index < samples; ++index) {
                signal[index] =
                    100 + 3 * std::sin(2 * std::numbers::pi * 0.0625 * static_cast<double>(index));
            }
            SpectralDensity estimate;
            estimate.add(signal);
            const std::vector<double> density = estimate.finish();
            const double step = 0.5 / static_cast<double>(density.size() - 1);
            VERIFY_CLOSE(step * std::reduce(density.begin(), density.end()), 4.5, 1e-9)
            QCOMPARE(step * static_cast<double>(std::ranges::max_element(density) - density.begin()), 0.0625);
        }
    }
};

const bool rainflowRegistered = registerTest<RainflowTest>();

} // namespace staylife::test

#include "rainflow_test.moc"
