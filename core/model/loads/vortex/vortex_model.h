#pragma once

#include "core/model/interfaces/damping.h"
#include "core/model/interfaces/load_cycles.h"
#include "core/solvers/vortex/vortex_response.h"

namespace staylife {

/// All that a vortex load's response depends on, but the damping.
struct VortexSetting {
    std::shared_ptr<const ModeSeries> modes;
    Oscillator undamped; ///< Without its mode.
    CrossWind wind;
    std::optional<double> bandwidth;
    Exposure exposure;
    std::optional<SiteTurbulence> site;
    std::vector<VortexMethod> deciding; ///< One method, or the two of the design method.

    [[nodiscard]] double bandwidthOf(VortexMethod method) const {
        return bandwidth.value_or(usualBandwidth(method));
    }
};

/// A member in its wind, ready for any method and damping. One thread at a time may use it.
class VortexModel {
public:
    explicit VortexModel(VortexSetting setting) : m_setting(std::move(setting)) {}

    [[nodiscard]] const VortexSetting& setting() const { return m_setting; }
    /// Also lists modes that the wind does not reach.
    [[nodiscard]] std::vector<ModeResponse> respond(VortexMethod method, const Damping& damping) const;
    /// By the deciding methods.
    [[nodiscard]] LoadCycles cycles(const Damping& damping, double turbulenceFactor = 1) const;
    /// The classes of each reached mode, with twice their amplitude as the range, over a year or the recorded
    /// period.
    [[nodiscard]] LoadCycles cyclesOf(std::span<const ModeResponse> modes) const;

private:
    [[nodiscard]] const VortexProblem& problemFor(VortexMethod method) const;

    VortexSetting m_setting;
    mutable std::map<double, VortexProblem> m_problems; ///< By the width of the lock-in bands.
};

} // namespace staylife
