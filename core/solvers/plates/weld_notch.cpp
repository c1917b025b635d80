#include "core/solvers/plates/weld_notch.h"

#include "core/solvers/meshing/morph.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace staylife {
namespace {

/// A quarter of the section: x runs from the rod's middle through its face at 0 into the plate, and y up from
/// the middle plane.
Domain weldDomain(const WeldSection& weld) {
    using std::numbers::pi;
    constexpr double radius = WeldSection::toeRadius;
    const double surface = weld.plateThickness / 2;
    const double top = weld.rodThickness / 2;
    const double flank = std::atan2(weld.rise(), weld.leg);
    const Point middle{-weld.rodWidth / 2, 0};
    const Point end{weld.leg + 2 * weld.plateThickness, 0};
    const Boundary plateToe = Boundary::arc({weld.leg + radius * std::tan(flank / 2), surface + radius},
                                            {radius, radius}, -pi / 2, -pi / 2 - flank);
    std::vector<Boundary> outline{Boundary::line(middle, end, BoundaryTag::AlongAxis),
                                  Boundary::line(end, {end.x, surface}, BoundaryTag::End),
                                  Boundary::line({end.x, surface}, plateToe.at(0)), plateToe};
    Point from = plateToe.at(1);
    if (const double reach = radius * std::tan((pi / 2 - flank) / 2);
        surface + weld.rise() + 2 * reach < top) {
        const Boundary rodToe =
            Boundary::arc({radius, surface + weld.rise() + reach}, {radius, radius}, -pi / 2 - flank, -pi);
        outline.insert(outline.end(), {Boundary::line(from, rodToe.at(0)), rodToe});
        from = rodToe.at(1);
    }
    outline.insert(outline.end(), {Boundary::line(from, {0, top}), Boundary::line({0, top}, {middle.x, top}),
                                   Boundary::line({middle.x, top}, middle, BoundaryTag::AcrossAxis)});
    std::vector<std::size_t> all(outline.size());
    std::iota(all.begin(), all.end(), 0);
    return {outline, {all}, weld.rodThickness / 2, radius / 5};
}

} // namespace

double WeldSection::rise() const {
    return std::min(leg, (rodThickness - plateThickness) / 2);
}

PlaneStress NotchFactors::atNotch(const PlaneStress& nominal, bool isBending, double poisson) const {
    const double across = (isBending ? bending : membrane) * nominal.y;
    return {nominal.x + poisson * (across - nominal.y), across, shear * nominal.shear};
}

NotchFactors notchFactorsOf(const WeldSection& weld, double fineness) {
    const Mesh mesh = freshMesh(weldDomain(weld), fineness);
    const auto peakOf = [&mesh](const PlaneCase& problem) {
        const std::optional<PlaneSolution> solution = PlaneSolver(problem, mesh).solve(mesh);
        if (!solution) {
            throw MeshFault("the weld's equations have no solution");
        }
        return std::abs(
            std::ranges::max(solution->rimStresses(BoundaryTag::Notch), {}, [](const BoundaryStress& one) {
                return std::abs(one.stress);
            }).stress);
    };
    const Elasticity steel{.poisson = weld.poisson};
    const BoundaryLoad even{BoundaryTag::End, 0, [](const Point&) { return 1.0; }};
    const BoundaryLoad linear{BoundaryTag::End, 0,
                              [&weld](const Point& at) { return 2 * at.y / weld.plateThickness; }};
    return {
        peakOf({PlaneElement::Membrane,
                steel.inPlaneStrain(),
                {1},
                {{BoundaryTag::AcrossAxis, 0}, {BoundaryTag::AlongAxis, 1}},
                {even}}),
        peakOf(
            {PlaneElement::Membrane,
             steel.inPlaneStrain(),
             {1},
             {{BoundaryTag::AcrossAxis, 0}, {BoundaryTag::AlongAxis, 0}, {BoundaryTag::AcrossAxis, 1, true}},
             {linear}}),
        peakOf({PlaneElement::Antiplane, steel, {1}, {{BoundaryTag::AcrossAxis, 0}}, {even}})};
}

} // namespace staylife
