#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/model/loads/traffic/fleet_inputs.h"
#include "core/model/loads/traffic/traffic.h"
#include "core/solvers/traffic/influence_line.h"

namespace staylife {

/// λ for a road bridge: λ₁ to λ₄ and λ_max of EN 1993-2.
class RoadFactors {
public:
    RoadFactors(Item* owner, const std::function<bool()>& applies);

    /// Gives the traffic its factors. A line from a table needs its length and its region typed.
    void describe(const FleetInputs& fleet, const std::optional<BeamCut>& beam, double requiredLife,
                  Traffic& traffic, CalcSheet& sheet) const;

private:
    enum class Region : std::uint8_t { Midspan, Support };

    struct LengthFactors {
        Term first;
        Term cap;
    };

    /// λ₂·λ₃·λ₄.
    Term recordTrafficFactors(const FleetInputs& fleet, double requiredLife, CalcSheet& sheet) const;
    [[nodiscard]] static LengthFactors lengthFactors(Region region, const Term& length);
    [[nodiscard]] std::optional<Warning> warningOfLength(const Term& length, std::string_view subject) const;
    CodeFactor recordFactor(const LengthFactors& factors, const Term& ofTraffic, bool isShear,
                            CalcSheet& sheet) const;

    Choice<std::optional<Region>> m_region;
    NumberField m_length;
    NumberField m_first;
    NumberField m_lanes;
    NumberField m_cap;
};

} // namespace staylife
