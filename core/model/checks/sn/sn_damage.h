#pragma once

#include "core/model/checks/sn/sn_resistance.h"
#include "core/model/interfaces/check.h"

namespace staylife {

/// The damage sum of one load with its steps, table and charts. Returns the damage over the load's period.
[[nodiscard]] double recordMinerSum(const SnResistance& resistance, const Demand& demand, Record& record);
/// The same in brief, for the shear of a combined check.
[[nodiscard]] Term recordShearSum(const SnResistance& resistance, const Spectrum& stresses, Record& record);
/// That sum, or a stochastic load's yearly damage, and then the utilisation.
[[nodiscard]] double recordSnDamage(const SnResistance& resistance, const Demand& demand, Record& record);

} // namespace staylife
