#include "core/project/files/project_file.h"
#include "core/project/import/importing.h"
#include "core/solvers/wind/site_turbulence.h"
#include "tests/support/registry.h"
#include "tests/support/stays.h"

#include <QTemporaryDir>
#include <fmt/core.h>

namespace staylife::test {

class SiteTurbulenceTest : public QObject {
    Q_OBJECT

    static std::string hanger(double decrement, const std::string& loads, double basicSpeed) {
        return versionTwo(fmt::format(
            R"("member": {{"type": "hanger", "length_m": 21, "diameter_mm": 100, "tension_kN": 900, "log_decrement": {}}},
            "wind": {{"terrain": "II", "height_m": 20, "basic_speed_m_s": {}}}, "loads": [{}], "details": [{{"name": "D", "section": {{"type": "cable"}},
            "checks": [{{"name": "C", "type": "sn", "curve": {{"type": "en1993_1_11", "component": "rope"}}}}]}}])",
            decrement, basicSpeed, loads));
    }

private slots:
    void theClassesGiveTheDamageOfAFineQuadratureWithinTwoPercent() {
        // The wind reaches one mode only, so each quantile is a load with one typed intensity.
        const auto damage = [](double decrement, const std::string& turbulence) {
            return resultOf(
                       assessed(hanger(decrement,
                                       R"({"name": "L", "type": "vortex", "method": "energy_balance", )" +
                                           turbulence + "}",
                                       2.6)))
                .damage;
        };
        const std::unique_ptr<Project> project = projectFrom(hanger(0.001, "", 2.6));
        const double speed = 0.1 * (*memberOf(*project).modes)[0].frequency() / 0.18;
        const double shape = 0.27 * speed + 1.4;
        const double scale = (0.75 * speed + 3.3) / std::log(20 / 0.05) / speed;
        for (const double decrement : {0.001, 0.004}) {
            constexpr int intervals = 120;
            double sum = 0;
            for (int index = 0; index < intervals; ++index) {
                const double low = 0.6 * index / intervals;
                const double high = 0.6 * (index + 1) / intervals;
                const double share =
                    std::exp(-std::pow(low / scale, shape)) - std::exp(-std::pow(high / scale, shape));
                sum +=
                    share * damage(decrement, fmt::format(R"("turbulence_intensity": {})", (low + high) / 2));
            }
            QVERIFY(sum > 0);
            VERIFY_CLOSE(damage(decrement, R"("turbulence": "site")"), sum, 0.02)
        }
    }

    void aMastsDeviationsGiveBackTheirDistributionAndLeaveTheChecksumAlone() {
        const QTemporaryDir folder;
        std::string table =
            "Spd80m [m/s],Spd40m [m/s],Dir [deg],DirStd [deg],Spd40mStd [m/s],Spd80mStd [m/s]\n";
        for (int row = 0; row < 4000; ++row) {
            const double speed = 2 + row % 10;
            const int quantile = row / 10;
            table += fmt::format("{},1,{},9,3,{:.4f}\n", speed, row % 360,
                                 speed * 0.12 * std::pow(-std::log(1 - (quantile + 0.5) / 400), 1 / 3.0));
        }
        writeContent(folder.filePath("mast.csv"), table);
        const auto read = [&](const std::string& more) {
            writeContent(
                folder.filePath("p.staylife"),
                versionTwo(R"("wind": {"mean_speed_m_s": 25, "data": {"files": [{"path": "mast.csv"}])" +
                           more + "}}"));
            std::unique_ptr<Project> project = loadProject(folder.filePath("p.staylife")).project;
            std::ignore = refreshImports(*project, false);
            return project;
        };
        const std::unique_ptr<Project> project = read("");
        const SiteTurbulence site(projectFrom(projectText(*project))->validStructure().requiredWind());
        for (const double speed : {5e3, 30e3}) {
            VERIFY_CLOSE(site.at(speed).scale, 0.12, 0.005)
            VERIFY_CLOSE(site.at(speed).shape, 3, 0.1)
        }
        QVERIFY(!SiteTurbulence::isKnownIn(
            read(R"(, "deviation_column": "none")")->validStructure().requiredWind()));
        const std::string withDeviations = inputChecksum(*project);
        fieldAt(*project, "wind.data.deviations_m_s").as<NumberList>().set({});
        QCOMPARE(inputChecksum(*project), withDeviations);
    }

    void theDesignMethodTakesTheShorterLife() {
        bool balanceGoverned = false;
        bool codeGoverned = false;
        for (const double decrement : {0.001, 0.01, 0.05, 0.2}) {
            const Assessment assessment = assessed(hanger(
                decrement, R"({"name": "Design", "type": "vortex", "method": "design", "turbulence": "site"},
                {"name": "Balance", "type": "vortex", "method": "energy_balance", "turbulence": "site"}, {"name": "Code", "type": "vortex", "method": "en1991_approach_1"})",
                25));
            const double balance = resultOf(assessment, {}, "Balance").life;
            const double code = resultOf(assessment, {}, "Code").life;
            QCOMPARE(resultOf(assessment, {}, "Design").life, std::min(balance, code));
            QCOMPARE(sheetNamed(assessment, "Design").appendix.size(), 1U);
            balanceGoverned = balanceGoverned || balance < code;
            codeGoverned = codeGoverned || code < balance;
        }
        QVERIFY(balanceGoverned && codeGoverned);
    }

    void aCalibrationFindsTheDampingThatGivesTheAmplitude() {
        const auto calibrated = [](const std::string& observed) {
            return assess(projectFrom(hanger(
                0.02,
                R"({"name": "L", "type": "vortex", "method": "energy_balance", "calibrate": {"mode": 1, )" +
                    observed + "}}",
                2.6)));
        };
        const Assessment assessment = calibrated(R"("amplitude_mm": 10)");
        // Diana and Falco's curve at a tenth of the diameter, against the dissipation 2π²·δ·m·y²/D².
        const double power =
            0.1 * (3.12858 + 20.8972 - 10.48688 + 3.89456 - 0.83967 + 0.0992 - 0.00614 + 0.00016);
        const CalcSheet& sheet = sheetNamed(assessment, "L");
        VERIFY_CLOSE(valueOf(sheet, "calibrated_log_decrement"), power / (2 * pi * pi * 7850 * pi / 4 * 0.01),
                     1e-3)
        VERIFY_CLOSE(valueOf(sheet, "max_amplitude_mm"), 10, 2e-3)
        QCOMPARE(sheet.proposal.value_or(Proposal{}).inputs.at(1).path, "member.log_decrement");
        VERIFY_HOLDS(warningsOf(calibrated(R"("amplitude_mm": 10, "wind_speed_m_s": 12)")),
                     "[observed_speed_off_lock_in]")
        VERIFY_HOLDS(linesOf(calibrated(R"("amplitude_mm": 100)").problems),
                     "cannot come from vortex shedding")
    }
};

const bool siteTurbulenceRegistered = registerTest<SiteTurbulenceTest>();

} // namespace staylife::test

#include "core/fields/number_list.h"
#include "core/fields/path.h"
#include "site_turbulence_test.moc"
