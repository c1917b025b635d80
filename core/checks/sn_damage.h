#pragma once

#include "core/checks/sn_resistance.h"
#include "core/model/check.h"

namespace staylife {

/// The damage sum of one load with its steps, table and charts. Returns the damage over the load's period.
[[nodiscard]] double recordSnDamage(const SnResistance& resistance, const Demand& demand, Record& record);

} // namespace staylife
