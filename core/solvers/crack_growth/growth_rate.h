#pragma once

#include "core/solvers/sn/spectrum.h"

#include <optional>
#include <span>
#include <vector>

namespace staylife {

struct GrowthStage {
    double constant = 0;
    double exponent = 3;

    [[nodiscard]] double rate(double intensityRange) const;
};

/// da/dN = constant·ΔK^exponent above the threshold, else zero (Snijder and Maljaars, equation (4)).
struct ParisLaw {
    double constant = 0;
    double exponent = 3;
    double threshold = 0;
    /// Of a two-stage law: the steeper line, which holds below the ΔK at which the two meet.
    std::optional<GrowthStage> stageA{};

    [[nodiscard]] GrowthStage stageB() const { return {constant, exponent}; }
    /// Zero for a law of one stage.
    [[nodiscard]] double transition() const;
    [[nodiscard]] double rate(double intensityRange) const;
    [[nodiscard]] ParisLaw fasterBy(double factor) const;
};

/// Of something that the two stages share.
struct ByStage {
    double stageA = 0;
    double stageB = 0;

    [[nodiscard]] double total() const { return stageA + stageB; }
};

/// The mean growth per cycle under a spectrum in random order. `unitIntensity` is ΔK per unit of stress
/// range, Y·√(πa), so this knows nothing of the geometry. As it rises, one class after another passes the
/// threshold or the transition. Between two such breaks lies a regime, in which the rate is smooth.
class SpectrumGrowthRate {
public:
    SpectrumGrowthRate(const Spectrum& spectrum, const ParisLaw& law);

    /// Ascending unit intensities.
    [[nodiscard]] std::span<const double> breaks() const { return m_breaks; }
    /// The breaks whose class carries at least this share of the rate there. The first is always one.
    [[nodiscard]] std::vector<double> breaksCarrying(double share) const;
    /// Nothing grows in regime 0.
    [[nodiscard]] std::size_t regimeAt(double unitIntensity) const;

    [[nodiscard]] ByStage rates(double unitIntensity, std::size_t regime) const;
    [[nodiscard]] double rate(double unitIntensity) const;
    /// (Σ n·Δσ^m / Σn)^(1/m), with a stage's classes above the line and all cycles below it.
    [[nodiscard]] ByStage effectiveRanges(std::size_t regime) const;
    /// Each class's share of the growth, averaged over a life that spends these cycles in each regime.
    /// `spectrum` is the one that this was made from.
    [[nodiscard]] std::vector<double> shares(const Spectrum& spectrum,
                                             std::span<const ByStage> cyclesByRegime) const;

private:
    struct Regime {
        ByStage meanPowers{};     ///< Σ n·Δσ^m / Σn over each stage's classes.
        double entering = 0;      ///< The range of the class whose break begins it.
        double enteringShare = 0; ///< That class's share of all cycles.
    };

    ParisLaw m_law;
    double m_stageBFrom;
    std::vector<double> m_breaks;
    std::vector<Regime> m_regimes;
};

} // namespace staylife
