#include "core/solvers/crack_growth/crack_growth.h"
#include "core/solvers/wires/bundle_life.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <numbers>
#include <numeric>
#include <random>

namespace staylife::test {

class WiresTest : public QObject {
    Q_OBJECT

    static constexpr Wire papersWire{
        6.35, 1655, 1.57e26, 7.5, WireCrack::Circumferential, 0.1, {5.72e-11, 2.25}, 3162.3};
    static constexpr const char* bundle =
        R"({"type": "wire_bundle", "wires": 283, "wire_diameter_mm": 6.35, "axial_stress_MPa": 745})";

    static std::string project(const std::string& load, const std::string& more = R"("seed": 1)") {
        return projectJson(load, bundle, R"("type": "wire_fatigue", )" + more);
    }

    static std::vector<double> drawnLives(std::size_t wires, double cov, std::mt19937_64& random) {
        std::normal_distribution<double> normal(1, cov);
        std::vector<double> lives;
        while (lives.size() < wires) {
            if (const double life = normal(random); life > 0) {
                lives.push_back(life);
            }
        }
        return lives;
    }

private slots:
    void theDefaultsAreThePapers() {
        const Result result = resultOf(assessed(project(constantLoad(400))));
        VERIFY_CLOSE(valueOf(result.sheet, "initiation_cycles"), 1.57e26 / (std::pow(400.0, 7) * 20), 1e-12)
        // 283 · (1 − 945/1655) = 121.4.
        QCOMPARE(valueOf(result.sheet, "breaks_to_failure"), 122);
        QCOMPARE(result.lifeCycles, valueOf(result.sheet, "load_sharing_cycles"));
        QVERIFY(result.lifeCycles < valueOf(result.sheet, "order_statistic_cycles"));
        QCOMPARE(problemsOf(project(constantLoad(400))), "");
        QCOMPARE(breaksToFailure(10, 700, 1000), 3U);
    }

    void propagationInAThickWireIsTheClosedFormOfAConstantFactor() {
        Wire wire = papersWire;
        wire.diameter = 1e5;
        const double critical = std::pow(3162.3 / 945, 2) / std::numbers::pi;
        VERIFY_CLOSE(wire.criticalDepth(945), critical, 1e-8)
        const double exact = (std::pow(0.1, -0.125) - std::pow(critical, -0.125)) /
                             (0.125 * 5.72e-11 * std::pow(400 * std::sqrt(std::numbers::pi), 2.25));
        VERIFY_CLOSE(wire.propagationCycles(400, critical), exact, 1e-8)
        wire.crack = WireCrack::AsPrinted;
        VERIFY_CLOSE(wire.propagationCycles(400, critical), exact * std::pow(std::numbers::pi, 1.125), 1e-8)
    }

    void aSpectrumActsAsItDoesOnARod() {
        const Spectrum spectrum{{{450, 10}, {300, 500}, {80, 1e5}}, 1};
        for (const WireCrack crack : {WireCrack::Circumferential, WireCrack::Semicircular}) {
            Wire wire = papersWire;
            wire.crack = crack;
            const WireStresses stresses = WireStresses::of(wire, 745, spectrum);
            const CrackPath path{[&](double depth) { return wire.geometryFactor(depth); }, 0.1,
                                 wire.criticalDepth(970)};
            VERIFY_CLOSE(wire.propagationCycles(stresses.propagationRange, path.finalDepth),
                         growCrack(path, SpectrumGrowthRate(spectrum, {5.72e-11, 2.25})).cyclesToFailure(),
                         1e-8)
            const double damage =
                (10 * std::pow(450, 7.5) + 500 * std::pow(300, 7.5) + 1e5 * std::pow(80, 7.5)) / 1.57e26;
            VERIFY_CLOSE(wire.initiationCycles(stresses.initiationRange), spectrum.totalCycles() / damage,
                         1e-12)
        }
    }

    void theNetSectionEndsTheGrowthOnRequest() {
        const double depth =
            valueOf(resultOf(assessed(project(constantLoad(400), R"("net_section_limit": true)"))).sheet,
                    "critical_depth_mm");
        VERIFY_CLOSE(945 / std::pow(1 - depth / 3.175, 2), 1655, 1e-9)
    }

    void theOrderStatisticAgreesWithDirectSampling() {
        std::mt19937_64 random(11);
        for (const auto& [wires, rank, cov] :
             {std::tuple(7U, 4U, 0.2), {283U, 122U, 0.3}, {50U, 1U, 0.5}, {20U, 20U, 0.1}}) {
            constexpr std::size_t cables = 6000;
            std::vector<double> ranked;
            for (std::size_t cable = 0; cable < cables; ++cable) {
                std::vector<double> lives = drawnLives(wires, cov, random);
                std::ranges::nth_element(lives, lives.begin() + rank - 1);
                ranked.push_back(lives[rank - 1]);
            }
            const WireScatter scatter{wires, cov};
            const double mean = std::accumulate(ranked.begin(), ranked.end(), 0.0) / cables;
            const double variance =
                std::inner_product(ranked.begin(), ranked.end(), ranked.begin(), 0.0) / cables - mean * mean;
            QVERIFY(std::abs(scatter.meanOfRank(rank) - mean) < 4 * std::sqrt(variance / cables));
            const double below =
                LifeDistribution(ranked).failingBefore(scatter.fractileOfRank(rank, 0.05)).probability();
            QVERIFY(std::abs(below - 0.05) < 4 * std::sqrt(0.05 * 0.95 / cables));
        }
        // The shorter of two normal lives lies 1/√π deviations under the mean.
        VERIFY_CLOSE((WireScatter{2, 0.1}.meanOfRank(1)), 1 - 0.1 * std::numbers::inv_sqrtpi, 1e-7)
    }

    void loadSharingAgreesWithDamagingEveryWire() {
        constexpr std::size_t wires = 19;
        constexpr std::size_t cables = 4000;
        std::mt19937_64 random(12);
        for (const RangeSharing sharing : {RangeSharing::Axial, RangeSharing::Bending}) {
            double sum = 0;
            for (std::size_t cable = 0; cable < cables; ++cable) {
                std::vector<double> left = drawnLives(wires, 0.3, random);
                for (double rise = 1; 900 * rise < 1655; rise = wires / static_cast<double>(left.size())) {
                    const double range = sharing == RangeSharing::Axial ? 400 * rise : 400;
                    const double life =
                        papersWire.initiationCycles(range) +
                        papersWire.propagationCycles(range, papersWire.criticalDepth(700 * rise + range / 2));
                    const auto weakest = std::ranges::min_element(left);
                    const double used = *weakest;
                    sum += used * life;
                    left.erase(weakest);
                    std::ranges::for_each(left, [used](double& rest) { rest -= used; });
                }
            }
            const std::vector<double> between =
                livesBetweenBreaks(papersWire, wires, {700, 400, 400, 400}, sharing);
            const BundleSimulation simulation({wires, 0.3}, cables, RandomDraws(3));
            VERIFY_CLOSE(simulation.meanBreakCycles(between).back(), sum / cables, 0.015)
            const std::vector<double> lives = simulation.cableLives(between, {});
            VERIFY_CLOSE(std::accumulate(lives.begin(), lives.end(), 0.0) / cables,
                         simulation.meanBreakCycles(between).back(), 1e-12)
        }
    }

    void theWiresTakeTheClampsBendingStressAndTheMembersTension() {
        const Assessment assessment = assessedExample("pasco-kennewick");
        QCOMPARE(resultOf(assessment, "Basu and Chi", "Mode 29, as published").largestRange,
                 resultOf(assessment, "Parallel wires", "Mode 29, as published").largestRange);
        VERIFY_CLOSE(valueOf(assessment.sheetOf(assessment.project->details[1]), "axial_stress_MPa"), 745,
                     1e-3)
        VERIFY_WARNS(warningsOf(resultOf(assessment, "Basu and Chi", "Mode 29, as published").sheet),
                     "wire_life_extrapolated")
    }

    void aRareLargeRangeDoesNotHideTheExtrapolation() {
        const std::string load =
            R"("type": "histogram", "duration_h": 8766, "bins": [{"range_MPa": 60, "cycles": 1e9}, {"range_MPa": 280, "cycles": 0.01}])";
        VERIFY_WARNS(problemsOf(project(load)), "wire_life_extrapolated")
    }

    void namesWhatMakesNoSense() {
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(400), rodM72, R"("type": "wire_fatigue")")),
                     "whose section is a wire bundle")
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(400),
                                            R"({"type": "wire_bundle", "wires": 7, "wire_diameter_mm": 5})",
                                            R"("type": "wire_fatigue")")),
                     "needs the wires' axial stress")
        VERIFY_HOLDS(problemsOf(project(constantLoad(400), R"("initial_depth_mm": 4)")),
                     "less than the wire's radius")
        VERIFY_WARNS(problemsOf(project(constantLoad(400), R"("geometry": "as_printed")")),
                     "equation_as_printed")
        QCOMPARE(resultOf(assessed(project(constantLoad(1900)))).life, 0);
    }
};

const bool wiresRegistered = registerTest<WiresTest>();

} // namespace staylife::test

#include "wires_test.moc"
