#pragma once

#include "core/model/checks/sn/sn_resistance.h"
#include "core/model/interfaces/check.h"

namespace staylife {

/// The damage sum of one load with its steps, table and charts. Returns the damage over the load's period.
[[nodiscard]] double recordMinerSum(const SnResistance& resistance, const Demand& demand, CalcSheet& sheet);
/// The same in brief, for the shear of a combined check.
[[nodiscard]] Term recordShearSum(const SnResistance& resistance, const Spectrum& stresses, CalcSheet& sheet);
/// That sum, or a stochastic load's yearly damage, and then the utilisation.
[[nodiscard]] double recordSnDamage(const SnResistance& resistance, const Demand& demand, CalcSheet& sheet);

/// The yearly damage of a stochastic load at a failure probability of 2.3 %, with its table and chart. It
/// leaves the failure probability against time in the sheet.
[[nodiscard]] double recordYearlyDamage(const SnResistance& resistance, const Demand& demand,
                                        CalcSheet& sheet);

/// The same life by the other rules for small ranges, on which it often hangs.
void recordSmallRangeRules(const SnResistance& resistance, const Demand& demand, CalcSheet& sheet);

} // namespace staylife
