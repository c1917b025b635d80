#include "core/solvers/rainflow/four_point.h"
#include "core/solvers/rainflow/residue.h"
#include "core/solvers/traffic/crossing.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <Eigen/Dense>
#include <fmt/core.h>

#include <random>

namespace staylife::test {

class TrafficTest : public QObject {
    Q_OBJECT

    struct SectionForces {
        double moment = 0;
        double shear = 0;
    };

    /// By slope-deflection equations for the supports' rotations, then statics of the section's span.
    static SectionForces underUnitLoad(const std::vector<double>& spans, std::size_t cutSpan, double cut,
                                       std::size_t loadedSpan, double a) {
        const auto count = static_cast<Eigen::Index>(spans.size()) + 1;
        Eigen::MatrixXd stiffness = Eigen::MatrixXd::Zero(count, count);
        for (Eigen::Index span = 0; span + 1 < count; ++span) {
            stiffness.block<2, 2>(span, span) +=
                Eigen::Matrix2d{{4, 2}, {2, 4}} / spans[static_cast<std::size_t>(span)];
        }
        const double loaded = spans[loadedSpan];
        const double b = loaded - a;
        const Eigen::Vector2d fixed(-a * b * b / (loaded * loaded), a * a * b / (loaded * loaded));
        Eigen::VectorXd moments = Eigen::VectorXd::Zero(count);
        moments.segment<2>(static_cast<Eigen::Index>(loadedSpan)) = -fixed;
        const Eigen::VectorXd turns = stiffness.lu().solve(moments);
        const double length = spans[cutSpan];
        const bool isLoaded = cutSpan == loadedSpan;
        const Eigen::Vector2d clockwise =
            Eigen::Matrix2d{{4, 2}, {2, 4}} / length * turns.segment<2>(static_cast<Eigen::Index>(cutSpan)) +
            (isLoaded ? 1.0 : 0.0) * fixed;
        const double reaction = (isLoaded ? b / length : 0) - clockwise.sum() / length;
        const bool isPassed = isLoaded && a < cut;
        return {clockwise(0) + reaction * cut - (isPassed ? cut - a : 0), reaction - (isPassed ? 1 : 0)};
    }

    static std::string moving(const std::string& line, const std::string& more = R"("vehicles": "flm3")",
                              double crossings = 5e5) {
        return fmt::format(R"("type": "moving", "influence_line": {{{}}}, "crossings_per_year": {}, {})",
                           line, crossings, more);
    }

    static std::string beamOf(double modulus) {
        return fmt::format(
            R"({{"type": "beam", "section_modulus_mm3": {}, "shear_area_mm2": 10000, "area_mm2": 2000}})",
            modulus);
    }

    static std::string simplified(double value, const std::string& more = "") {
        return fmt::format(R"("type": "equivalent", "curve": {{{}}}, "gamma_Mf": 1.15{})", category(value),
                           more);
    }

    static std::string crane(const std::string& classes) {
        return R"("vehicles": "custom", "lambda_code": "crane", "axles": [{"share": 1, "load_kN": 80}, {"load_kN": 80, "gap_m": 20}], )" +
               classes;
    }

    static CalcSheet loadSheetOf(const std::string& load, const std::string& more = "") {
        const Assessment assessment = assessed(projectJson(load, beamOf(1e8), simplified(80), more));
        return assessment.sheetOf(assessment.project->loads[0]);
    }

private slots:
    void influenceLinesAgreeWithSlopeDeflection() {
        std::mt19937 random(8);
        std::uniform_real_distribution<double> unit(0, 1);
        for (int trial = 0; trial < 60; ++trial) {
            std::vector<double> spans(1 + random() % 6);
            std::ranges::generate(spans, [&] { return 5000 + 90000 * unit(random); });
            const auto startOf = [&](std::size_t span) {
                return std::reduce(spans.begin(), spans.begin() + static_cast<long>(span));
            };
            const std::size_t cutSpan = random() % spans.size();
            const double cut = trial % 5 == 0 ? 0 : spans[cutSpan] * unit(random);
            const BeamCut beam(spans, startOf(cutSpan) + cut);
            for (std::size_t span = 0; span < spans.size(); ++span) {
                const double a = spans[span] * unit(random);
                const SectionForces expected = underUnitLoad(spans, cutSpan, cut, span, a);
                QVERIFY(std::abs(beam.momentLine().at(startOf(span) + a) - expected.moment) <
                        1e-5 * std::ranges::max(spans));
                QVERIFY(std::abs(beam.shearLine().at(startOf(span) + a) - expected.shear) < 1e-4);
            }
        }
    }

    void aCrossingIsCountedAsTheReservoirCountsIt() {
        const BeamCut beam({6000, 8000, 5000}, 9000);
        for (const InfluenceLine& line : {beam.momentLine(), beam.shearLine()}) {
            for (const Vehicle& vehicle : fatigueLoadModel4(TrafficMix::Local)) {
                std::vector<double> history;
                for (int place = -10; place < 40000; ++place) {
                    history.push_back(0);
                    for (const Axle& axle : vehicle.axles) {
                        history.back() += axle.load * line.at(place + 0.5 - axle.behindFirst);
                    }
                }
                CycleSums expected;
                CycleSums counted;
                for (const Cycle& cycle : reservoirCycles(turningPointsOf(history))) {
                    expected.add(cycle.range, cycle.count);
                }
                for (const CycleClass& one : crossingOf(vehicle, line).cycles) {
                    counted.add(one.range, one.cycles);
                }
                VERIFY_CLOSE(std::cbrt(counted.cubes), std::cbrt(expected.cubes), 1e-3)
            }
        }
    }

    void theLoadModelsHaveTheirWeightsAndShares() {
        QCOMPARE(fatigueLoadModel3().weight(), 480e3);
        for (const TrafficMix mix :
             {TrafficMix::LongDistance, TrafficMix::MediumDistance, TrafficMix::Local}) {
            std::vector<double> weights;
            double shares = 0;
            for (const Vehicle& lorry : fatigueLoadModel4(mix)) {
                weights.push_back(lorry.weight() / 1000);
                shares += lorry.share;
            }
            QCOMPARE(weights, (std::vector<double>{200, 310, 490, 390, 450}));
            VERIFY_CLOSE(shares, 1, 1e-12)
        }
    }

    void model3OnASimpleSpanHasItsClosedForm() {
        // With its second axle at midspan of 40 m, the ordinates are 9.4, 10, 7 and 6.4 m.
        const Assessment assessment = assessed(
            projectJson(moving(R"("spans_m": [40], "position_m": 20)"), beamOf(5e7), simplified(80)));
        const Result& result = resultOf(assessment);
        const double range = 120e6 * (9.4 + 10 + 7 + 6.4) / 5e7;
        VERIFY_CLOSE(result.largestRange, range, 1e-9)
        // λ₁ = 2.25 is over λ_max = 2.
        VERIFY_CLOSE(valueOf(result.sheet, "utilisation"), 2 * range * 1.15 / 80, 1e-9)
        VERIFY_CLOSE(result.life, 100 * units::years.size * std::pow(80 / 1.15 / (2.25 * range), 5), 1e-9)
        VERIFY_CLOSE(valueOf(result.sheet, "lambda_definition"), std::cbrt(5e7 / 2e6), 1e-9)
    }

    void aTableIsCrossedInItsDirection() {
        const std::string line =
            R"("source": "force_table", "points": [{"position_m": 0, "ordinate": 0}, {"position_m": 8, "ordinate": 0.8}, {"position_m": 10, "ordinate": 0}])";
        const std::string lorry =
            R"("vehicles": "custom", "axles": [{"share": 1, "load_kN": 100}, {"load_kN": 50, "gap_m": 4}], "direction": )";
        const auto rangeOf = [&](const char* direction) {
            return resultOf(assessed(projectJson(moving(line, lorry + direction), beamOf(1),
                                                 snCheck(category(50)))))
                .largestRange;
        };
        VERIFY_CLOSE(rangeOf(R"("forward")"), (100 * 0.8 + 50 * 0.4) / 2, 1e-9)
        VERIFY_CLOSE(rangeOf(R"("backward")"), (100 * 0.4 + 50 * 0.8) / 2, 1e-9)
    }

    void theRoadFactorsFollowTheCode() {
        const std::string traffic =
            R"("vehicles": "flm4_medium", "other_lanes": [{"crossings_per_year": 250000, "influence_ratio": 0.5}])";
        const CalcSheet support =
            loadSheetOf(moving(R"("spans_m": [40, 60], "position_m": 44)", traffic, 125000),
                        R"("required_life_years": 50)");
        const double mean =
            std::pow(0.4 * std::pow(200, 5) + 0.1 * std::pow(310, 5) + 0.3 * std::pow(490, 5) +
                         0.15 * std::pow(390, 5) + 0.05 * std::pow(450, 5),
                     0.2);
        VERIFY_CLOSE(valueOf(support, "lambda_max"), 2.16, 1e-12)
        VERIFY_CLOSE(valueOf(support, "lambda_code"),
                     1.9 * mean / 480 * std::pow(0.25 * 0.5 * (1 + 2.0 / 32), 0.2), 1e-12)
        QVERIFY(support.warnings.empty());
        const CalcSheet shortSpan = loadSheetOf(moving(R"("spans_m": [17, 30], "position_m": 8)"));
        VERIFY_CLOSE(valueOf(shortSpan, "lambda_1"), 2.48, 1e-12)
        VERIFY_CLOSE(valueOf(shortSpan, "lambda_max"), 2.5 - 0.5 * 7 / 15, 1e-12)
        const CalcSheet longSpan = loadSheetOf(moving(R"("spans_m": [120], "position_m": 60)"));
        VERIFY_CLOSE(valueOf(longSpan, "lambda_1"), 1.85, 1e-12)
        VERIFY_WARNS(warningsOf(longSpan), "length_outside_code")
    }

    void theCraneFactorsAreThoseOfTheTable() {
        const std::array listed{0.198, 0.250, 0.315, 0.397, 0.500, 0.630, 0.794, 1.0, 1.260, 1.587};
        const std::string line = R"("spans_m": [6], "position_m": 3)";
        for (std::size_t number = 0; number < listed.size(); ++number) {
            VERIFY_CLOSE(
                valueOf(loadSheetOf(moving(line, crane(fmt::format(R"("crane_class": "S{}")", number)))),
                        "lambda_code"),
                listed.at(number), 0.003)
        }
        const std::string classes = crane(R"("cycle_class": "U4", "spectrum_class": "Q4")");
        QCOMPARE(valueOf(loadSheetOf(moving(line, classes)), "crane_class"), 3.0);
        QVERIFY(loadSheetOf(moving(line, classes, 1250)).warnings.empty());
        VERIFY_HOLDS(warningsOf(loadSheetOf(moving(line, classes, 2500))), "class S4")
    }

    void aWheelGivesLocalStressAndShear() {
        const Assessment assessment = assessed(projectJson(
            moving(R"("spans_m": [6], "position_m": 3)", crane(R"("crane_class": "S4")"), 2500),
            R"({"type": "under_wheel", "web_thickness_mm": 10, "rail_inertia_mm4": 640000, "shear_area_mm2": 4000})",
            simplified(71, R"(, "shear_category_MPa": 80)")));
        const CalcSheet& sheet = resultOf(assessment).sheet;
        const double local = 80e3 / (3.25 * 40 * 10);
        const double direct = 0.5 * std::cbrt(2) * local * 1.15 / 71;
        const double shear = std::pow(2, -0.6) * std::pow(2, 0.2) * (80e3 / 4000 + 0.4 * local) * 1.15 / 80;
        VERIFY_CLOSE(valueOf(sheet, "utilisation"), direct, 1e-9)
        VERIFY_CLOSE(valueOf(sheet, "combined_utilisation"), std::pow(direct, 3) + std::pow(shear, 5), 1e-7)
        // These crossings are class S4 exactly, so both ways agree.
        VERIFY_CLOSE(valueOf(sheet, "lambda_definition"), valueOf(sheet, "lambda_code"), 1e-9)
    }

    void aShearCurveTakesTheShearForce() {
        const Assessment assessment =
            assessed(projectJson(moving(R"("spans_m": [40], "position_m": 0)"), beamOf(1e8),
                                 snCheck(R"("type": "en1993_1_9_shear", "category_MPa": 80)")));
        VERIFY_CLOSE(resultOf(assessment).largestRange, 120e3 * (40 + 38.8 + 32.8 + 31.6) / 40 / 10000, 1e-7)
    }

    void theShearCheckSaysWhatItLeavesOut() {
        const auto problemsOn = [](const std::string& line) {
            return problemsOf(
                projectJson(moving(line), beamOf(1e8), simplified(80, R"(, "shear_category_MPa": 80)")));
        };
        VERIFY_WARNS(problemsOn(R"("spans_m": [60, 30], "position_m": 60)"), "larger_shear_before_support")
        QVERIFY(
            problemsOn(R"("spans_m": [30, 30], "position_m": 30)").find("[larger_shear_before_support]") ==
            std::string::npos);
        VERIFY_WARNS(problemsOn(R"("spans_m": [20], "position_m": 10)"), "length_outside_code")
        VERIFY_WARNS(
            problemsOn(
                R"("source": "moment_table", "points": [{"position_m": 0, "ordinate": 0}, {"position_m": 5, "ordinate": 2}, {"position_m": 9, "ordinate": 0}])"),
            "shear_not_checked")
    }

    void shearWithoutACutOffCountsBelowIt() {
        const Assessment assessment = assessed(projectJson(
            moving(R"("spans_m": [40], "position_m": 0)"), beamOf(1e8),
            simplified(
                80,
                R"(, "shear_category_MPa": 200, "below_fatigue_limit": "second_slope", "unlimited_below_fatigue_limit": false)")));
        // One large cycle for each of 5×10⁷ lorries.
        VERIFY_CLOSE(valueOf(resultOf(assessment).sheet, "shear_lambda_definition"), std::pow(5e7 / 2e6, 0.2),
                     1e-3)
    }

    void aCranesModelIsTheVehicleWithTheLargestRange() {
        const Assessment assessment = assessed(projectJson(
            moving(
                R"("spans_m": [6], "position_m": 3)",
                R"("vehicles": "custom", "axles": [{"share": 0.5, "load_kN": 80}, {"load_kN": 80, "gap_m": 20}, {"share": 0.5, "load_kN": 120}])"),
            beamOf(1e7), simplified(80)));
        VERIFY_CLOSE(valueOf(resultOf(assessment).sheet, "model_range_MPa"), 120e3 * 1500 / 1e7, 1e-9)
    }

    void theDefinitionGivesTheVerdictOfTheDamageSum() {
        std::mt19937 random(15);
        std::uniform_real_distribution<double> unit(0, 1);
        std::array<int, 2> verdicts{};
        for (int trial = 0; trial < 80; ++trial) {
            const double span = 8 + 70 * unit(random);
            const std::string load =
                moving(fmt::format(R"("spans_m": [{0}, {0}, 30], "position_m": {1})", span,
                                   span * (0.1 + 2 * unit(random))),
                       trial % 2 == 0 ? R"("vehicles": "flm4_local")" : R"("vehicles": "flm3")",
                       std::pow(10, 3.5 + 3 * unit(random)));
            const std::string beam = beamOf(span * 1e6 * (0.6 + 2 * unit(random)));
            const Assessment sum = assessed(
                projectJson(load, beam, snCheck(category(71), R"("gamma_Mf": 1.15, "gamma_Ff": 1.1)")));
            const Assessment check = assessed(
                projectJson(load, beam, simplified(71, R"(, "gamma_Ff": 1.1, "lambda_from": "definition")")));
            const Result& direct = resultOf(sum);
            QCOMPARE(resultOf(check).passes, direct.passes);
            QCOMPARE(valueOf(resultOf(check).sheet, "utilisation") <= 1, direct.passes);
            VERIFY_CLOSE(resultOf(check).damage, direct.damage, 1e-9)
            ++verdicts.at(direct.passes ? 1 : 0);
        }
        QVERIFY(verdicts[0] > 10 && verdicts[1] > 10);
    }

    void namesWhatMakesNoSense() {
        const auto problemsWith = [](const std::string& load) {
            return problemsOf(projectJson(load, beamOf(1e8), simplified(80)));
        };
        const std::string line = R"("spans_m": [30], "position_m": 15)";
        VERIFY_HOLDS(problemsWith(moving(R"("spans_m": [30], "position_m": 31)")),
                     "must lie on the beam, which is 30 m long")
        VERIFY_HOLDS(problemsWith(moving(R"("spans_m": [], "position_m": 0)")), "at least one span")
        VERIFY_HOLDS(
            problemsWith(moving(line, R"("vehicles": "custom", "axles": [{"share": 0.5, "load_kN": 9}])")),
            "add up to 0.5")
        VERIFY_HOLDS(
            problemsWith(moving(
                line, R"("vehicles": "custom", "axles": [{"share": 1, "load_kN": 9}, {"load_kN": 9}])")),
            "axles[1].gap_m")
        VERIFY_HOLDS(
            problemsWith(moving(
                R"("source": "force_table", "points": [{"position_m": 2, "ordinate": 0}, {"position_m": 1, "ordinate": 1}])")),
            "points[1].position_m")
        VERIFY_HOLDS(problemsOf(projectJson(moving(line), R"({"type": "beam", "section_modulus_mm3": 1e8})",
                                            simplified(80, R"(, "shear_category_MPa": 80)"))),
                     "needs a section with a shear area")
    }
};

const bool trafficRegistered = registerTest<TrafficTest>();

} // namespace staylife::test

#include "traffic_test.moc"
