#include "core/solvers/statics/clamp_bending.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <boost/multiprecision/cpp_bin_float.hpp>

#include <numbers>

namespace staylife::test {

class ClampBendingTest : public QObject {
    Q_OBJECT

    /// Fifty digits and a wide exponent let the paper's formulas be used as printed.
    using Wide = boost::multiprecision::cpp_bin_float_50;

    static TensionedBeam unitBeam(double lambda) { return {1, 4 * lambda * lambda, 1}; }

    static BendingState printedForShift(const Wide& l, const Wide& xi) {
        const Wide w = -(-l * (1 + xi) * cosh(l) + sinh(l) + sinh(l * xi)) / (2 * l * cosh(l) - 2 * sinh(l));
        const Wide m = 2 * l * l * sinh(l * xi) / (l * cosh(l) - sinh(l));
        return {static_cast<double>(w), static_cast<double>(m)};
    }

    static BendingState printedForRotation(const Wide& l, const Wide& xi) {
        const Wide csch = 1 / sinh(l);
        const Wide below = l * cosh(l) * csch - 1;
        const Wide w = csch *
                       (-2 * cosh(l) + 2 * cosh(l * xi) +
                        l * (1 - xi + (1 + xi) * cosh(2 * l) - 2 * cosh(l + l * xi)) * csch) /
                       (8 * l * below);
        const Wide m = l * csch * (-cosh(l * xi) + l * cosh(l + l * xi) * csch) / below;
        return {static_cast<double>(w), static_cast<double>(m)};
    }

    static std::string movement(const std::string& amplitudes) {
        return R"("type": "end_movement", "frequency_Hz": 0.1, )" + amplitudes;
    }

private slots:
    void withoutTensionItIsTheTextbookBeam() {
        for (const double xi : {-1.0, -0.3, 0.5, 1.0}) {
            const BendingState shifted = clampBending(unitBeam(0), {.shift = 1}, (1 - xi) / 2);
            const BendingState turned = clampBending(unitBeam(0), {.rotation = 1}, (1 - xi) / 2);
            QCOMPARE(shifted.deflection, (2 - xi) * (1 + xi) * (1 + xi) / 4);
            QCOMPARE(shifted.moment, 6 * xi);
            QCOMPARE(turned.deflection, (1 - xi) * (1 + xi) * (1 + xi) / 8);
            QCOMPARE(turned.moment, 1 + 3 * xi);
        }
    }

    void agreesWithThePrintedFormulasInWideArithmetic() {
        for (const double lambda : {1e-6, 1e-3, 0.3, 0.999999, 1.000001, 5.0, 40.0, 355.0, 2683.0, 1e5}) {
            const double near = std::min(0.2, 0.5 / lambda);
            for (const double distance : {0.0, near, 0.35, 0.5, 1 - near, 1.0}) {
                const Wide xi = 1 - 2 * Wide(distance);
                const std::array cases{std::pair(ClampMovement{1, 0}, printedForShift(lambda, xi)),
                                       std::pair(ClampMovement{0, 1}, printedForRotation(lambda, xi))};
                for (const auto& [moved, printed] : cases) {
                    const BendingState state = clampBending(unitBeam(lambda), moved, distance);
                    const double largestDeflection = moved.shift + moved.rotation / (7 + 2 * lambda);
                    QVERIFY(std::abs(state.deflection - printed.deflection) < 1e-11 * largestDeflection);
                    QVERIFY(std::abs(state.moment - printed.moment) < 1e-12 * (4 + 2 * lambda));
                }
            }
        }
    }

    void tendsToTheAsymptotes() {
        VERIFY_CLOSE(clampFactors(1e5).shift, 2 * (1 + 1e5), 2e-10)
        VERIFY_CLOSE(clampFactors(1e5).rotation, 1 + 2e5, 2e-10)
    }

    void theMomentLoadsTheDetailWithTwiceItsAmplitude() {
        // Without tension M = 6·EJ·δ/l² + 4·EJ·θ/l = 0.24 + 0.8 kNm.
        const std::string both = movement(R"("displacement_mm": 20, "rotation_rad": 0.01)");
        const Assessment beam =
            assessed(projectJson(both, R"({"type": "beam", "section_modulus_mm3": 20000})",
                                 snCheck(category(50)), memberWithLambda(0)));
        QCOMPARE(valueOf(sheetNamed(beam, "L"), "clamp_moment_kNm"), 1.04);
        QCOMPARE(valueOf(sheetNamed(beam, "L"), "clamp_stress_MPa"), 1.04e6 / 2e11 * 210000 * 50);
        QCOMPARE(resultOf(beam).largestRange, 104.0);
        const Assessment rod =
            assessed(projectJson(both, rodM72, snCheck(category(50)), memberWithLambda(0)));
        QCOMPARE(resultOf(rod).largestRange,
                 2.08e6 * 32 / (std::numbers::pi * std::pow(72 - 0.938194 * 4, 3)));
    }

    void theDiagramsShowThePeakOfALongStay() {
        const Assessment stay = assessed(projectJson(movement(R"("rotation_rad": 0.001)"), rodM72,
                                                     snCheck(category(50)), memberWithLambda(1000)));
        const std::vector<Point>& moments = sheetNamed(stay, "L").charts.at(0).series.at(0).points;
        VERIFY_CLOSE(moments.at(0).y, 2e11 * 0.001 / 1e4 * 2001, 1e-6)
        QVERIFY(moments.at(1).y > 0.8 * moments.at(0).y);
    }

    void namesWhatMakesNoSense() {
        const auto problems = [](const std::string& load, const char* section, const std::string& member) {
            return problemsOf(projectJson(load, section, snCheck(category(50)), member));
        };
        const std::string shift = movement(R"("displacement_mm": 20)");
        VERIFY_HOLDS(problems(shift, rodM72, ""), "has no member")
        VERIFY_HOLDS(problems(shift, rodM72, memberWithLambda(5, R"("ends": "pinned")")),
                     "that end is pinned")
        VERIFY_HOLDS(problems(shift, nominal, memberWithLambda(5)), "cannot turn the bending moment")
        VERIFY_HOLDS(problems(movement(R"("rotation_rad": 0)"), rodM72, memberWithLambda(5)),
                     "a displacement, a rotation or both")
        VERIFY_HOLDS(
            problems(
                shift, rodM72,
                QString::fromStdString(memberWithLambda(5)).replace("kN\": 200", "kN\": -200").toStdString()),
            "compression")
        VERIFY_WARNS(problems(shift, rodM72, memberWithLambda(5, R"("breaking_force_kN": 440)")),
                     "tension_above_test_level")
        QVERIFY(problems(shift, rodM72, memberWithLambda(5, R"("breaking_force_kN": 450)"))
                    .find("[tension_above_test_level]") == std::string::npos);
        VERIFY_WARNS(problems(movement(R"("displacement_mm": 20, "rotation_rad": -0.0003)"), rodM72,
                              memberWithLambda(5)),
                     "far_end_carries_more")
        VERIFY_WARNS(problems(R"("type": "end_movement", "frequency_Hz": 3, "displacement_mm": 20)", rodM72,
                              memberWithLambda(5)),
                     "end_movement_near_resonance")
    }
};

const bool clampBendingRegistered = registerTest<ClampBendingTest>();

} // namespace staylife::test

#include "clamp_bending_test.moc"
