#pragma once

#include "core/fields/number_field.h"
#include "core/model/interfaces/member.h"
#include "core/solvers/modes/damped_modes.h"
#include "core/solvers/vortex/damper_sizing.h"

namespace staylife {

/// The damping of each mode with a damper of some size, in core units.
using DampingBySize = std::function<std::vector<DampedMode>(double size)>;

class Damper : public Item {
public:
    virtual void validateOn(const MemberProperties& /*member*/, Problems& /*problems*/) const {}
    /// The input that sizing changes, and the sizes that it tries.
    [[nodiscard]] virtual const NumberField& size() const = 0;
    [[nodiscard]] virtual SizeRange sizeRange(const MemberProperties& member) const = 0;
    /// Null for a damper without a place.
    [[nodiscard]] virtual const NumberField* position() const { return nullptr; }
    [[nodiscard]] virtual DampingBySize damping(const MemberProperties& member, std::size_t modeCount,
                                                CalcSheet& sheet) const = 0;
};

/// A damper at one place on the span.
class PointDamper : public Damper {
public:
    void validateOn(const MemberProperties& member, Problems& problems) const override;
    [[nodiscard]] const NumberField* position() const override { return &m_position; }
    [[nodiscard]] DampingBySize damping(const MemberProperties& member, std::size_t modeCount,
                                        CalcSheet& sheet) const override;

protected:
    /// Of a damper of size 1.
    [[nodiscard]] virtual DynamicStiffness unitStiffness(CalcSheet& sheet) const = 0;

private:
    NumberField m_position{
        this,
        {.key = "position_m",
         .label = "Position",
         .symbol = "a",
         .help = "From the bearing face at the first end (deck). It does not damp a mode with a node there.",
         .presence = Presence::Required,
         .outlastsType = true},
        {.unit = units::m, .range = Range::positiveUpTo(1e4), .initial = 1}};
};

} // namespace staylife
