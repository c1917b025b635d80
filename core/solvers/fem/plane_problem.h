#pragma once

#include "core/solvers/fem/assembly.h"
#include "core/solvers/fem/plane_elements.h"

namespace staylife {

struct Support {
    BoundaryTag boundary = BoundaryTag::Root;
    std::size_t component = 0;
    bool atOneNode = false; ///< Only stops a rigid movement.
};

/// A force or a moment per length of the rim.
struct BoundaryLoad {
    BoundaryTag boundary = BoundaryTag::End;
    std::size_t component = 0;
    std::function<double(const Point&)> intensity{};
};

struct PlaneCase {
    PlaneElement kind = PlaneElement::Membrane;
    Elasticity material{};
    std::vector<double> thicknesses{}; ///< Of each region.
    std::vector<Support> supports{};
    std::vector<BoundaryLoad> loads{};
    /// Steady forces per length in the plane, which stiffen the plate in tension. May be empty.
    std::function<PlaneStress(const MeshPlace&)> prestress{};
};

struct BoundaryStress {
    Point at{};
    double stress = 0;
};

/// In bending, stresses are those of the upper surface. It refers to its case and its mesh.
struct PlaneSolution {
    const PlaneCase* problem = nullptr;
    const Mesh* mesh = nullptr;
    std::vector<double> movements{};
    double work = 0; ///< Of the loads on those movements.

    /// Of a membrane, as the prestress of another case on its mesh. It refers to this solution.
    [[nodiscard]] std::function<PlaneStress(const MeshPlace&)> asPrestress(double factor) const;
    /// Not for antiplane shear.
    [[nodiscard]] PlaneStress stressAt(const MeshPlace& place) const;
    /// Along each side of a free rim, which lies in the first region. It follows from the strain
    /// along it, which is more accurate than any across it.
    [[nodiscard]] std::vector<BoundaryStress> rimStresses(BoundaryTag boundary) const;
};

/// One case on meshes that differ only in where their nodes are. One thread at a time.
class PlaneSolver {
public:
    /// `problem` must outlive this and its solutions.
    PlaneSolver(const PlaneCase& problem, const Mesh& pattern);

    [[nodiscard]] std::optional<PlaneSolution> solve(const Mesh& mesh);

private:
    const PlaneCase* m_problem;
    Assembly m_assembly;
};

[[nodiscard]] std::vector<bool> heldDofs(const PlaneCase& problem, const Mesh& mesh);
[[nodiscard]] std::vector<double> nodalForces(const PlaneCase& problem, const Mesh& mesh);

} // namespace staylife
