#pragma once

#include "core/fatigue/spectrum.h"

#include <span>
#include <vector>

namespace staylife {

/// da/dN = constant·ΔK^exponent above the threshold, else zero (Snijder and Maljaars, equation (4)).
struct ParisLaw {
    double constant = 0;
    double exponent = 3;
    double threshold = 0;

    [[nodiscard]] double rate(double intensityRange) const;
};

/// The mean growth per cycle under a spectrum in random order. `unitIntensity` is ΔK per unit of stress
/// range, Y·√(πa), so this knows nothing of the geometry.
class SpectrumGrowthRate {
public:
    SpectrumGrowthRate(const Spectrum& spectrum, const ParisLaw& law);

    /// How many classes, counted from the largest range, lie above the threshold.
    [[nodiscard]] std::size_t activeClasses(double unitIntensity) const;
    /// The unit intensity at which each class passes the threshold, ascending.
    [[nodiscard]] std::span<const double> thresholds() const { return m_thresholds; }
    /// (Σ n·Δσ^m / Σn)^(1/m), with the active classes above the line and all cycles below it.
    [[nodiscard]] double effectiveRange(std::size_t active) const;
    [[nodiscard]] double rate(double unitIntensity, std::size_t active) const;
    /// Each class's share of the growth, averaged over a life that spends `cyclesByActiveClasses[k]` cycles
    /// with k classes active. `spectrum` is the one that this was made from.
    [[nodiscard]] std::vector<double> shares(const Spectrum& spectrum,
                                             std::span<const double> cyclesByActiveClasses) const;

private:
    ParisLaw m_law;
    std::vector<double> m_thresholds;
    std::vector<double> m_meanPowers; ///< Σ n·Δσ^m / Σn over the first 0, 1, 2, ... classes.
};

} // namespace staylife
