#pragma once

#include "core/base/pinned.h"
#include "core/solvers/plates/plate_model.h"

namespace staylife {

/// The stresses that matter under one unit load.
struct CaseStresses {
    std::vector<BoundaryStress>
        alongEdge{}; ///< Of the cut, with their sign; in the same places under every load.
    BoundaryStress edgePeak{};
    BoundaryStress toePeak{}; ///< The largest principal notch stress.
    PlaneStress atToePeak{};  ///< The plate's own stress there.

    BoundaryStress weldEndPeak{};

    [[nodiscard]] double ofWeld() const { return std::max(toePeak.stress, weldEndPeak.stress); }
    /// The weld counts by the ratio of the usual categories, 160 for plain plate and 225 for a notch.
    [[nodiscard]] double governing() const { return std::max(edgePeak.stress, 160.0 / 225 * ofWeld()); }
};

[[nodiscard]] CaseStresses stressesOf(const PlateModel& model, const PlaneSolution& solution);

/// One solved load, for results and pictures.
struct SolvedCase {
    CaseStresses stresses{};
    std::vector<double> equivalentAtNodes{}; ///< Of each element's own nodes, as the connectivity lists them.
    double work = 0;
    std::size_t equations = 0;
};

struct SolvedPlate {
    Mesh mesh{};
    SolvedCase tension{};
    std::optional<SolvedCase> bending{};
};

/// On two fresh meshes, whose difference shows how far the stresses have converged.
struct PlateAnalysis {
    static constexpr double refinement = 1.7;

    SolvedPlate coarse{};
    SolvedPlate fine{};
};

/// A hanger's plate that its tension stiffens, solved once for any load on its bar. It refers to the mesh.
class BentUnderTension : public Pinned {
public:
    /// Throws MeshFault.
    BentUnderTension(const HangerPlate& plate, const Mesh& mesh, double tension);

    /// The solution refers to this.
    [[nodiscard]] PlaneSolution under(const RodLoad& load) const;
    /// Of the unit force on the movements from the unit moment.
    [[nodiscard]] double mutualWork() const { return m_mutualWork; }

private:
    PlaneCase m_case;
    PlaneSolution m_underMoment;
    PlaneSolution m_underForce;
    double m_mutualWork = 0;
};

/// Each throws MeshFault.
[[nodiscard]] SolvedPlate solvePlate(const PlateModel& model, const Cut& cut, double fineness);
[[nodiscard]] PlateAnalysis analysePlate(const PlateModel& model, const Cut& cut);

} // namespace staylife
