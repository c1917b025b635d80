#include "core/solvers/plates/plate_stresses.h"

#include "core/solvers/meshing/morph.h"

#include <tbb/parallel_invoke.h>

#include <algorithm>

namespace staylife {
namespace {

BoundaryStress peakOf(std::span<const BoundaryStress> some) {
    const BoundaryStress peak =
        std::ranges::max(some, {}, [](const BoundaryStress& one) { return std::abs(one.stress); });
    return {peak.at, std::abs(peak.stress)};
}

void findToePeak(const WeldLine& weld, const PlaneSolution& solution, CaseStresses& stresses) {
    const bool bends = solution.problem->kind == PlaneElement::Bending;
    const Point last = weld.end + Point{0, weld.leg};
    const double span = weld.length - weld.leg;
    // Closely near the weld's ends, where the stress changes fast.
    for (double inward = 0; inward < span / 2; inward += std::max(weld.leg, inward) / 4) {
        for (const Point& point : {last - Point{inward, 0}, last - Point{span - inward, 0}}) {
            if (const std::optional<MeshPlace> place = solution.mesh->locate(point)) {
                const PlaneStress nominal = solution.stressAt(*place);
                if (const double notch =
                        weld.factors.atNotch(nominal, bends, solution.problem->material.poisson).principal();
                    notch > stresses.toePeak.stress) {
                    stresses.toePeak = {point, notch};
                    stresses.atToePeak = nominal;
                }
            }
        }
    }
}

/// Moves what belongs to the weld's end out of the edge. They part at exactly a leg, so that no peak hangs on
/// where the samples lie.
void partWeldEnd(const WeldLine& weld, CaseStresses& stresses) {
    std::vector<BoundaryStress>& edge = stresses.alongEdge;
    const auto distance = [&](const BoundaryStress& one) { return lengthOf(one.at - weld.end); };
    const auto beyond =
        std::ranges::find_if(edge, [&](const BoundaryStress& one) { return distance(one) > weld.leg; });
    if (beyond == edge.begin() || beyond == edge.end()) {
        stresses.weldEndPeak = peakOf(edge);
        return;
    }
    const BoundaryStress last = beyond[-1];
    const double share = (weld.leg - distance(last)) / (distance(*beyond) - distance(last));
    beyond[-1] = {last.at + share * (beyond->at - last.at), std::lerp(last.stress, beyond->stress, share)};
    stresses.weldEndPeak = peakOf(std::array{last, peakOf({edge.begin(), beyond})});
    edge.erase(edge.begin(), beyond - 1);
}

SolvedCase solveCase(const PlateModel& model, const PlaneCase& problem, const Mesh& mesh) {
    PlaneSolver solver(problem, mesh);
    const std::optional<PlaneSolution> solution = solver.solve(mesh);
    if (!solution) {
        throw MeshFault("its equations have no solution, as when a plate is too thin for its size");
    }
    SolvedCase solved{stressesOf(model, *solution), {}, solution->work, solver.equationCount()};
    for (std::size_t element = 0; element < mesh.elementCount(); ++element) {
        for (const std::array<int, 3>& node : mesh.triangle().lattice()) {
            solved.equivalentAtNodes.push_back(
                solution->stressAt({element, 1.0 / mesh.order * Point{1.0 * node[1], 1.0 * node[2]}})
                    .equivalent());
        }
    }
    return solved;
}

} // namespace

CaseStresses stressesOf(const PlateModel& model, const PlaneSolution& solution) {
    CaseStresses stresses{solution.rimStresses(BoundaryTag::Notch)};
    if (model.weld) {
        partWeldEnd(*model.weld, stresses);
        findToePeak(*model.weld, solution, stresses);
    }
    stresses.edgePeak = peakOf(stresses.alongEdge);
    if (const std::optional<double> until = model.outerEdgeUntil) {
        for (const BoundaryStress& outer : solution.rimStresses(BoundaryTag::Side)) {
            if (outer.at.x <= *until) {
                stresses.edgePeak = peakOf(std::array{stresses.edgePeak, outer});
            }
        }
    }
    return stresses;
}

SolvedPlate solvePlate(const PlateModel& model, const Cut& cut, double fineness) {
    SolvedPlate solved{freshMesh(model.domain(cut, Corner::Rounded), fineness)};
    tbb::parallel_invoke([&] { solved.tension = solveCase(model, model.tension, solved.mesh); },
                         [&] {
                             solved.bending =
                                 model.bending ? std::optional(solveCase(model, *model.bending, solved.mesh))
                                               : std::nullopt;
                         });
    return solved;
}

PlateAnalysis analysePlate(const PlateModel& model, const Cut& cut) {
    constexpr double coarse = 1.3;
    return {solvePlate(model, cut, coarse), solvePlate(model, cut, coarse * PlateAnalysis::refinement)};
}

} // namespace staylife
