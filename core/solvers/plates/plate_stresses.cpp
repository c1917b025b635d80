#include "core/solvers/plates/plate_stresses.h"

#include "core/solvers/meshing/morph.h"

#include <tbb/parallel_invoke.h>

#include <algorithm>
#include <numeric>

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

PlaneSolution solveCase(const PlaneCase& problem, const Mesh& mesh) {
    std::optional<PlaneSolution> solution = PlaneSolver(problem, mesh).solve(mesh);
    if (!solution) {
        throw MeshFault("its equations have no solution, as when a plate is too thin for its size");
    }
    return std::move(*solution);
}

SolvedCase describeCase(const PlateModel& model, const PlaneSolution& solution) {
    const Mesh& mesh = *solution.mesh;
    SolvedCase solved{stressesOf(model, solution),
                      {},
                      solution.work,
                      static_cast<std::size_t>(std::ranges::count(heldDofs(*solution.problem, mesh), false))};
    for (std::size_t element = 0; element < mesh.elementCount(); ++element) {
        for (const std::array<int, 3>& node : mesh.triangle().lattice()) {
            solved.equivalentAtNodes.push_back(
                solution.stressAt({element, 1.0 / mesh.order * Point{1.0 * node[1], 1.0 * node[2]}})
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

BentUnderTension::BentUnderTension(const HangerPlate& plate, const Mesh& mesh, double tension) {
    const PlaneCase stretching = plate.model({}).tension;
    const PlaneSolution stretched = solveCase(stretching, mesh);
    const auto solveUnder = [&](const RodLoad& load) {
        m_case = plate.model({}, load).bending.value_or(PlaneCase{});
        m_case.prestress = stretched.asPrestress(tension);
        return solveCase(m_case, mesh);
    };
    m_underMoment = solveUnder({.moment = 1});
    m_underForce = solveUnder({.moment = 0, .force = 1});
    m_case.prestress = nullptr;
    const std::vector<double> forces = nodalForces(m_case, mesh);
    m_mutualWork = std::inner_product(forces.begin(), forces.end(), m_underMoment.movements.begin(), 0.0);
}

PlaneSolution BentUnderTension::under(const RodLoad& load) const {
    PlaneSolution sum = m_underMoment;
    for (std::size_t index = 0; index < sum.movements.size(); ++index) {
        sum.movements[index] =
            load.moment * sum.movements[index] + load.force * m_underForce.movements[index];
    }
    sum.work = load.moment * (load.moment * m_underMoment.work + 2 * load.force * m_mutualWork) +
               load.force * load.force * m_underForce.work;
    return sum;
}

SolvedPlate solvePlate(const PlateModel& model, const Cut& cut, double fineness) {
    SolvedPlate solved{freshMesh(model.domain(cut, Corner::Rounded), fineness)};
    const auto bend = [&](const PlaneSolution* stretched) {
        if (std::optional<PlaneCase> bending = model.bending) {
            bending->prestress = stretched != nullptr ? stretched->asPrestress(model.steadyTension) : nullptr;
            solved.bending = describeCase(model, solveCase(*bending, solved.mesh));
        }
    };
    if (model.steadyTension > 0) {
        const PlaneSolution stretched = solveCase(model.tension, solved.mesh);
        tbb::parallel_invoke([&] { solved.tension = describeCase(model, stretched); },
                             [&] { bend(&stretched); });
    } else {
        tbb::parallel_invoke(
            [&] { solved.tension = describeCase(model, solveCase(model.tension, solved.mesh)); },
            [&] { bend(nullptr); });
    }
    return solved;
}

PlateAnalysis analysePlate(const PlateModel& model, const Cut& cut) {
    constexpr double coarse = 1.3;
    return {solvePlate(model, cut, coarse), solvePlate(model, cut, coarse * PlateAnalysis::refinement)};
}

} // namespace staylife
