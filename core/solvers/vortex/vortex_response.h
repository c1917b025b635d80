#pragma once

#include "core/solvers/modes/damped_modes.h"
#include "core/solvers/sn/spectrum.h"
#include "core/solvers/vortex/oscillator.h"
#include "core/solvers/wind/lock_in.h"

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

struct ModeResponse {
    Oscillator oscillator{}; ///< With the damper's share in its decrement.
    DampedMode damping{};
    bool isReached = false; ///< Otherwise it has no amplitude and no time.
    double amplitude = 0;
    LockIn band{};

    double leastCyclesPerYear = 0;
    Occurrence occurrence = Occurrence::Negligible;

    [[nodiscard]] bool isRegular() const { return occurrence == Occurrence::Regular; }
    [[nodiscard]] double cyclesInBand() const { return band.timePerYear * oscillator.mode->frequency(); }
    [[nodiscard]] double cyclesPerYear() const { return std::max(cyclesInBand(), leastCyclesPerYear); }
    [[nodiscard]] MemberMoments moments() const { return damping.momentsPerAmplitude.scaled(amplitude); }
};

/// The modes of one member in one wind, with their lock-in bands, ready for any method and damper.
class VortexProblem {
public:
    /// `undamped` holds all but the mode. The reached modes are followed by others up to `leastCount`.
    VortexProblem(const Oscillator& undamped, const ModeSeries& modes, std::size_t leastCount,
                  const CrossWind& wind, double bandwidth, const Exposure& exposure);

    [[nodiscard]] static std::size_t reachedCount(const Oscillator& undamped, const ModeSeries& modes,
                                                  const CrossWind& wind);

    [[nodiscard]] std::size_t modeCount() const { return m_undamped.size(); }
    /// `damping` has an entry for each mode.
    [[nodiscard]] std::vector<ModeResponse> respond(VortexMethod method,
                                                    std::span<const DampedMode> damping) const;

private:
    std::vector<ModeResponse> m_undamped;
    double m_leastCyclesPerYear;
    bool m_isReplay;
};

} // namespace staylife
