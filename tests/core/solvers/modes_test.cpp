#include "core/solvers/modes/beam_equations.h"
#include "core/solvers/modes/damped_modes.h"
#include "core/solvers/modes/stockbridge.h"
#include "tests/reference/beam_mesh.h"
#include "tests/support/registry.h"

#include <random>

namespace staylife::test {

class ModesTest : public QObject {
    Q_OBJECT

    static constexpr double pi = std::numbers::pi;

    static SegmentedBeam uniform(double length, double tension, double stiffness, double mass,
                                 double spring) {
        return {{{Part::Span, length, stiffness, mass}}, tension, spring, spring};
    }

    static std::array<DamperLaw, 1> dashpot(double coefficient) {
        return {{{[coefficient](std::complex<double> omega) {
            return std::complex<double>(0, coefficient) * omega;
        }}}};
    }

private slots:
    void aPinnedBeamHasSineModesFromBeamToString() {
        for (const double lambda : {0.0, 0.01, 3.0, 400.0, 1e5}) {
            const double tension = 4 * lambda * lambda * 2e11 / 1e8;
            const ModeSeries modes(uniform(1e4, tension, 2e11, 4e-5, 0));
            for (const std::size_t number : {1U, 2U, 7U, 120U}) {
                const Mode& mode = modes[number - 1];
                const double beta = static_cast<double>(number) * pi / 1e4;
                VERIFY_CLOSE(mode.angularFrequency, beta * std::sqrt((tension + 2e11 * beta * beta) / 4e-5),
                             1e-11)
                VERIFY_CLOSE(mode.absoluteIntegral, 2e4 / pi, 1e-5)
                VERIFY_CLOSE(mode.modalMass, 0.2, 1e-5)
                VERIFY_CLOSE(mode.shape(pi / 2 / beta).moment, 2e11 * beta * beta, 1e-5)
                QCOMPARE(MemberMoments(mode.moments).at({}), 0.0);
            }
        }
    }

    void aClampedBeamHasTheTextbookRoots() {
        const ModeSeries modes(uniform(1, 0, 1, 1, rigidSpring));
        std::size_t index = 0;
        for (const double root : {4.7300407, 7.8532046, 10.9956078, 14.1371655}) {
            VERIFY_CLOSE(std::sqrt(modes[index++].angularFrequency), root, 2e-8)
        }
        VERIFY_CLOSE(std::sqrt(modes[299].angularFrequency), 300.5 * pi, 1e-12)
    }

    void randomAnchoragesAndSagAgreeWithFiniteElements() {
        std::mt19937_64 random(7);
        const auto between = [&](double low, double high) {
            return low * std::pow(high / low, std::uniform_real_distribution<double>()(random));
        };
        for (int trial = 0; trial < 10; ++trial) {
            SegmentedBeam beam = anchoredStay();
            beam.segments[0].length = between(50, 1500);
            beam.segments[2].length = between(4e3, 6e4);
            beam.segments.insert(beam.segments.end(),
                                 {{Part::Socket, between(100, 600), 6e12, between(1e-4, 1e-3)},
                                  {Part::Rod, between(50, 900), 8e11, 5e-5}});
            beam.tension = between(2e4, 2e6);
            beam.firstSpring = trial % 3 == 0 ? rigidSpring : between(1e7, 1e10);
            beam.farSpring = trial % 4 == 0 ? 0 : between(1e7, 1e10);
            beam.sagStiffness =
                trial % 2 == 0 ? 0 : between(1, 300) * beam.tension / std::pow(beam.span().length, 3);
            const ModeSeries modes(beam);
            std::size_t index = 0;
            for (const BeamMesh::MeshMode& meshed : BeamMesh(beam, 110).modes(12)) {
                const Mode& mode = modes[index++];
                VERIFY_CLOSE(mode.frequency(), meshed.frequency, 1e-4)
                VERIFY_CLOSE(std::abs(mode.moments.front()), meshed.firstMomentPerAmplitude, 1e-3)
                VERIFY_CLOSE(mode.absoluteIntegral, meshed.absoluteIntegral, 1e-3)
                VERIFY_CLOSE(mode.modalMass, meshed.modalMass, 1e-3)
            }
        }
    }

    void theSagOfAStringFollowsIrvinesEquation() {
        // tan(w/2) = w/2 − (4/λ²)·(w/2)³ for the symmetric modes, with w = ω·l/c. The others keep w = 2πj.
        for (const double irvine : {1.0, 20.0, 4 * pi * pi, 100.0}) {
            SegmentedBeam string = uniform(1, 1, 1e-12, 1, 0);
            string.sagStiffness = irvine;
            const ModeSeries modes(string);
            const bool crossed = irvine > 4 * pi * pi;
            const double half = modes[crossed ? 1 : 0].angularFrequency / 2;
            QVERIFY(std::abs(std::tan(half) - half + 4 / irvine * std::pow(half, 3)) < 1e-6);
            VERIFY_CLOSE(modes[crossed ? 0 : 1].angularFrequency, 2 * pi, 1e-7)
        }
    }

    void sagLeavesTheAntisymmetricModesOfAPinnedCableAlone() {
        SegmentedBeam cable = uniform(1e5, 1e6, 1e11, 5e-5, 0);
        for (const double irvine : {14.0, 71.0}) {
            cable.sagStiffness = irvine * 1e6 / 1e15;
            const ModeSeries modes(cable);
            const Mode& mode = modes[irvine < 40 ? 1 : 0];
            for (const double distance : {2e3, 3e4, 8e4}) {
                VERIFY_CLOSE(mode.shape(distance).deflection, std::sin(2 * pi * distance / 1e5), 1e-5)
            }
            QCOMPARE(mode.antinodes, 2U);
            QCOMPARE(modes[irvine < 40 ? 0 : 1].antinodes, irvine < 40 ? 1U : 3U);
        }
    }

    void aStrongDamperLeavesEveryModeARootOfTheMesh() {
        const SegmentedBeam beam = anchoredStay();
        const ModeSeries modes(beam);
        const DamperSites site(modes, {1200});
        for (const double coefficient : {20.0, 200.0}) {
            const auto roots = BeamMesh(beam, 110, {1200}).dampedRoots({{1200, coefficient}});
            for (std::size_t index = 20; index < 34; ++index) {
                const DampedMode mode = site.damped(index, dashpot(coefficient));
                const double omega = modes[index].angularFrequency * (1 + mode.frequencyShift);
                const auto distance = [&](const BeamMesh::DampedRoot& root) {
                    return std::abs(root.angularFrequency - omega);
                };
                const std::complex<double> nearest = std::ranges::min(roots, {}, distance).angularFrequency;
                QVERIFY(mode.found);
                VERIFY_CLOSE(mode.addedDampingRatio, nearest.imag() / std::abs(nearest), 0.02)
            }
        }
    }

    void noModeIsMissedOrFoundTwice() {
        const ModeSeries modes(anchoredStay());
        for (std::size_t index = 0; index < 150; ++index) {
            QCOMPARE(modes.countBelow(modes[index].frequency() * 1.0001), index + 1);
            int nodes = 0;
            for (int sample = 1; sample < 2000; ++sample) {
                nodes += modes[index].shape(26.5 * (sample - 0.5)).deflection *
                                     modes[index].shape(26.5 * (sample + 0.5)).deflection <
                                 0
                             ? 1
                             : 0;
            }
            QCOMPARE(nodes, static_cast<int>(index));
        }
    }

    void theTensionComesBackFromAFrequency() {
        const SegmentedBeam beam = anchoredStay();
        VERIFY_CLOSE(tensionForFrequency(beam, 4, ModeSeries(beam)[4].frequency()).value_or(0), 500e3, 1e-9)
        VERIFY_CLOSE(tensionForFrequency(uniform(1e5, 0, 1e3, 5e-5, 0), 0, 1).value_or(0), 4 * 5e-5 * 1e10,
                     1e-9)
        QVERIFY(!tensionForFrequency(beam, 0, 0.01));
    }

    void aMovedEndAgreesWithTheClosedFormAndWithASpring() {
        for (const double lambda : {0.0, 0.5, 30.0, 3000.0}) {
            const SegmentedBeam beam = uniform(1e4, 4 * lambda * lambda * 2e3, 2e11, 4e-5, rigidSpring);
            SegmentedBeam jointed = beam;
            jointed.guides = {{37, 0}};
            const BeamShape shape = movedShape(jointed, {20, 0.01});
            for (const double distance : {0.0, 3.0, 1e4}) {
                VERIFY_CLOSE(shape.at(distance).moment,
                             clampBending({1e4, beam.tension, 2e11}, {20, 0.01}, distance).moment, 1e-7)
            }
        }
        SegmentedBeam sprung = uniform(1e4, 0, 2e11, 4e-5, rigidSpring);
        sprung.firstSpring = 5e7;
        VERIFY_CLOSE(movedShape(sprung, {0, 0.01}).at(0).moment, 0.01 / (1 / 5e7 + 1e4 / (4 * 2e11)), 1e-10)
    }

    void aViscousDamperOnAStringFollowsTheUniversalCurve() {
        const SegmentedBeam string = uniform(1e5, 3e6, 1e3, 5e-5, 0);
        const ModeSeries modes(string);
        const double impedance = std::sqrt(3e6 * 5e-5);
        const DamperSites near(modes, {200});
        const DamperSites atTwoPercent(modes, {2000});
        double peak = 0;
        for (int step = -20; step <= 20; ++step) {
            const double eta = std::pow(10, step / 20.0);
            VERIFY_CLOSE(near.damped(2, dashpot(eta * impedance / (3 * pi * 0.002))).addedDampingRatio,
                         0.002 * eta / (1 + eta * eta), 0.01)
            peak = std::max(peak,
                            atTwoPercent.damped(0, dashpot(eta * impedance / (pi * 0.02))).addedDampingRatio);
        }
        VERIFY_CLOSE(peak, 0.511 * 0.02, 0.001)
    }

    void aViscousDamperOnTheRealMemberAgreesWithComplexFiniteElements() {
        for (const double sag : {0.0, 3.0}) {
            SegmentedBeam beam = anchoredStay();
            beam.sagStiffness = sag * beam.tension / std::pow(beam.span().length, 3);
            const ModeSeries modes(beam);
            const DamperSites site(modes, {1300});
            for (const double coefficient : {2.0, 20.0, 400.0}) {
                const auto roots = BeamMesh(beam, 50, {1300}).dampedRoots({{1300, coefficient}});
                for (std::size_t index = 0; index < 10; ++index) {
                    const DampedMode mode = site.damped(index, dashpot(coefficient));
                    const std::complex<double> omega = roots.at(index).angularFrequency;
                    VERIFY_CLOSE(mode.addedDampingRatio, omega.imag() / std::abs(omega), 0.005)
                    // Our amplitude is by energy. A locked damper takes 1.3 of the 53 m out of the mode,
                    // and so raises the largest deflection by up to that share.
                    VERIFY_CLOSE(mode.momentsPerAmplitude.atBearing(End::First),
                                 roots.at(index).firstMomentPerAmplitude, 1.3 / 53)
                }
            }
        }
    }

    void aDamperAtANodeDoesNothing() {
        const SegmentedBeam string = uniform(1e5, 3e6, 1e3, 5e-5, 0);
        const ModeSeries modes(string);
        QVERIFY(DamperSites(modes, {1e4}).damped(9, dashpot(5)).addedDampingRatio < 1e-12);
    }

    void aStockbridgeArmIsAMassWhenSlowAndACantileverAtResonance() {
        const StockbridgeArm arm{150, 2e7, 3e-3, 30, 8, 0.3};
        VERIFY_CLOSE(arm.dynamicStiffness(0.01).real(), -3e-3 * 1e-4, 1e-6)
        const StockbridgeArm pointMass{150, 2e7, 3e-3, 0, 1e-6, 0.01};
        const double omega = std::sqrt(3 * 2e7 / std::pow(150, 3) / 3e-3);
        VERIFY_CLOSE(pointMass.resonances().lower, omega / (2 * pi), 1e-6)
        VERIFY_CLOSE(pointMass.dynamicStiffness(omega).imag(), 3e-3 * omega * omega / 0.01, 1e-5)
    }

    void aLightStockbridgeDamperDissipatesItsImpedancesPower() {
        // Re(Z)·v²/2 against ζ·ω³·M·Y², with Z = s/(iω).
        const SegmentedBeam string = uniform(1e5, 3e6, 1e3, 5e-5, 0);
        const ModeSeries modes(string);
        const StockbridgeArm arm{150, 2e5, 3e-5, 30, 0.08, 0.3};
        const DamperSites site(modes, {1500});
        for (const std::size_t index : {3U, 10U, 29U}) {
            const double omega = modes[index].angularFrequency;
            const double shape = std::sin(static_cast<double>(index + 1) * pi * 0.015);
            VERIFY_CLOSE(site.damped(index, std::array{DamperLaw{[&](std::complex<double> trial) {
                                         return arm.dynamicStiffness(trial);
                                     }}})
                             .addedDampingRatio,
                         arm.dynamicStiffness(omega).imag() * shape * shape / (2 * omega * omega * 2.5),
                         0.005)
        }
    }
};

const bool modesRegistered = registerTest<ModesTest>();

} // namespace staylife::test

#include "modes_test.moc"
