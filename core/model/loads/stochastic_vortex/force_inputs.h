#pragma once

#include "core/fields/item_container.h"
#include "core/fields/number_field.h"
#include "core/model/interfaces/member.h"
#include "core/solvers/stochastic_vortex/process_model.h"
#include "core/solvers/stochastic_vortex/simulation.h"

namespace staylife {

/// A measured lock-in amplitude, from which the force factor is found.
class ForceCalibration final : public Item {
public:
    static const ItemType itemType;

    NumberField amplitude{this,
                          {.key = "amplitude_mm",
                           .label = "Lock-in amplitude",
                           .symbol = "A_{m}",
                           .help = "Measured at the antinode of the first simulated mode, zero to peak: its "
                                   "mean over time while the mean wind is at the critical speed.",
                           .presence = Presence::Required},
                          {.unit = units::mm, .range = {1e-3, 1e4}, .initial = 8}};
};

/// The constants of the lift force, equation (4) of the Münster-Hiltrup study, which gives none of them.
class ForceInputs {
public:
    explicit ForceInputs(Item* owner);

    /// Fills the model's force, with a factor of 1, and its lock-in, for this mode.
    void describe(const MemberProperties& member, std::size_t modeNumber, ProcessModel& model,
                  CalcSheet& sheet) const;
    [[nodiscard]] double criticalSpeed(const MemberProperties& member, std::size_t modeNumber) const;
    [[nodiscard]] const NumberField& strouhal() const { return m_strouhal; }

private:
    NumberField m_lift;
    NumberField m_correlation;
    NumberField m_exponent;
    NumberField m_band;
    NumberField m_bandGrowth;
    NumberField m_strouhal;
    NumberField m_airDensity;
};

} // namespace staylife
