#pragma once

#include "core/solvers/crack_growth/crack_growth.h"
#include "core/solvers/crack_growth/failure_diagram.h"
#include "core/solvers/crack_growth/geometry_factor.h"

namespace staylife {

struct FailureCriterion {
    /// No formula is taken deeper than this share of the diameter.
    static constexpr double deepestRelativeDepth = 0.9;

    FailureDiagram diagram{};
    double toughness = 0;
    double axialStress = 0;
    double referenceFactor = 1; ///< On the reference stress.
};

struct AssessmentPoint {
    double loadRatio = 0;
    double fractureRatio = 0;
};

/// A rod or bar with a flaw. Its life ends at the depth limit or, with a criterion, where it fails before.
struct CrackedRod {
    CrackGeometry geometry{};
    double diameter = 0;
    double initialDepth = 0;
    double depthLimit = 0;
    ParisLaw law{};
    std::optional<FailureCriterion> criterion{};

    [[nodiscard]] CrackPath path(double from, double to) const;
    /// With the failure diagram under this largest range.
    [[nodiscard]] double finalDepth(double largestRange) const;
    [[nodiscard]] double cyclesToFailure(const Spectrum& stresses) const;
};

/// The failure diagram of one rod under one peak load, for any flaw and toughness.
class FailureScan {
public:
    /// Half the largest range adds to the steady axial stress. No flaw is shallower than `leastDepth`.
    FailureScan(const CrackedRod& rod, const FailureCriterion& criterion, double largestRange,
                double leastDepth);

    [[nodiscard]] const RodStresses& peak() const { return m_peak; }
    [[nodiscard]] AssessmentPoint pointAt(double depth) const;
    /// Where L_r reaches L_r,max; the depth limit if it does not before.
    [[nodiscard]] double collapseDepth() const { return m_nodes.back().depth; }
    /// The first depth from the flaw on at which the point leaves the diagram, and at most the collapse
    /// depth. The thread's notch gives K a hump, so a deeper crack may lie inside again.
    [[nodiscard]] double finalDepth(double flaw, double toughness) const;

private:
    struct Node {
        double depth = 0;
        double neededToughness = 0;
    };

    [[nodiscard]] double loadRatioAt(double depth) const;
    [[nodiscard]] double intensityAt(double depth) const;
    [[nodiscard]] double neededToughness(double depth) const;
    [[nodiscard]] double findCollapseDepth(double depthLimit) const;

    Surface m_surface;
    double m_diameter;
    FailureCriterion m_criterion;
    RodStresses m_peak;
    std::vector<Node> m_nodes; ///< Ascending; the needed toughness is monotonic between two, or has a dip.
};

} // namespace staylife
