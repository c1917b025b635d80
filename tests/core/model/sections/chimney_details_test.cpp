#include "core/solvers/statics/flange_bolt.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <Eigen/Core>
#include <fmt/core.h>

#include <numbers>

namespace staylife::test {

class ChimneyDetailsTest : public QObject {
    Q_OBJECT

    /// 50 m high, at 1 Hz, with 400 kg/m.
    static std::string stack(const std::string& section, double amplitude = 100,
                             const std::string& shell = "",
                             const std::string& check = snCheck(category(50))) {
        return projectJson(
            fmt::format(R"("type": "vibration", "mode": 1, "amplitude_mm": {})", amplitude),
            "{" + section + "}", check,
            R"("member": {"type": "chimney", "height_m": 50, "diameter_mm": 1600, "mass_kg_m": 400, "frequency_Hz": 1)" +
                shell + "}");
    }

    /// In Nmm, for an amplitude of 100 mm, by slices.
    static double
    momentAt(double level, const std::function<double(double)>& massAt = [](double) { return 400.0; }) {
        double moment = 0;
        for (int slice = 0; slice < 50000; ++slice) {
            const double z = (slice + 0.5) / 1000;
            moment +=
                massAt(z) * std::pow(2 * std::numbers::pi, 2) * 0.1 * z * z / 2500 * std::max(0.0, z - level);
        }
        return moment;
    }

    static double rangeOf(const std::string& json) { return resultOf(assessed(json)).largestRange; }

    static std::string flange(double preload, double thickness = 50) {
        return fmt::format(
            R"("type": "flange_bolt", "height_m": 10, "count": 40, "thread": "M30", "grade": "10.9", "preload_kN": {},
                              "edge_distance_mm": 60, "shell_distance_mm": 40, "flange_thickness_mm": {})",
            preload, thickness);
    }

private slots:
    void theFlangeGivesTheWorkedFigure() {
        const FlangeBolt bolt{1680, 1, 0.63889, 0.2};
        VERIFY_CLOSE(bolt.force(750), 1856.2, 3e-5)
        for (const double corner : {bolt.openingTension(), bolt.openTension()}) {
            VERIFY_CLOSE(bolt.force(corner * (1 - 1e-9)), bolt.force(corner * (1 + 1e-9)), 1e-8)
        }
    }

    void aFlangesBoltFollowsItsStage() {
        const double tension = 4 * momentAt(10) / (40 * 1600);
        VERIFY_CLOSE(rangeOf(stack(flange(300))), 0.2 * tension / 560.6, 1e-4)
        VERIFY_CLOSE(rangeOf(stack(flange(20))), (82.0 / 42 * tension - 20e3) / 560.6, 1e-4)
        VERIFY_WARNS(problemsOf(stack(flange(300), 3000)), "bolt_yields")
        VERIFY_WARNS(problemsOf(stack(flange(300, 30))), "flange_too_thin")
    }

    void aSteppedShellHasItsMassAndItsSections() {
        const std::string shell =
            R"(, "shell": [{"from_m": 0, "thickness_mm": 14}, {"from_m": 20, "thickness_mm": 8}])";
        const auto massAt = [](double z) {
            return 400 + (z < 20 ? 7850e-6 * std::numbers::pi * (1586 * 14 - 1592 * 8) : 0);
        };
        const auto modulus = [](double thickness) {
            return std::numbers::pi / 64 * (std::pow(1600, 4) - std::pow(1600 - 2 * thickness, 4)) / 800;
        };
        VERIFY_CLOSE(rangeOf(stack(R"("type": "chimney_shell", "height_m": 5)", 100, shell)),
                     2 * momentAt(5, massAt) / modulus(14), 1e-6)
        VERIFY_CLOSE(rangeOf(stack(R"("type": "chimney_shell", "height_m": 20)", 100, shell)),
                     2 * momentAt(20, massAt) / modulus(8), 1e-6)
    }

    void aManholeWeakensTheRing() {
        const double half = std::asin(300.0 / 794);
        const Eigen::ArrayXd angles =
            half + (std::numbers::pi - half) * (Eigen::ArrayXd::LinSpaced(2000, 0, 1999) + 0.5) / 2000;
        const double strip = 2 * 794 * 12 * (std::numbers::pi - half) / 2000;
        const double edge = 794 * std::cos(half);
        const double centroid = (strip * 794 * angles.cos().sum() + 1800 * edge) / (2000 * strip + 1800);
        const double along =
            strip * (794 * angles.cos() - centroid).square().sum() + 1800 * std::pow(edge - centroid, 2);
        const double across = strip * (794 * angles.sin()).square().sum() + 1800 * 300 * 300;
        const Eigen::ArrayXd swings = Eigen::ArrayXd::LinSpaced(901, 0, std::numbers::pi / 2);
        const double worst =
            (swings.cos() * (edge - centroid) / along + swings.sin() * 300 / across).maxCoeff();
        VERIFY_CLOSE(
            rangeOf(
                stack(R"("type": "chimney_shell", "height_m": 0, "thickness_mm": 12, "opening_width_mm": 600,
                                      "reinforcement_area_mm2": 900, "stress_concentration": 2.5)")),
            2.5 * 2 * momentAt(0) * worst, 1e-4)
    }

    void aFlangeThatIsAboutToOpenHasLittleMargin() {
        // It opens at 0.4 of the preload, which is 2 % above this tension.
        const double tension = 4 * momentAt(10) * 4 / (40 * 1600);
        const Assessment assessment =
            assessed(stack(flange(tension / 400 * 1.02), 400, "",
                           snCheck(category(0.2 * tension / 560.6 / std::cbrt(0.4) * 1.15))));
        QVERIFY(std::isinf(resultOf(assessment).life));
        VERIFY_HOLDS(resultOf(assessment).sheet.warnings.back().text, "little margin")
    }

    void boltsAndStiffenersShareTheMomentOnTheirCircle() {
        const double squares =
            (950 * Eigen::ArrayXd::LinSpaced(28, 0, 2 * std::numbers::pi * 27 / 28).cos()).square().sum();
        const double force = momentAt(0) * 950 / squares;
        const std::string circle = R"("height_m": 0, "count": 28, "circle_radius_mm": 950, )";
        const std::string bolts = circle + R"("type": "anchor_bolts", "thread": "M60")";
        VERIFY_CLOSE(rangeOf(stack(bolts)), 2 * force / 2362, 1e-4)
        VERIFY_CLOSE(rangeOf(stack(bolts + R"(, "compression": "past_detail")")), force / 2362, 1e-4)
        VERIFY_CLOSE(valueOf(sheetNamed(assessed(stack(bolts)), "C"), "size_factor"), std::pow(0.5, 0.25),
                     1e-12)
        QVERIFY(std::isfinite(
            resultOf(
                assessed(stack(bolts, 300, "", R"("type": "crack_growth", "geometry": "thread_tension")")))
                .life));
        const std::string weld = circle + R"("type": "stiffener_weld", "weld_length_mm": 220, )";
        VERIFY_CLOSE(rangeOf(stack(weld + R"("crack_at": "root", "throat_mm": 7)")), 2 * force / (14 * 220),
                     1e-6)
        VERIFY_CLOSE(rangeOf(stack(weld + R"("crack_at": "toe", "thickness_mm": 10)")), 2 * force / 2200,
                     1e-6)
    }

    void theExecutionClassesAreThoseOfTheTable() {
        using enum ConsequenceClass;
        using enum ServiceCategory;
        std::string classes;
        for (const ProductionCategory production : {ProductionCategory::PC1, ProductionCategory::PC2}) {
            for (const auto& [consequence, service] :
                 {std::pair(CC1, SC1), {CC1, SC2}, {CC2, SC1}, {CC2, SC2}, {CC3, SC1}, {CC3, SC2}}) {
                const int number = executionClassOf(consequence, service, production);
                classes += fmt::format("{}{} ", number, weldQualityOf(number));
            }
        }
        QCOMPARE(classes, "1D 2C 2C 3B 3B 3B 2C 2C 2C 3B 3B 4B+ ");
    }

    void namesWhatMakesNoSense() {
        VERIFY_HOLDS(problemsOf(stack(R"("type": "chimney_shell", "height_m": 50, "thickness_mm": 9)")),
                     "below the chimney's top")
        VERIFY_HOLDS(problemsOf(stack(R"("type": "chimney_shell", "height_m": 5)")),
                     "has no table of its shell")
        VERIFY_HOLDS(problemsOf(stack(flange(300), 100, R"(, "shell": [{"from_m": 0, "thickness_mm": 20}])")),
                     "steel alone")
        VERIFY_HOLDS(problemsOf(projectJson(constantLoad(9), "{" + flange(300) + "}", snCheck(category(50)),
                                            hovenringMember())),
                     "the member is not a chimney")
    }
};

const bool chimneyDetailsRegistered = registerTest<ChimneyDetailsTest>();

} // namespace staylife::test

#include "chimney_details_test.moc"
