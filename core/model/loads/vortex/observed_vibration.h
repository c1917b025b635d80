#pragma once

#include "core/fields/flag_field.h"
#include "core/model/interfaces/member.h"
#include "core/model/loads/vortex/vortex_model.h"

namespace staylife {

/// A vortex-induced vibration that was seen, from which the member's own damping is found.
class ObservedVibration final : public Item {
public:
    static const ItemType itemType;

    void validateOn(const MemberProperties& member, Problems& problems) const;
    /// The decrement with which the load's method gives this amplitude, less that of any dampers that were
    /// there. Proposes it for the member. Throws InputFault if there is none.
    [[nodiscard]] OwnDamping explain(const VortexSetting& setting, const Damping& dampers,
                                     const MemberProperties& member, CalcSheet& sheet) const;

private:
    void compareSpeeds(const VortexSetting& setting, const Oscillator& oscillator, CalcSheet& sheet) const;

    NumberField m_amplitude{this,
                            {.key = "amplitude_mm",
                             .label = "Observed amplitude",
                             .symbol = "y_{obs}",
                             .help = "At an antinode, zero to peak, while the vibration was steady.",
                             .presence = Presence::Required},
                            {.unit = units::mm, .range = {1e-3, 1e4}, .initial = 8}};
    NumberField m_mode{this,
                       {.key = "mode",
                        .label = "Observed mode",
                        .symbol = "j_{obs}",
                        .help = "The number of half-waves.",
                        .presence = Presence::Required},
                       {.range = {1, ModeSeries::mostModes}, .initial = 1, .whole = true}};
    NumberField m_speed{this,
                        {.key = "wind_speed_m_s",
                         .label = "Wind speed then",
                         .symbol = "v_{obs}",
                         .help = "The mean speed across the member. It sets the site's turbulence, and shows "
                                 "whether vortex shedding was the cause."},
                        {.unit = units::mPerS, .range = {0.1, 100}, .ifEmpty = "the critical speed"}};
    FlagField m_hadDampers{this,
                           {.key = "with_dampers",
                            .label = "The dampers were in place",
                            .help = "Their damping is then subtracted. Before you change a damper, use the "
                                    "result for the member and remove the calibration."},
                           false};
};

} // namespace staylife
