#include "core/solvers/meshing/morph.h"
#include "core/solvers/plates/design_evaluator.h"
#include "tests/reference/calculix_deck.h"
#include "tests/support/registry.h"

#include <numbers>

namespace staylife::test {

class FiniteElementsTest : public QObject {
    Q_OBJECT

    /// A strip of 100 by 40, with elements of very different sizes.
    static Domain strip() {
        return {{Boundary::line({0, 0}, {100, 0}, BoundaryTag::AlongAxis),
                 Boundary::line({100, 0}, {100, 40}, BoundaryTag::End),
                 Boundary::line({100, 40}, {0, 40}, BoundaryTag::Side),
                 Boundary::line({0, 40}, {0, 0}, BoundaryTag::AcrossAxis)},
                {{0, 1, 2, 3}},
                50,
                1,
                {{{30, 0}, 3}}};
    }

    static auto even(double intensity) {
        return [intensity](const Point&) { return intensity; };
    }

    static PlaneSolution solved(const PlaneCase& problem, const Mesh& mesh) {
        return PlaneSolver(problem, mesh).solve(mesh).value_or(PlaneSolution());
    }

    static SolvedPlate opened(const OpenedPlate& plate, const Cut& cut) {
        return solvePlate(plate.model(), cut, 1.3);
    }
    static double bendingPeak(const SolvedPlate& plate) {
        return plate.bending.value_or(SolvedCase()).stresses.edgePeak.stress;
    }

private slots:
    void tensionStiffensAStripLikeABeam() {
        // Without Poisson's effect, a cantilever turns by M·tanh(k·l)/(EI·k), with k² = T/EI.
        const Mesh mesh = freshMesh(strip(), 1);
        const Elasticity material{.poisson = 0};
        const PlaneCase pulled{PlaneElement::Membrane,
                               material,
                               {1},
                               {{BoundaryTag::AcrossAxis, 0}, {BoundaryTag::AlongAxis, 1}},
                               {{BoundaryTag::End, 0, even(1)}}};
        const PlaneSolution stretched = solved(pulled, mesh);
        const double stiffness = material.modulus / 12;
        for (const double reach : {0.5, 3.0}) {
            const double k = reach / 100;
            const PlaneCase bent{
                PlaneElement::Bending,
                material,
                {1},
                {{BoundaryTag::AcrossAxis, 0}, {BoundaryTag::AcrossAxis, 1}, {BoundaryTag::AcrossAxis, 2}},
                {{BoundaryTag::End, 0, even(1)}},
                stretched.asPrestress(stiffness * k * k)};
            VERIFY_CLOSE(solved(bent, mesh).work / 40, std::tanh(reach) / (stiffness * k), 1e-3)
        }
    }

    void thePatchTestsHoldInEveryOrder() {
        for (int order = 2; order <= highestOrder; ++order) {
            const Mesh mesh = freshMesh(strip(), 1, order);
            const std::vector<BoundaryLoad> loads{{BoundaryTag::End, 0, even(7)},
                                                  {BoundaryTag::Side, 1, even(-3)}};
            const PlaneCase membrane{PlaneElement::Membrane,
                                     {},
                                     {2},
                                     {{BoundaryTag::AcrossAxis, 0}, {BoundaryTag::AlongAxis, 1}},
                                     loads};
            const PlaneCase bending{PlaneElement::Bending,
                                    {},
                                    {2},
                                    {{BoundaryTag::AcrossAxis, 0},
                                     {BoundaryTag::AlongAxis, 1},
                                     {BoundaryTag::AlongAxis, 2, true}},
                                    loads};
            for (const auto& [problem, perLoad] : {std::pair(&membrane, 1.0 / 2), {&bending, 6.0 / 4}}) {
                const PlaneSolution solution = solved(*problem, mesh);
                for (std::size_t element = 0; element < mesh.elementCount(); ++element) {
                    const PlaneStress stress = solution.stressAt({element, {0.2, 0.7}});
                    VERIFY_CLOSE(stress.x, 7 * perLoad, 1e-7)
                    VERIFY_CLOSE(stress.y, -3 * perLoad, 1e-7)
                    QVERIFY(std::abs(stress.shear) < 1e-6);
                }
            }
        }
    }

    void thePatchTestHoldsOnCurvedElements() {
        // An even pull all round a disc.
        const Domain quarter{{Boundary::line({0, 0}, {50, 0}, BoundaryTag::AlongAxis),
                              Boundary::arc({}, {50, 50}, 0, std::numbers::pi / 2, BoundaryTag::End),
                              Boundary::line({0, 50}, {0, 0}, BoundaryTag::AcrossAxis)},
                             {{0, 1, 2}},
                             25,
                             1};
        const Mesh mesh = freshMesh(quarter, 1);
        const PlaneCase problem{PlaneElement::Membrane,
                                {},
                                {1},
                                {{BoundaryTag::AcrossAxis, 0}, {BoundaryTag::AlongAxis, 1}},
                                {{BoundaryTag::End, 0, [](const Point& at) { return at.x / 50; }},
                                 {BoundaryTag::End, 1, [](const Point& at) { return at.y / 50; }}}};
        const PlaneSolution solution = solved(problem, mesh);
        for (const Point& point : {Point{5, 5}, {35.3, 35.3}, {49, 9}}) {
            VERIFY_CLOSE(solution.stressAt(mesh.locate(point).value_or(MeshPlace{1U << 30U})).equivalent(), 1,
                         1e-4)
        }
        QVERIFY(!mesh.locate({35.4, 35.4}));
    }

    void aClampedCirclePlateDoesNotLockHoweverThin() {
        // Under a point load P in its middle, w = P·a²/(16π·D) there; shear adds next to nothing at these
        // thicknesses.
        const Domain quarter{{Boundary::line({0, 0}, {1000, 0}, BoundaryTag::AlongAxis),
                              Boundary::arc({}, {1000, 1000}, 0, std::numbers::pi / 2, BoundaryTag::Root),
                              Boundary::line({0, 1000}, {0, 0}, BoundaryTag::AcrossAxis)},
                             {{0, 1, 2}},
                             300,
                             1,
                             {{{0, 0}, 40}}};
        const Mesh mesh = freshMesh(quarter, 1);
        for (const double thickness : {10.0, 1.0, 0.1}) {
            const PlaneCase problem{PlaneElement::Bending,
                                    {},
                                    {thickness},
                                    {{BoundaryTag::AcrossAxis, 0},
                                     {BoundaryTag::AlongAxis, 1},
                                     {BoundaryTag::Root, 0},
                                     {BoundaryTag::Root, 1},
                                     {BoundaryTag::Root, 2}}};
            const auto middle = static_cast<std::size_t>(std::ranges::min_element(mesh.nodes, {}, lengthOf) -
                                                         mesh.nodes.begin());
            std::vector<double> forces(3 * mesh.nodes.size());
            forces[3 * middle + 2] = 0.25;
            Assembly assembly(mesh.connectivity, mesh.triangle().nodeCount(), 3, heldDofs(problem, mesh));
            const auto matrixOf = [&](std::size_t element, std::span<double> matrix) {
                planeStiffness(problem.kind, {}, thickness, mesh, element, matrix);
            };
            const double stiffness = 210000 * std::pow(thickness, 3) / 12 / 0.91;
            VERIFY_CLOSE(assembly.solve(matrixOf, forces).value_or(forces)[3 * middle + 2],
                         1e6 / (16 * std::numbers::pi * stiffness), 0.003)
        }
    }

    void holesHaveTheirKnownFactors() {
        const OpenedPlate wide{20000, 20000, 10};
        VERIFY_CLOSE(opened(wide, ellipticCut({25, 25})).tension.stresses.edgePeak.stress, 3, 2e-4)
        VERIFY_CLOSE(opened(wide, ellipticCut({10, 50})).tension.stresses.edgePeak.stress, 1 + 2 * 5.0, 1e-3)
        VERIFY_CLOSE(opened(wide, roundedCut({25, 25}, 25)).tension.stresses.edgePeak.stress, 3, 2e-4)
        VERIFY_CLOSE(
            opened({20000, 20000, 10, 0.3, -1}, ellipticCut({25, 25})).tension.stresses.edgePeak.stress, 4,
            2e-4)
        VERIFY_CLOSE(opened({800, 200, 10}, ellipticCut({50, 50})).tension.stresses.edgePeak.stress, 4.34,
                     0.002)
    }

    void aRoundHoleInBendingHasReissnersFactor() {
        for (const double poisson : {0.3, 0.1}) {
            VERIFY_CLOSE(bendingPeak(opened({4000, 4000, 0.2, poisson, 0, true}, ellipticCut({25, 25}))),
                         (5 + 3 * poisson) / (3 + poisson), 0.002)
        }
        // Reissner (1945), for a thick plate.
        const double mu = 25 * std::sqrt(10) / 20;
        const double k0 = std::cyl_bessel_k(0, mu);
        const double k2 = std::cyl_bessel_k(2, mu);
        VERIFY_CLOSE(bendingPeak(opened({4000, 4000, 20, 0.3, 0, true}, ellipticCut({25, 25}))),
                     1.5 + (1.5 * 1.3 * k2 - k0) / (1.3 * k2 + 2 * k0), 0.002)
    }

    void theWeldsFactorsGrowAsWilliamsWedgeSays() {
        // With all else twice as large, the 1 mm toe is twice as sharp. Steel over 225° has λ = 0.674, and
        // 0.8 in antiplane shear.
        const NotchFactors small = notchFactorsOf({100, 300, 400, 50});
        const NotchFactors large = notchFactorsOf({200, 600, 800, 100});
        VERIFY_CLOSE(large.membrane / small.membrane, std::pow(2, 0.326), 0.005)
        VERIFY_CLOSE(large.bending / small.bending, std::pow(2, 0.326), 0.01)
        VERIFY_CLOSE(large.shear / small.shear, std::pow(2, 0.2), 0.005)
        const NotchFactors flat = notchFactorsOf({20, 20.2, 100, 100});
        for (const double factor : {flat.membrane, flat.bending, flat.shear}) {
            VERIFY_CLOSE(factor, 1, 0.02)
        }
    }

    void aHangersRodCarriesItsNominalStresses() {
        for (const bool inPlane : {false, true}) {
            HangerPlate plate = examplePlate;
            plate.bendsInPlane = inPlane;
            const PlateModel model = plate.model({});
            const Mesh mesh = freshMesh(model.domain(ovalCut(65, 95, 180), Corner::Rounded), 1);
            const MeshPlace nearEnd = mesh.locate({-478, 40}).value_or(MeshPlace());
            const PlaneCase bending = model.bending.value_or(PlaneCase());
            VERIFY_CLOSE(solved(model.tension, mesh).stressAt(nearEnd).x, 1.0 / (130 * 70), 0.01)
            VERIFY_CLOSE(solved(bending, mesh).stressAt(nearEnd).x,
                         inPlane ? 12.0 * 40 / (70 * 130 * 130 * 130) : 6.0 / (130 * 70 * 70), 0.01)
        }
    }

    void aMorphedMeshGivesWhatAFreshOneGives() {
        const PlateModel model = examplePlate.model({3.6, 2.8, 2});
        DesignEvaluator evaluator(model, ovalCut(65, 95, 180));
        const Cut other = ovalCut(65, 115, 250);
        const DesignPeaks morphed = evaluator.peaksOf(other).value_or(DesignPeaks());
        const SolvedPlate fresh = solvePlate(model, other, 2);
        VERIFY_CLOSE(morphed.tension, fresh.tension.stresses.governing(), 0.01)
        VERIFY_CLOSE(morphed.bending, fresh.bending.value_or(SolvedCase()).stresses.governing(), 0.02)
        QVERIFY(!evaluator.peaksOf(ovalCut(65, 260, 180)));
    }

    void aSplineFollowsItsShape() {
        const CutMeasures circle = measure(CutSpline::through(ellipticCut({30, 30}), true).cut());
        VERIFY_CLOSE(circle.area, std::numbers::pi * 225, 1e-5)
        VERIFY_CLOSE(circle.leastRadius, 30, 0.003)
        QVERIFY(
            measure(CutSpline{{{0, 10}, {30, 10}, {30, 25}, {8, 25}, {8, 3}, {20, 0}}}.cut()).crossesItself);
    }
};

const bool finiteElementsRegistered = registerTest<FiniteElementsTest>();

} // namespace staylife::test

#include "finite_elements_test.moc"
