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
};

struct PlaneStress {
    double x = 0;
    double y = 0;
    double shear = 0;

    [[nodiscard]] double equivalent() const { return std::sqrt(x * x - x * y + y * y + 3 * shear * shear); }
    /// The larger in size of the two principal stresses.
    [[nodiscard]] double principal() const { return std::abs(x + y) / 2 + std::hypot((x - y) / 2, shear); }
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

    [[nodiscard]] std::size_t equationCount() const { return m_assembly.equationCount(); }
    [[nodiscard]] std::optional<PlaneSolution> solve(const Mesh& mesh);

private:
    const PlaneCase* m_problem;
    Assembly m_assembly;
};

[[nodiscard]] std::vector<bool> heldDofs(const PlaneCase& problem, const Mesh& mesh);
[[nodiscard]] std::vector<double> nodalForces(const PlaneCase& problem, const Mesh& mesh);

} // namespace staylife
