#pragma once

#include "core/solvers/modes/damped_modes.h"
#include "core/solvers/sn/spectrum.h"
#include "core/solvers/vortex/oscillator.h"
#include "core/solvers/wind/lock_in.h"
#include "core/solvers/wind/site_turbulence.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

namespace staylife {

enum class VortexMethod : std::uint8_t { EnergyBalance, Approach1, Approach2, HarmonicLift };

inline constexpr std::array allVortexMethods{VortexMethod::EnergyBalance, VortexMethod::Approach1,
                                             VortexMethod::Approach2, VortexMethod::HarmonicLift};

[[nodiscard]] constexpr bool isOfAnnexE(VortexMethod method) {
    return method == VortexMethod::Approach1 || method == VortexMethod::Approach2;
}

/// ε0 of EN 1991-1-4. The two methods that are not the code's take approach 1's, which is our choice.
[[nodiscard]] double usualBandwidth(VortexMethod method);

/// The times against which a mode's cycles are judged.
struct Exposure {
    double requiredLife = 0;
    double leastCycles = 0; ///< In the required life, for each mode that Annex E's approaches assess.
};

/// The amplitude in one class of the site's turbulence.
struct AmplitudeClass {
    double amplitude = 0;
    double share = 0; ///< Of the mode's cycles.
    Occurrence occurrence = Occurrence::Regular;
};

struct ModeResponse {
    Oscillator oscillator{}; ///< With the damper's share in its decrement.
    DampedMode damping{};
    bool isReached = false; ///< Otherwise it has no amplitude and no time.
    double amplitude = 0;   ///< In the site's turbulence, the median.
    LockIn band{};

    double leastCyclesPerYear = 0;
    Occurrence occurrence = Occurrence::Negligible;
    std::optional<WeibullLaw> turbulence{}; ///< Of the site, at the critical speed.
    std::vector<AmplitudeClass> classes{}; ///< Of a method that takes that turbulence; from the largest down.

    [[nodiscard]] bool isRegular() const { return occurrence == Occurrence::Regular; }
    [[nodiscard]] double cyclesInBand() const { return band.timePerYear * oscillator.mode->frequency(); }
    [[nodiscard]] double cyclesPerYear() const { return std::max(cyclesInBand(), leastCyclesPerYear); }
    /// That occurs regularly.
    [[nodiscard]] double largestAmplitude() const;
    [[nodiscard]] MemberMoments moments() const { return damping.momentsPerAmplitude.scaled(amplitude); }
};

/// How one mode is damped.
struct ModeDamping {
    const DampedMode* damped = nullptr;
    double logDecrement = 0; ///< With the dampers.
};

struct ResponseRequest {
    VortexMethod method = VortexMethod::EnergyBalance;
    std::function<ModeDamping(std::size_t index)> damping{};
    double turbulenceFactor = 1; ///< On every intensity.
    bool listsUnreached = true;
};

/// The modes of one member in one wind, with their lock-in bands, ready for any method and damping.
class VortexProblem {
public:
    /// `undamped` holds all but the mode. The reached modes are followed by others up to leastModeCount.
    /// Without a site, the turbulence is that of `undamped`.
    VortexProblem(const Oscillator& undamped, const ModeSeries& modes, const CrossWind& wind,
                  double bandwidth, const Exposure& exposure, const SiteTurbulence* site);

    [[nodiscard]] static std::size_t reachedCount(const Oscillator& undamped, const ModeSeries& modes,
                                                  const CrossWind& wind);

    [[nodiscard]] std::vector<ModeResponse> respond(const ResponseRequest& request) const;

private:
    void spreadOverTurbulence(const WeibullLaw& law, ModeResponse& response) const;

    std::vector<ModeResponse> m_undamped;
    double m_leastCyclesPerYear;
    bool m_isReplay;
    double m_lifeYears;
    double m_judgedYears;
};

/// The amplitude over the diameter.
[[nodiscard]] double amplitudeRatio(VortexMethod method, const Oscillator& oscillator);

} // namespace staylife
