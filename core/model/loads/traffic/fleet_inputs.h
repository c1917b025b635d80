#pragma once

#include "core/fields/choice_field.h"
#include "core/fields/number_field.h"
#include "core/fields/table_field.h"
#include "core/solvers/traffic/vehicles.h"

namespace staylife {

/// Another lane with the same vehicles.
struct Lane {
    double crossings = 0; ///< In a year.
    double influence = 1; ///< Over that of the first lane.
};

/// The vehicles of a moving load, and how often they cross.
class FleetInputs {
public:
    explicit FleetInputs(Item* owner);

    void validate(Problems& problems) const;
    [[nodiscard]] bool isCustom() const { return m_kind() == Kind::Custom; }
    /// As they are listed, with shares that add up to 1.
    [[nodiscard]] std::vector<Vehicle> vehicles() const;
    /// With its factors, and in its direction.
    [[nodiscard]] Vehicle acting(const Vehicle& listed) const;
    [[nodiscard]] std::vector<Lane> otherLanes() const;

    [[nodiscard]] const ChoiceField& kind() const { return m_kind; }
    [[nodiscard]] const NumberField& crossings() const { return m_crossings; }
    [[nodiscard]] const NumberField& loadShare() const { return m_loadShare; }
    [[nodiscard]] const NumberField& dynamicFactor() const { return m_dynamicFactor; }

private:
    enum class Kind : std::uint8_t { LongDistance, MediumDistance, Local, Model3, Custom };

    void validateAxles(Problems& problems) const;

    Choice<Kind> m_kind;
    TableField m_axles;
    NumberField m_crossings;
    NumberField m_loadShare;
    NumberField m_dynamicFactor;
    Choice<bool> m_isTurned;
    TableField m_lanes;
};

} // namespace staylife
