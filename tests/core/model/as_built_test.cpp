#include "core/project/files/project_file.h"
#include "tests/support/registry.h"
#include "tests/support/stays.h"

#include <fmt/core.h>

namespace staylife::test {

class AsBuiltTest : public QObject {
    Q_OBJECT

    static std::string strands(int pipe) {
        return fmt::format(
            R"("member": {{"type": "cable", "length_m": 120, "diameter_mm": {}, "tension_kN": 3500, "inclination_deg": 90,
            "construction": {{"type": "parallel_strands", "strands": 37, "added_mass_kg_m": 5}}}})",
            pipe);
    }

private slots:
    void eachStrandBendsByItselfWhateverThePipe() {
        for (const int pipe : {160, 250}) {
            const Assessment assessment = assessed(
                versionTwo(strands(pipe) +
                           R"(, "loads": [{"name": "L", "type": "vibration", "mode": 6, "amplitude_mm": 20}],
                "details": [{"name": "D", "section": {"type": "cable"}, "checks": [{"name": "C", "type": "sn", "curve": {"type": "en1993_1_9", "category_MPa": 160}}]}])"));
            const double slope = 20 * 6 * pi / 120e3;
            VERIFY_CLOSE(resultOf(assessment).largestRange,
                         2 * 2 * slope * std::sqrt(195000 * 3.5e6 / (37 * 150)), 0.005)
            VERIFY_CLOSE(valueOf(memberSheetOf(assessment), "mass_kg_m"), 37 * 150 * 7850e-6 + 5, 1e-9)
            VERIFY_CLOSE(valueOf(memberSheetOf(assessment), "breaking_force_kN"), 37 * 150 * 1.86, 1e-9)
        }
    }

    void theWindIsTakenAtTheMiddleOfTheMember() {
        const Assessment assessment =
            assessed(versionTwo(tautString(R"(, "inclination_deg": 30, "lower_level_m": 45)") +
                                R"(, "wind": {"terrain": "II", "basic_speed_m_s": 25})"));
        VERIFY_CLOSE(valueOf(sheetNamed(assessment, "Wind"), "mean_speed_m_s"),
                     25 * 0.19 * std::log(70 / 0.05), 1e-9)
    }

    void aForkIsAClampWhosePinMaySlip() {
        const Assessment fork = assessedExample("tension-rod");
        VERIFY_CLOSE(valueOf(memberSheetOf(fork), "pin_slip_moment_kNm"), 0.2 * 250 * 0.048 / 2, 1e-9)
        QCOMPARE(
            resultOf(fork, "Eurocode").life,
            resultOf(assess(changedExample("tension-rod", {{"member.ends", "clamped"}})), "Eurocode").life);
    }

    void aModeThatWasNotMeasuredTakesTheTypedOrTheLowestDecrement() {
        const std::string table =
            R"(, "measured_modes": [{"mode": 1, "log_decrement": 0.02}, {"mode": 3, "log_decrement": 0.008}])";
        const auto decrement = [](const std::string& keys, std::size_t index) {
            return memberOf(*projectFrom(versionTwo(tautString(keys)))).damping.decrement(index);
        };
        QCOMPARE(decrement(table, 0), 0.02);
        QCOMPARE(decrement(table, 1), 0.008);
        QCOMPARE(decrement(table + R"(, "log_decrement": 0.004)", 1), 0.004);
        QCOMPARE(decrement(R"(, "damping_preset": "welded_rod")", 7), 0.0005);
    }

    void aLoadsOwnDampingReplacesTheMembers() {
        const std::string damper = R"({"type": "viscous", "position_m": 2, "coefficient_kNs_m": 20})";
        const auto amplitude = [](const std::string& member, const std::string& load) {
            return valueOf(
                sheetNamed(
                    assessed(versionTwo(
                        tautString(member) +
                        R"(, "wind": {"mean_speed_m_s": 25}, "loads": [{"name": "L", "type": "vortex")" +
                        load + "}]")),
                    "L"),
                "max_amplitude_mm");
        };
        const std::string own = R"(, "log_decrement": 0.002)";
        const std::string dampers = R"(, "dampers": [)" + damper + "]";
        const double asWhatIf = amplitude("", own + R"(, "damper": )" + damper);
        QCOMPARE(amplitude(own + dampers, ""), asWhatIf);
        QCOMPARE(amplitude(R"(, "log_decrement": 0.1)" + dampers, own), asWhatIf);
        QCOMPARE(amplitude(own + R"(, "dampers": [{"type": "added_damping", "damping_ratio": 0.1}])",
                           R"(, "damper": )" + damper),
                 asWhatIf);
        QCOMPARE(amplitude(own + dampers, R"(, "without_dampers": true)"), amplitude("", own));
    }

    void theStochasticLoadUsesTheMembersDampingAndDampers() {
        const auto amplitude = [](const std::string& member, const std::string& load) {
            return valueOf(
                sheetNamed(
                    assessed(versionTwo(
                        R"("member": {"type": "hanger", "length_m": 15, "diameter_mm": 110, "tension_kN": 800)" +
                        member +
                        R"(}, "wind": {"mean_speed_m_s": 25}, "loads": [{"name": "L", "type": "stochastic_vortex", "realisations": 1, "process_duration_s": 200)" +
                        load + "}]")),
                    "L"),
                "lock_in_amplitude_mm");
        };
        VERIFY_CLOSE(
            amplitude(
                R"(, "log_decrement": 0.002, "dampers": [{"type": "added_damping", "damping_ratio": 0.001}])",
                ""),
            amplitude("", fmt::format(R"(, "log_decrement": {})", 0.002 + 2 * pi * 0.001)), 1e-6)
    }

    void badInputIsNamed_data() {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("rule");
        const auto row = [](const char* name, const std::string& keys, const char* path, const char* rule) {
            QTest::newRow(name) << QString::fromStdString(keys) << path << rule;
        };
        const std::string viscous = R"({"type": "viscous", "coefficient_kNs_m": 5, "position_m": )";
        const std::string vortex =
            R"(, "wind": {"mean_speed_m_s": 25}, "loads": [{"name": "L", "type": "vortex")";
        row("guide off the span", tautString(R"(, "guides": [{"position_m": 101}])"),
            "member.guides[0].position_m", "must lie on the span");
        row("damper off the span", tautString(R"(, "dampers": [)" + viscous + "100}]"),
            "member.dampers[0].position_m", "must lie on the span");
        row("two guides", tautString(R"(, "guides": [{"position_m": 2}, {"position_m": 2}])"),
            "member.guides[1].position_m", "place of guide 1");
        row("two dampers",
            tautString(R"(, "dampers": [)" + viscous + "2}, " + viscous + R"(98, "end": "far"}])"),
            "member.dampers[1].position_m", "place of Viscous damper 1");
        row("damper at a guide",
            tautString(R"(, "guides": [{"position_m": 2}], "dampers": [)" + viscous + "2}]"),
            "member.dampers[0].position_m", "place of guide 1");
        row("small pipe", strands(95), "member.diameter_mm", "too small for its strands");
        row("no site", tautString(R"(, "log_decrement": 0.01)") + vortex + R"(, "turbulence": "site"}])",
            "loads[0].turbulence", "a terrain, or a mast file");
        row("no damping", tautString("") + vortex + "}]", "loads[0].log_decrement",
            "the member has no damping either");
        row("stability without damping", tautString("") + R"(, "stability": {})", "stability",
            "needs the member's own damping");
        row("ice without wind", tautString(R"(, "log_decrement": 0.01)") + R"(, "stability": {"iced": true})",
            "stability", "has no wind");
        row("no height", tautString("") + R"(, "wind": {"terrain": "II", "basic_speed_m_s": 25})",
            "wind.height_m", "level of the member's lower anchorage");
        row("mode twice",
            tautString(
                R"(, "measured_modes": [{"mode": 2, "log_decrement": 0.01}, {"mode": 2, "log_decrement": 0.02}])"),
            "member.measured_modes[1].mode", "earlier row");
    }

    void badInputIsNamed() {
        QFETCH(const QString, keys);
        QFETCH(const QString, path);
        QFETCH(const QString, rule);
        const Assessment assessment = assess(projectFrom(versionTwo(keys.toStdString())));
        QVERIFY(!assessment.isComputed());
        QCOMPARE(assessment.problems.front().path, path.toStdString());
        VERIFY_HOLDS(assessment.problems.front().rule, rule)
    }

    void aFileOfVersionOneKeepsItsChecksumWhenSavedAsVersionTwo() {
        const std::unique_ptr<Project> old = projectFrom(fixtureText("version-1-load-dampers"));
        VERIFY_HOLDS(projectText(*old), R"("version": 2)")
        // As it was printed before there was a version 2.
        QCOMPARE(inputChecksum(*projectFrom(projectText(*old))), "7a2c86f6fb1813ff");
    }
};

const bool asBuiltRegistered = registerTest<AsBuiltTest>();

} // namespace staylife::test

#include "as_built_test.moc"
