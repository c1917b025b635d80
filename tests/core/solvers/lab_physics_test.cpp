#include "core/solvers/rainflow/counting_by_hand.h"
#include "core/solvers/rainflow/residue.h"
#include "core/solvers/vortex/wake_oscillator.h"
#include "core/workflows/lab/humming_stay.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <numbers>
#include <random>

namespace staylife::test {

class LabPhysicsTest : public QObject {
    Q_OBJECT

    static WakeOscillator settled(const WakeSetting& setting) {
        WakeOscillator wake;
        while (wake.time() < 400) {
            wake.step(setting, 0.01);
        }
        return wake;
    }

    template <typename Cycles>
    static std::vector<double> sortedRanges(const Cycles& cycles) {
        std::vector<double> ranges;
        std::ranges::transform(cycles, std::back_inserter(ranges),
                               [](const auto& cycle) { return cycle.range; });
        std::ranges::sort(ranges);
        return ranges;
    }

private slots:
    /// Harmonic balance at Ω = ω: y = M·q/c and q = 2·√(1 + A·M/(ε·c)), with c = 2ζ + γ/μ.
    void theWakeAtResonanceHasTheAmplitudeOfHarmonicBalance() {
        using std::numbers::pi;
        for (const double decrement : {0.01, 0.05, 0.2}) {
            const double massNumber = 0.3 / (16 * pi * pi * 0.2 * 0.2 * 100);
            const double damping = decrement / pi + 0.8 / 100;
            VERIFY_CLOSE(settled({1, 1000, 100, 0.2, decrement, 5000}).amplitude(),
                         massNumber / damping * 2 * std::sqrt(1 + 12 * massNumber / (0.3 * damping)), 0.02)
        }
    }

    /// Van der Pol's limit cycle has the frequency Ω·(1 − ε²/16).
    void aSectionAtRestShedsAtItsStrouhalFrequency() {
        VERIFY_CLOSE(settled({1, 1000, 1e9, 0.2, 0.01, 4000}).wakeFrequency(), 0.8 * (1 - 0.09 / 16), 1e-3)
    }

    void bothHandMethodsCountWhatTheCounterDoes() {
        std::mt19937 random(9);
        for (int trial = 0; trial < 2000; ++trial) {
            std::vector<double> history(13, 10);
            std::generate(history.begin() + 1, history.end() - 1,
                          [&] { return static_cast<double>(random() % 11); });
            const std::vector<double> expected = sortedRanges(residueCycles(history, ResidueRule::Repeated));
            QCOMPARE(sortedRanges(rainflowSteps(history)), expected);
            QCOMPARE(sortedRanges(reservoirSteps(history)), expected);
        }
        QVERIFY(rainflowSteps(std::vector(5, 1.0)).empty() && reservoirSteps(std::vector(5, 1.0)).empty());
    }

    void theHummingStayIsTheVortexLoadsMode() {
        for (const double damper : {0.0, 0.1}) {
            const HummingStay stay({4600, 0.001, damper});
            const Assessment assessment = assess(stay.project);
            const std::vector<Value>& mode =
                assessment.sheetOf(stay.project->loads[1]).rowSets.at(0).rows.at(stay.mode - 1);
            QCOMPARE(stay.mode, 9U);
            VERIFY_CLOSE(stay.amplitude, valueOf({.values = mode}, "amplitude_mm"), 1e-3)
            QCOMPARE(stay.crackLife, resultOf(assessment, "Crack growth", "Steady wind").life);
            QCOMPARE(stay.depthAt(0), 0.288);
        }
        const HummingStay bare({4600, 0.001, 0});
        QVERIFY(bare.depthAt(0.999 * bare.crackLife) < 35 && bare.depthAt(1.001 * bare.crackLife) > 34.999);
    }
};

const bool labPhysicsRegistered = registerTest<LabPhysicsTest>();

} // namespace staylife::test

#include "lab_physics_test.moc"
