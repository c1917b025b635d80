#include "core/solvers/fem/plane_problem.h"

#include <numeric>

namespace staylife {
namespace {

/// From the first two components to u and v at the surface.
double leverOf(const PlaneCase& problem, std::size_t region) {
    return problem.kind == PlaneElement::Bending ? problem.thicknesses.at(region) / 2 : 1;
}

} // namespace

std::vector<bool> heldDofs(const PlaneCase& problem, const Mesh& mesh) {
    const std::size_t components = componentsOf(problem.kind);
    std::vector<bool> isHeld(mesh.nodes.size() * components);
    for (const Support& support : problem.supports) {
        bool isDone = false;
        for (const MeshSide& side : mesh.sides) {
            for (const NodeNumber node : side.nodes) {
                if (side.boundary == support.boundary && !isDone) {
                    isHeld[node * components + support.component] = true;
                    isDone = support.atOneNode;
                }
            }
        }
    }
    return isHeld;
}

std::vector<double> nodalForces(const PlaneCase& problem, const Mesh& mesh) {
    const std::size_t components = componentsOf(problem.kind);
    std::vector<double> forces(mesh.nodes.size() * components);
    for (const WeightedPlace& place : sideQuadrature()) {
        const std::vector<ShapeValue> shapes = sideShapesAt(mesh.order, place.at.x);
        for (const MeshSide& side : mesh.sides) {
            for (const BoundaryLoad& load : problem.loads) {
                if (load.boundary != side.boundary) {
                    continue;
                }
                const double force = load.intensity(mesh.positionOf(side.nodes, shapes)) * place.weight *
                                     lengthOf(mesh.jacobianOf(side.nodes, shapes).byFirst);
                for (std::size_t index = 0; index < side.nodes.size(); ++index) {
                    forces[side.nodes[index] * components + load.component] += force * shapes[index].value;
                }
            }
        }
    }
    return forces;
}

PlaneSolver::PlaneSolver(const PlaneCase& problem, const Mesh& pattern)
    : m_problem(&problem), m_assembly(pattern.connectivity, pattern.triangle().nodeCount(),
                                      componentsOf(problem.kind), heldDofs(problem, pattern)) {}

std::optional<PlaneSolution> PlaneSolver::solve(const Mesh& mesh) {
    const PlaneCase& problem = *m_problem;
    const std::vector<double> forces = nodalForces(problem, mesh);
    std::optional<std::vector<double>> movements = m_assembly.solve(
        [&](std::size_t element, std::span<double> matrix) {
            planeStiffness(problem.kind, problem.material, problem.thicknesses.at(mesh.regions[element]),
                           mesh, element, matrix);
            if (problem.prestress) {
                addStressStiffness(problem.kind, problem.prestress, mesh, element, matrix);
            }
        },
        forces);
    if (!movements) {
        return std::nullopt;
    }
    const double work = std::inner_product(forces.begin(), forces.end(), movements->begin(), 0.0);
    return PlaneSolution{m_problem, &mesh, std::move(*movements), work};
}

std::function<PlaneStress(const MeshPlace&)> PlaneSolution::asPrestress(double factor) const {
    return [this, factor](const MeshPlace& place) {
        const PlaneStress stress = stressAt(place);
        const double scale = factor * problem->thicknesses.at(mesh->regions[place.element]);
        return PlaneStress{scale * stress.x, scale * stress.y, scale * stress.shear};
    };
}

PlaneStress PlaneSolution::stressAt(const MeshPlace& place) const {
    const std::size_t components = componentsOf(problem->kind);
    const std::span<const NodeNumber> nodes = mesh->nodesOf(place.element);
    const std::vector<ShapeValue> shapes = mesh->triangle().shapesAt(place.reference);
    Point ofU;
    Point ofV;
    for (std::size_t index = 0; index < nodes.size(); ++index) {
        ofU = ofU + movements[nodes[index] * components] * shapes[index].gradient;
        ofV = ofV + movements[nodes[index] * components + 1] * shapes[index].gradient;
    }
    const Jacobian map = mesh->jacobianOf(nodes, shapes);
    const double lever = leverOf(*problem, mesh->regions[place.element]);
    ofU = lever * map.gradient(ofU);
    ofV = lever * map.gradient(ofV);
    const Elasticity& material = problem->material;
    const double direct = material.modulus / (1 - material.poisson * material.poisson);
    return {direct * (ofU.x + material.poisson * ofV.y), direct * (ofV.y + material.poisson * ofU.x),
            material.shearModulus() * (ofU.y + ofV.x)};
}

std::vector<BoundaryStress> PlaneSolution::rimStresses(BoundaryTag boundary) const {
    constexpr int intervals = 8;
    std::vector<std::vector<ShapeValue>> probes;
    for (int index = 0; index <= intervals; ++index) {
        probes.push_back(sideShapesAt(mesh->order, static_cast<double>(index) / intervals));
    }
    const std::size_t components = componentsOf(problem->kind);
    const bool isAntiplane = problem->kind == PlaneElement::Antiplane;
    std::vector<BoundaryStress> stresses;
    for (const MeshSide& side : mesh->sides) {
        for (const std::vector<ShapeValue>& shapes :
             std::span(probes).first(side.boundary == boundary ? probes.size() : 0)) {
            Point change;
            for (std::size_t index = 0; index < side.nodes.size(); ++index) {
                const double* own = &movements[side.nodes[index] * components];
                change = change + shapes[index].gradient.x * Point{own[0], isAntiplane ? 0 : own[1]};
            }
            const Point tangent = mesh->jacobianOf(side.nodes, shapes).byFirst;
            const double length = lengthOf(tangent);
            stresses.push_back({mesh->positionOf(side.nodes, shapes),
                                isAntiplane
                                    ? problem->material.shearModulus() * change.x / length
                                    : problem->material.modulus * leverOf(*problem, 0) *
                                          (change.x * tangent.x + change.y * tangent.y) / (length * length)});
        }
    }
    return stresses;
}

} // namespace staylife
