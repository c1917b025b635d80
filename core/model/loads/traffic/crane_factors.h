#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/model/loads/traffic/fleet_inputs.h"
#include "core/model/loads/traffic/traffic.h"

namespace staylife {

/// λ for a crane, from its class S0 to S9 of EN 1991-3.
class CraneFactors {
public:
    CraneFactors(Item* owner, const std::function<bool()>& applies);

    void describe(const FleetInputs& fleet, double requiredLife, Traffic& traffic, CalcSheet& sheet) const;

private:
    Choice<std::optional<int>> m_class;
    Choice<int> m_cycles;
    Choice<int> m_spectrum;
};

} // namespace staylife
