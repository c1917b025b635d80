#include "core/base/number_format.h"
#include "core/project/tree/editing.h"
#include "core/workflows/studies/schedule_text.h"
#include "core/workflows/studies/sweep.h"
#include "tests/support/registry.h"
#include "tests/support/stays.h"

#include <fmt/core.h>

namespace staylife::test {

class DampingDesignTest : public QObject {
    Q_OBJECT

    static constexpr const char* coefficient = "member.dampers[0].coefficient_kNs_m";

private slots:
    void theReworkedExamplesPassWithAtMostThreeWarnings() {
        for (const char* name : {"strand-stay", "hovenring-wind", "chimney", "stay-schedule"}) {
            const Assessment assessment = assessedExample(name);
            QVERIFY2(assessment.verdict() == Verdict::Passes && assessment.problems.size() <= 3, name);
        }
    }

    void onATautStringTheStableSizesAreThoseOfTheUniversalCurve() {
        const Assessment assessment = assessed(versionTwo(
            tautString(
                R"(, "log_decrement": 0.001, "dampers": [{"type": "viscous", "position_m": 0.5, "coefficient_kNs_m": 20}])",
                70) +
            R"(, "stability": {})"));
        // ζ = (a/L)·η/(1 + η²), with η = j·π·(a/L)·c/√(T·m). Mode 1 sets the least size, and mode 3 the
        // largest.
        const double share = (10 * 1.25 * 0.07 * 0.07 / 50 - 0.001 / (2 * pi)) / 0.005;
        const double eta = (1 - std::sqrt(1 - 4 * share * share)) / (2 * share);
        const double optimum = std::sqrt(3e6 * 50) / (pi * 0.005) / 1000;
        VERIFY_CLOSE(valueOf(memberSheetOf(assessment), "required_damper_size"), eta * optimum, 0.015)
        VERIFY_CLOSE(valueOf(memberSheetOf(assessment), "largest_damper_size"), optimum / (3 * eta), 0.025)
        VERIFY_CLOSE(valueOf(memberSheetOf(assessment), "recommended_damper_size"), 1.5 * eta * optimum, 0.04)
    }

    void theVerdictTurnsAtBothEndsOfTheRangeOfSizes() {
        for (const char* name : {"strand-stay", "hovenring-wind"}) {
            const SizeWindow window = assessedExample(name).damperSizes.value_or(SizeWindow{});
            const auto verdictAt = [name](double size) {
                return assess(changedExample(name, {{coefficient, formatExact(size)}})).verdict();
            };
            for (const double size : {window.least, window.recommended(), window.most}) {
                QCOMPARE(verdictAt(size), Verdict::Passes);
            }
            QCOMPARE(verdictAt(0.985 * window.least), Verdict::Fails);
            QCOMPARE(verdictAt(1.015 * window.most), Verdict::Fails);
        }
    }

    void aPlaceWithoutADetailDecidesTheVerdict() {
        // A damper that locks shields the deck's anchorage, where the detail is, but not the pylon's.
        const Assessment assessment = assess(changedExample("strand-stay", {{coefficient, "170"}}));
        QVERIFY(resultOf(assessment, {}, "Vortex shedding").passes &&
                dampingCheckOf(assessment, "rain_wind").passes());
        QCOMPARE(assessment.verdict(), Verdict::Fails);
        VERIFY_HOLDS(assessment.summary(), "the far end")
        QCOMPARE(std::ranges::count(assessment.places, "the cable at viscous damper 1", &PlaceResult::name),
                 1);
    }

    void aStiffGuideTakesTheBendingAndIsChecked() {
        const auto project = [](const char* guides) {
            return assessed(versionTwo(fmt::format(
                R"("member": {{"type": "hanger", "length_m": 100, "diameter_mm": 20, "tension_kN": 100, "log_decrement": 0.001{}}},
                "loads": [{{"name": "L", "type": "vibration", "mode": 3, "amplitude_mm": 50}}], "details": [{{"name": "D", "section": {{"type": "cable"}},
                "checks": [{{"name": "C", "type": "sn", "curve": {{"type": "en1993_1_9", "category_MPa": 160}}}}]}}])",
                guides)));
        };
        // A long member that runs over a rigid point bends half as much as in a clamp, at the same slope.
        const Assessment guided = project(R"(, "guides": [{"position_m": 4}])");
        const auto atGuide = std::ranges::find(guided.places, "the bar at guide 1", &PlaceResult::name);
        QVERIFY(atGuide != guided.places.end());
        VERIFY_CLOSE(atGuide->largestRange, resultOf(project("")).largestRange / 2 / 0.96, 0.03)
    }

    void movingTheDamperAsProposedMakesItPass() {

        const Assessment assessment =
            assess(changedExample("strand-stay", {{"member.dampers[0].position_m", "1.5"}}));
        QVERIFY(!assessment.damperSizes &&
                std::isinf(valueOf(memberSheetOf(assessment), "required_damper_size")));
        const Proposal proposal = memberSheetOf(assessment).proposal.value_or(Proposal{});
        QCOMPARE(proposal.inputs.size(), 2U);
        QCOMPARE(assess(changedExample("strand-stay", proposal.inputs)).verdict(), Verdict::Passes);
    }

    void theRequiredDampingJustReachesTheLifeAndTheBandEnclosesIt() {
        const auto bare = [](double decrement) {
            std::unique_ptr<Project> project =
                changedExample("strand-stay", {{"member.damping_preset", "typed"},
                                               {"member.log_decrement", formatExact(decrement)},
                                               {"member.turbulence_uncertainty", "1"}});
            removeItem(*project, "member.dampers[0]");
            project->stability.clear();
            return assess(std::move(project));
        };
        const auto lifeOf = [](const Assessment& assessment) {
            return assessment.shortestLife().value_or(ShortestLife{}).life;
        };
        const Assessment assessment = bare(0.006);
        const double required = dampingCheckOf(assessment, fatigueKey).required;
        VERIFY_CLOSE(lifeOf(bare(required)), units::years.toCore(100), 0.02)
        VERIFY_CLOSE(dampingCheckOf(bare(0.03), fatigueKey).required, required, 0.003)
        VERIFY_CLOSE(assessment.lifeBand.value_or(LifeBand{}).low, lifeOf(bare(0.003)), 1e-6)
        VERIFY_CLOSE(assessment.lifeBand.value_or(LifeBand{}).high, lifeOf(bare(0.012)), 1e-6)
        VERIFY_HOLDS(assessment.findings().front().text, "A damper is needed")
    }

    void aLowerCalibratedDecrementReachesStabilityAndSizing() {
        const auto calibrated = [](double size) {
            std::unique_ptr<Project> project =
                changedExample("strand-stay", {{"member.damping_preset", "typed"},
                                               {"member.log_decrement", "0.05"},
                                               {coefficient, formatExact(size)}});
            setSlotType(*project, "loads[0].calibrate", "");
            setFieldText(*project, "loads[0].calibrate.amplitude_mm", "1.5");
            setFieldText(*project, "loads[0].calibrate.mode", "12");
            return assess(std::move(project));
        };
        const Assessment weak = calibrated(0.001);
        VERIFY_CLOSE(dampingCheckOf(weak, "rain_wind").available,
                     valueOf(sheetNamed(weak, "Vortex shedding"), "calibrated_log_decrement"), 1e-3)
        QCOMPARE(weak.verdict(), Verdict::Fails);
        QCOMPARE(calibrated(weak.damperSizes.value_or(SizeWindow{}).least).verdict(), Verdict::Passes);
    }

    void aResonanceThatNoDampingCuresIsNamedBesideTheSize() {
        const Assessment assessment =
            assess(changedExample("strand-stay", {{"stability.structure_frequencies_Hz", "0.74"}}));
        VERIFY_HOLDS(assessment.findings().front().text, "is recommended")
        VERIFY_HOLDS(assessment.findings().front().text, "That leaves direct resonance")
        QVERIFY(std::isinf(valueOf(memberSheetOf(assessment), "required_damper_size")));
    }

    void sizingCoversLoadsThatActTogether() {
        const auto together = [](double size) {
            std::unique_ptr<Project> project =
                changedExample("hovenring-wind", {{coefficient, formatExact(size)},
                                                  {"loads[0].acts_together", "true"},
                                                  {"loads[2].for_comparison", "false"},
                                                  {"loads[2].acts_together", "true"},
                                                  {"loads[2].duration_h", "1e9"}});
            return assess(std::move(project));
        };
        const SizeWindow window = together(33).damperSizes.value_or(SizeWindow{});
        QVERIFY(window.most < assessedExample("hovenring-wind").damperSizes.value_or(SizeWindow{}).most);
        QCOMPARE(together(window.most).verdict(), Verdict::Passes);
        QCOMPARE(together(1.015 * window.most).verdict(), Verdict::Fails);
    }

    void theTolerableAmplitudeIsTheFatigueLimitOfTheThread() {
        std::unique_ptr<Project> project = changedExample("tension-rod", {});
        removeItem(*project, "details[0].checks[1]");
        const Assessment assessment = assess(std::move(project));
        const double limit = 50 * std::pow(30.0 / 48, 0.25) * std::cbrt(0.4) / 1.35;
        const CalcSheet& sheet = sheetNamed(assessment, "Observed vibration");
        VERIFY_CLOSE(valueOf(sheet, "tolerable_amplitude_mm"), 8 * limit / resultOf(assessment).largestRange,
                     0.002)
        VERIFY_HOLDS(sheet.findings.at(0), "This is urgent")
        VERIFY_HOLDS(sheetNamed(assess(changedExample("tension-rod", {{"loads[0].amplitude_mm", "1"}})),
                                "Observed vibration")
                         .findings.at(0),
                     "not urgent")
    }

    void aLoadForComparisonDecidesNothingInASweepOrASchedule() {
        const std::unique_ptr<Project> project = changedExample("strand-stay", {});
        QVERIFY(!resultOf(assess(project->copy()), {}, "No damper").passes);
        const Sweep sweep = runSweep(*project, {"coefficient=60:120:2"});
        QVERIFY(!sweep.passesAt(sweep.points.front()) && sweep.passesAt(sweep.points.back()));
        // It is stability that fails at the smaller size, and not the life.
        QVERIFY(sweep.lifeAt(sweep.points.front()) > project->requiredLife());
        QCOMPARE(
            assessSchedule(*project, readSchedule(*project, "Name,Tension [kN]\nA,5200\n", {})).verdict(),
            Verdict::Passes);
        QCOMPARE(assess(changedExample("tension-rod", {{"loads[0].for_comparison", "true"}})).verdict(),
                 Verdict::NothingChecked);
    }

    void everyRowOfAScheduleGetsATypeThatPasses() {
        const std::unique_ptr<Project> project = changedExample("stay-schedule", {});
        const AssessedSchedule study =
            assessSchedule(*project, readSchedule(*project, project->schedule(), {}));
        QCOMPARE(study.verdict(), Verdict::Passes);
        QVERIFY(study.damperTypes.size() >= 2 && study.damperTypes.size() <= 4);
        // The example's own column holds those sizes, so each row has just passed with its type.
        for (const RowResult& row : study.ranking) {
            QCOMPARE(study.schedule.rows[row.row].cells.back(),
                     formatExact(study.damperTypes.at(row.damperType.value_or(99)).size));
        }
    }

    void aVerdictBoundsVeryLongAndVeryShortLives() {
        const double required = units::years.toCore(100);
        QCOMPARE(formatBoundedLife(units::years.toCore(1001), required), "over 1,000 years");
        QCOMPARE(formatBoundedLife(3000, required), "under 1 hour");
        QCOMPARE(formatBoundedLife(infinity, required), "unlimited");
        QCOMPARE(formatBoundedLife(units::years.toCore(2000), units::years.toCore(5000)), "2000 years");
    }
};

const bool dampingDesignRegistered = registerTest<DampingDesignTest>();

} // namespace staylife::test

#include "damping_design_test.moc"
