#include "tests/support/registry.h"
#include "tests/support/stays.h"

#include <fmt/core.h>

namespace staylife::test {

class StabilityTest : public QObject {
    Q_OBJECT

    static Assessment withStability(double decrement, const std::string& keys,
                                    const std::string& member = "") {
        return assessed(versionTwo(tautString(fmt::format(R"(, "log_decrement": {}{})", decrement, member)) +
                                   R"(, "wind": {"mean_speed_m_s": 25}, "stability": {)" + keys + "}"));
    }

    /// The first end moves across at the mode's frequency, and the tension varies at twice that. In m and s.
    struct Motion {
        static constexpr double start = 1e-4;
        int mode = 1;
        double decrement = 0;
        double across = 0;
        double tensionChange = 0;
    };

    /// Of the same string as a chain of masses, by central differences, in the last of 300 cycles.
    static double largestSwing(const Motion& motion) {
        constexpr std::size_t parts = 80;
        constexpr int stepsPerCycle = 400;
        const double omega = 2 * pi * tautStringFrequency * motion.mode;
        const double step = 2 * pi / omega / stepsPerCycle;
        const double courant = std::pow(std::sqrt(3e6 / 50) * step * parts / 100, 2);
        const double drag = motion.decrement / (2 * pi) * omega * step;
        std::vector<double> now(parts + 1);
        for (std::size_t node = 1; node < parts; ++node) {
            now[node] = Motion::start * std::sin(pi * motion.mode * static_cast<double>(node) / parts);
        }
        std::vector<double> before = now;
        double largest = 0;
        for (int count = 0; count < 300 * stepsPerCycle; ++count) {
            const double phase = omega * step * count;
            now.front() = motion.across * std::sin(phase);
            const double stiffness = courant * (1 + motion.tensionChange * std::cos(2 * phase));
            for (std::size_t node = 1; node < parts; ++node) {
                before[node] = (2 * now[node] - (1 - drag) * before[node] +
                                stiffness * (now[node - 1] - 2 * now[node] + now[node + 1])) /
                               (1 + drag);
                largest = count >= 299 * stepsPerCycle ? std::max(largest, std::abs(before[node])) : 0;
            }
            std::swap(now, before);
        }
        return largest;
    }

private slots:
    void rainWindAndDryGallopingAskForAScrutonNumber() {
        const double scruton = 50 * 0.02 / (2 * pi) / (1.25 * 0.16 * 0.16);
        const Assessment smooth = withStability(0.02, "");
        VERIFY_CLOSE(dampingCheckOf(smooth, "rain_wind").utilisation, 10 / scruton, 1e-6)
        VERIFY_CLOSE(dampingCheckOf(smooth, "dry_galloping").utilisation, 3 / scruton, 1e-6)
        QCOMPARE(smooth.verdict(), Verdict::Fails);
        VERIFY_HOLDS(smooth.summary(),
                     "Rain-wind vibration requires a logarithmic decrement of 0.0402 in mode 1")
        const Assessment tested = withStability(0.0202, "", R"(, "surface": "tested")");
        QCOMPARE(tested.verdict(), Verdict::Passes);
        VERIFY_HOLDS(notCheckedInWords(tested.notChecked), "fatigue; vortex shedding")
    }

    void onlyTheModesUpToTheLimitCount() {
        const std::string measured =
            R"(, "measured_modes": [{"mode": 3, "log_decrement": 0.01}, {"mode": 4, "log_decrement": 0.001}])";
        QCOMPARE(dampingCheckOf(withStability(0.05, "", measured), "rain_wind").mode, 3U);
        QCOMPARE(
            dampingCheckOf(withStability(0.05, R"("rain_wind_frequency_Hz": 5)", measured), "rain_wind").mode,
            4U);
        // Both have their first mode between 4 and 6.5 Hz.
        const auto hanger = [](int diameter, int tension) {
            return dampingCheckOf(
                assessed(versionTwo(fmt::format(
                    R"("member": {{"type": "hanger", "length_m": 14, "diameter_mm": {}, "tension_kN": {}, "log_decrement": 0.0015}}, "stability": {{}})",
                    diameter, tension))),
                "rain_wind");
        };
        QCOMPARE(hanger(60, 350).utilisation, 0);
        VERIFY_CLOSE(hanger(100, 900).utilisation, 10 * 1.25 * 2 * pi / (7850 * pi / 4 * 0.0015), 1e-6)
    }

    void gallopingStartsAtTheDesignSpeedWhereTheUtilisationIsOne() {
        const auto required = [](const std::string& keys, const char* key) {
            return dampingCheckOf(withStability(0.02, keys), key).required;
        };
        const double scruton =
            2 * required(R"("iced": true, "galloping_factor": 1.2)", "galloping") * 50 / (1.25 * 0.16 * 0.16);
        VERIFY_CLOSE(2 * scruton * tautStringFrequency * 0.16 / 1.2, 1.25 * 25, 1e-5)
        for (const auto& [spacing, factor] : {std::pair(4, 25), {8, 25}, {12, 80}}) {
            const double ratio =
                required(fmt::format(R"("spacing_diameters": {})", spacing), "wake_galloping") / (2 * pi);
            VERIFY_CLOSE(factor * tautStringFrequency * 0.16 * std::sqrt(50 * ratio / (1.25 * 0.16 * 0.16)),
                         1.25 * 25, 1e-5)
        }
    }

    void withoutAnAmplitudeOnlyTheSeparationCounts() {
        const Assessment assessment = withStability(0.5, R"("structure_frequencies_Hz": [0.5, 2.3])");
        const DampingCheck direct = dampingCheckOf(assessment, "direct_resonance");
        QCOMPARE(direct.mode, 2U);
        VERIFY_CLOSE(direct.utilisation, 0.2 / (2 * tautStringFrequency / 2.3 - 1), 1e-4)
        QCOMPARE(dampingCheckOf(assessment, "parametric_resonance").mode, 1U);
        QCOMPARE(assessment.verdict(), Verdict::Fails);
        QCOMPARE(withStability(0.5, R"("structure_frequencies_Hz": [0.5])").verdict(), Verdict::Passes);
    }

    void theRequiredDampingKeepsADirectResonanceTolerableInATimeIntegration() {
        const DampingCheck check = dampingCheckOf(
            withStability(0.02, R"("structure_frequencies_Hz": [2.4495], "across_amplitude_mm": 6)"),
            "direct_resonance");
        QCOMPARE(check.mode, 2U);
        VERIFY_CLOSE(largestSwing({.mode = 2, .decrement = check.required, .across = 0.006}), 0.5 * 0.16,
                     0.02)
    }

    void aParametricResonanceGrowsJustBelowTheRequiredDampingInATimeIntegration() {
        const DampingCheck check = dampingCheckOf(
            withStability(0.02, R"("structure_frequencies_Hz": [2.4495], "along_amplitude_mm": 10)",
                          R"(, "axial_stiffness_kN": 1200000, "inclination_deg": 90)"),
            "parametric_resonance");
        QCOMPARE(check.mode, 1U);
        const double change = 1.2e6 * 0.01 / 100 / 3000;
        QVERIFY(largestSwing({.decrement = 0.85 * check.required, .tensionChange = change}) > Motion::start);
        QVERIFY(largestSwing({.decrement = 1.15 * check.required, .tensionChange = change}) <
                Motion::start / 2);
    }
};

const bool stabilityRegistered = registerTest<StabilityTest>();

} // namespace staylife::test

#include "stability_test.moc"
