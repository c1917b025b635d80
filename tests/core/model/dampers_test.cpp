#include "tests/reference/beam_mesh.h"
#include "tests/support/registry.h"
#include "tests/support/stays.h"

#include <fmt/format.h>
#include <random>

namespace staylife::test {

class DampersTest : public QObject {
    Q_OBJECT

    /// A guide and a dashpot at the deck, and one more damper at the pylon.
    static std::string randomStay(unsigned seed, std::vector<BeamMesh::MeshDamper>& dampers) {
        std::mt19937 engine(seed);
        const auto between = [&](double low, double high) {
            return low * std::pow(high / low, static_cast<double>(engine()) / std::mt19937::max());
        };
        const double length = between(60, 200);
        const double tension = between(1500, 5000);
        const double mass = between(30, 80);
        const double stiffness = between(300, 3000);
        const double guide = length * between(0.005, 0.01);
        const double near = length * between(0.018, 0.025);
        const double far = length * between(0.015, 0.025);
        const double spring = tension / near;
        const double guideSpring = spring * between(1, 20);
        const double coefficient = between(20, 300);
        const double support = spring * between(2, 20);
        const double own = spring * between(0.05, 0.5);
        const double other = between(0.3, 2);
        dampers = {{0, coefficient, own, support},
                   seed % 2 == 0 ? BeamMesh::MeshDamper{0, 0, other * spring * std::complex(1.0, 0.4)}
                                 : BeamMesh::MeshDamper{0, other * coefficient}};
        const std::string second =
            seed % 2 == 0
                ? fmt::format(R"("type": "rubber", "stiffness_kN_m": {}, "loss_factor": 0.4)", other * spring)
                : fmt::format(R"("type": "viscous", "coefficient_kNs_m": {})", other * coefficient);
        return versionTwo(fmt::format(
            R"("member": {{"type": "cable", "length_m": {}, "diameter_mm": 200, "mass_kg_m": {}, "tension_kN": {}, "bending_stiffness_kNm2": {},
            "guides": [{{"position_m": {}, "stiffness_kN_m": {}}}], "dampers": [{{"type": "viscous", "position_m": {}, "coefficient_kNs_m": {}, "stiffness_kN_m": {},
            "support_stiffness_kN_m": {}}}, {{"position_m": {}, "end": "far", {}}}]}})",
            length, mass, tension, stiffness, guide, guideSpring, near, coefficient, own, support, far,
            second));
    }

private slots:
    void severalDampersAndGuidesAgreeWithComplexFiniteElements() {
        for (unsigned seed = 1; seed <= 6; ++seed) {
            std::vector<BeamMesh::MeshDamper> dampers;
            const std::unique_ptr<Project> project = projectFrom(randomStay(seed, dampers));
            const MemberProperties member = memberOf(*project);
            std::vector<double> nodes;
            for (BeamMesh::MeshDamper& damper : dampers) {
                damper.distance = member.damping.dampers()[nodes.size()].distance.value_or(0);
                nodes.push_back(damper.distance);
            }
            const auto roots = BeamMesh(member.beam, 24, nodes).dampedRoots(dampers);
            for (std::size_t index = 0; index < 5; ++index) {
                const DampedMode& mode = member.damping.mode(index);
                const BeamMesh::DampedRoot& root = roots.at(index);
                VERIFY_CLOSE(mode.addedDampingRatio,
                             root.angularFrequency.imag() / std::abs(root.angularFrequency), 0.005)
                VERIFY_CLOSE((*member.modes)[index].angularFrequency * (1 + mode.frequencyShift),
                             std::abs(root.angularFrequency), 1e-4)
                // Our amplitude is by energy, and the mesh's is the peak. The dampers take up to 5 % of the
                // length out of the mode, which changes their ratio by up to half of that.
                const MemberMoments& moments = mode.momentsPerAmplitude;
                VERIFY_CLOSE(moments.atBearing(End::First), root.firstMomentPerAmplitude, 0.025)
                VERIFY_CLOSE(moments.atStation(firstGuideStation), root.guideMoments.front(), 0.025)
                for (std::size_t one = 0; one < dampers.size(); ++one) {
                    VERIFY_CLOSE(moments.atStation(firstDamperStation + one), root.damperMoments[one], 0.025)
                    VERIFY_CLOSE(mode.actions.at(one).stroke, root.strokes[one], 0.025)
                }
            }
        }
    }

    void guidesInTheSpanAgreeWithFiniteElements() {
        SegmentedBeam beam = anchoredStay();
        beam.sagStiffness = 3 * beam.tension / std::pow(beam.span().length, 3);
        beam.guides = {{31000, 20}, {1500, rigidSpring}, {51000, 3000}};
        const ModeSeries modes(beam);
        std::size_t index = 0;
        for (const BeamMesh::MeshMode& meshed : BeamMesh(beam, 60).modes(12)) {
            VERIFY_CLOSE(modes[index].frequency(), meshed.frequency, 1e-4)
            VERIFY_CLOSE(std::abs(modes[index++].moments.front()), meshed.firstMomentPerAmplitude, 0.003)
        }
    }

    void eachKindReachesItsBestDampingOnATautString() {
        // With a/L = 0.002 the asymptotic forms hold, and T/a = 15,000 kN/m.
        const auto best = [](const std::string& damper) {
            const std::unique_ptr<Project> project =
                projectFrom(versionTwo(tautString(R"(, "dampers": [{"position_m": 0.2, )" + damper + "}]")));
            const MemberProperties member = memberOf(*project);
            const auto ratioWith = [&](double size) {
                return member.damping.resized(size).mode(0, Swing::Large).addedDampingRatio;
            };
            return sizeDamper(ratioWith, member.damping.dampers().front().damper->sizeRange(member), infinity)
                       .best.life /
                   0.002;
        };
        const std::string viscous = R"("type": "viscous", "coefficient_kNs_m": 1)";
        VERIFY_CLOSE(best(viscous), 0.5, 0.01)
        VERIFY_CLOSE(best(viscous + R"(, "support_stiffness_kN_m": 45000)"), 0.5 * 3 / (1 + 3), 0.01)
        VERIFY_CLOSE(best(viscous + R"(, "stiffness_kN_m": 7500)"), 0.5 / (1 + 0.5), 0.01)
        VERIFY_CLOSE(best(R"("type": "rubber", "stiffness_kN_m": 1, "loss_factor": 0.4)"),
                     0.5 * 0.4 / (1 + std::hypot(1, 0.4)), 0.01)
        VERIFY_CLOSE(best(R"("type": "friction", "friction_force_kN": 1)"), 0.5, 0.01)
    }

    void aFrictionDamperHasTheStrokeThatTheAmplitudeGivesIt() {
        for (const double force : {1.0, 4.0, 7.0}) {
            const std::unique_ptr<Project> project = projectFrom(versionTwo(tautString(fmt::format(
                R"(, "dampers": [{{"type": "friction", "position_m": 0.5, "friction_force_kN": {}}}])",
                force))));
            const Damping damping = memberOf(*project).damping;
            // The free stroke is the hypotenuse of the real one and the deflection under the friction force.
            const double free = 80 * pi * 0.005;
            const double held = std::min(1.0, 4 * force / pi * 500 / 3000 / free);
            QVERIFY(std::abs(damping.mode(0, Swing::Large).addedDampingRatio / 0.005 -
                             held * std::sqrt(1 - held * held)) < 0.01);
            QVERIFY(damping.mode(0).addedDampingRatio < 1e-9);
            VERIFY_CLOSE(damping.mode(0).frequencyShift, 100 / 99.5 - 1, 0.01)
        }
    }

    void everyModeIsFoundWhereADashpotMatchesTheImpedance() {
        // Near c = 2·√(T·m) one root leaves for the short piece, and its neighbours are heavily damped.
        const std::unique_ptr<Project> project = changedExample("strand-stay", {});
        const Damping damping = memberOf(*project).damping;
        for (int step = 0; step < 80; ++step) {
            const Damping tried = damping.resized(15 + step * 0.5);
            for (std::size_t index = 15; index < 40; ++index) {
                QVERIFY2(tried.mode(index).found, qPrintable(QString("%1, %2").arg(step).arg(index)));
            }
        }
    }

    void separateRangesOfSizesAreAllFound() {
        const auto life = [](double size) { return (size > 2 && size < 4) || size > 50 ? 2.0 : 0.0; };
        const SizeRange range{0.1, 1000};
        const std::vector<SizeWindow> windows = passingWindows(life, sizeDamper(life, range, 1), range, 1);
        QCOMPARE(windows.size(), 2U);
        QCOMPARE(windows.front().least, 2.01);
        QCOMPARE(windows.front().most, 3.99);
        QCOMPARE(windows.back().least, 50.1);
        QVERIFY(!windows.front().isOpen && windows.back().isOpen);
    }

    void aTunedMassOnAChimneyFollowsTheTwoMassOscillator() {
        // With this tuning the quartic has a double root, whose damping ratio is √μ/2.
        constexpr double ratio = 0.02;
        const auto project = [](double frequency, double damping) {
            return versionTwo(fmt::format(
                R"("member": {{"type": "chimney", "height_m": 50, "diameter_mm": 1500, "mass_kg_m": 300, "frequency_Hz": 0.6, "dampers": [
                {{"type": "tuned_mass", "position_m": 50, "mass_kg": 60, "frequency_Hz": {}, "damping_ratio": {}}}]}})",
                frequency, damping));
        };
        const auto added = [&](double frequency, double damping) {
            return memberOf(*projectFrom(project(frequency, damping))).damping.mode(0).addedDampingRatio;
        };
        const double frequency = 0.6 / (1 + ratio);
        const double damping = std::sqrt(ratio / (1 + ratio));
        VERIFY_CLOSE(added(frequency, damping * (1 - 1e-6)), std::sqrt(ratio) / 2, 1e-3)
        for (const double off : {0.97, 1.03}) {
            QVERIFY(added(off * frequency, damping) < 0.9 * std::sqrt(ratio) / 2);
        }
        // With less, both halves have the same damping ratio.
        VERIFY_CLOSE(added(frequency, 0.02), 0.02 * std::sqrt((1 + ratio) / (4 + ratio)), 1e-3)
        const Assessment assessment = assessed(project(0.5, 0.1));
        VERIFY_CLOSE(valueOf(sheetNamed(assessment, "Tuned mass 1"), "optimum_frequency_Hz"), frequency, 1e-9)
        VERIFY_CLOSE(valueOf(sheetNamed(assessment, "Tuned mass 1"), "optimum_damping_ratio"), damping, 1e-9)
    }

    void aTunedMassOnAHangerLeavesTheLessDampedHalf() {
        const std::unique_ptr<Project> project = projectFrom(
            versionTwo(R"("member": {"type": "hanger", "length_m": 21, "diameter_mm": 100, "tension_kN": 900,
            "dampers": [{"type": "tuned_mass", "position_m": 8, "mass_kg": 15, "frequency_Hz": 3.5, "damping_ratio": 0.06}]})"));
        const MemberProperties member = memberOf(*project);
        const double omega = 2 * pi * 3.5;
        const auto roots =
            BeamMesh(member.beam, 24, {8000})
                .dampedRoots({{8000, 2 * 0.06 * omega * 0.015, 0.015 * omega * omega, 0, 0.015}});
        const auto ratioOf = [&](std::size_t index) {
            return roots.at(index).angularFrequency.imag() / std::abs(roots.at(index).angularFrequency);
        };
        VERIFY_CLOSE(member.damping.mode(0).addedDampingRatio, std::min(ratioOf(0), ratioOf(1)), 0.002)
        VERIFY_CLOSE(member.damping.mode(1).addedDampingRatio, ratioOf(2), 0.002)
    }

    void aSupplierGetsTheOptimumTheForceAndTheStroke() {
        const Assessment assessment = assessed(versionTwo(
            tautString(
                R"(, "log_decrement": 0.001, "dampers": [{"type": "viscous", "position_m": 1, "end": "far", "coefficient_kNs_m": 100}])") +
            R"(, "loads": [{"name": "Seen", "type": "vibration", "mode": 2, "amplitude_mm": 50}])"));
        const CalcSheet& sheet = sheetNamed(assessment, "Viscous damper 1");
        const double optimum = std::sqrt(3e6 * 50) / (pi * 0.01) / 1000;
        const double stroke = 50 * std::sin(2 * pi * 0.01) / std::hypot(1, 2 * 100 / optimum);
        VERIFY_CLOSE(valueOf(sheet, "optimum_size"), optimum, 0.02)
        VERIFY_CLOSE(valueOf(sheet, "max_stroke_mm"), stroke, 0.01)
        VERIFY_CLOSE(valueOf(sheet, "max_force_kN"), 100 * 4 * pi * tautStringFrequency * stroke / 1000,
                     0.015)
    }

    void theFewestTypesServeEveryWindow() {
        const std::vector<SizeWindow> windows{{10, 40}, {0, 100}, {25, 90}, {100, 400}, {60, 300}, {11, 12}};
        const std::vector<DamperGroup> groups = groupDampers(windows);
        QCOMPARE(groups.size(), 3U);
        std::size_t served = 0;
        for (const DamperGroup& group : groups) {
            for (const std::size_t member : group.members) {
                QVERIFY(group.size > windows[member].least && group.size < windows[member].most);
                ++served;
            }
        }
        QCOMPARE(served, 5U);
    }
};

const bool dampersRegistered = registerTest<DampersTest>();

} // namespace staylife::test

#include "dampers_test.moc"
