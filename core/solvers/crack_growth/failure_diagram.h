#pragma once

#include <cstdint>

namespace staylife {

enum class DiagramKind : std::uint8_t { Level2A, Option1 };

/// BS 7910's failure assessment line: the fracture ratio K_r that is allowed at each load ratio L_r.
struct FailureDiagram {
    DiagramKind kind = DiagramKind::Level2A;
    double proofStress = 0;
    double tensileStrength = 0;
    double elasticModulus = 0; ///< For Option 1.

    /// L_r,max, at which the section collapses.
    [[nodiscard]] double largestLoadRatio() const {
        return (proofStress + tensileStrength) / (2 * proofStress);
    }
    /// Level beyond L_r,max, where the caller cuts it off.
    [[nodiscard]] double allowedFractureRatio(double loadRatio) const;
};

/// Nominal stresses of the uncracked section.
struct RodStresses {
    double axial = 0;
    double bending = 0;
};

/// The stress in what a straight-fronted crack leaves of a round section. Recalled from BS 7910.
[[nodiscard]] double referenceStress(const RodStresses& stresses, double relativeDepth);

} // namespace staylife
