#pragma once

#include "core/solvers/crack_growth/growth_rate.h"
#include "core/solvers/sn/spectrum.h"

#include <cstdint>

namespace staylife {

enum class WireCrack : std::uint8_t {
    Circumferential, ///< Basu and Chi's equation (3), with the π under the root that it lacks.
    AsPrinted,
    Semicircular,
};

/// Basu and Chi, section 3.2. A life is initiation plus propagation; neither has a threshold.
struct Wire {
    double diameter = 0;
    double tensileStrength = 0;
    double initiationConstant = 0; ///< N_i = constant·Δσ^−exponent.
    double initiationExponent = 0;
    WireCrack crack = WireCrack::Circumferential;
    double initialDepth = 0;
    GrowthStage law{};
    double toughness = 0;
    bool endsAtNetSection = false;

    /// Y in K = Y·σ·√(πa).
    [[nodiscard]] double geometryFactor(double depth) const;
    /// The wire's radius, or 0.6 diameters for the semicircular flaw.
    [[nodiscard]] double deepestCrack() const;
    /// Where K reaches the toughness; the deepest crack if it never does.
    [[nodiscard]] double fractureDepth(double peakStress) const;
    /// Where the stress in the remaining area reaches the tensile strength.
    [[nodiscard]] double netSectionDepth(double peakStress) const;
    [[nodiscard]] double criticalDepth(double peakStress) const;

    [[nodiscard]] double initiationCycles(double range) const;
    /// From the initial depth; zero if that is critical already.
    [[nodiscard]] double propagationCycles(double range, double finalDepth) const;
};

/// The stresses of a wire. With power laws, a spectrum acts as one range for each.
struct WireStresses {
    double axial = 0;
    double largestRange = 0;
    double initiationRange = 0;
    double propagationRange = 0;

    [[nodiscard]] static WireStresses of(const Wire& wire, double axial, const Spectrum& spectrum);
    [[nodiscard]] double peak() const { return axial + largestRange / 2; }
};

} // namespace staylife
