#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/fields/item.h"
#include "core/fields/number_field.h"
#include "core/solvers/modes/damped_modes.h"
#include "core/solvers/vortex/damper_sizing.h"

namespace staylife {

struct MemberProperties;
class SpanPosition;

/// Adds damping to the member's modes: at one place, or as a known damping ratio.
///
/// All quantities are in N, mm, s and tonnes. Every function but validateOn() and startOn() is called only
/// when the inputs are valid and validateOn() has found no error. A search asks for law() with many sizes, so
/// that must not read the entered size. Nothing throws.
class Damper : public Item {
public:
    /// "Viscous damper 2" on a member, and empty in a load.
    [[nodiscard]] std::string name() const override { return numberedName(); }

    virtual void validateOn(const MemberProperties& /*member*/, Problems& /*problems*/) const {}
    /// Gives a damper that is added in the window a place and a size that suit the member.
    virtual void startOn(const MemberProperties& /*member*/) {}

    /// The input that sizing changes, and the sizes that it tries.
    [[nodiscard]] virtual const NumberField& size() const = 0;
    [[nodiscard]] virtual SizeRange sizeRange(const MemberProperties& member) const = 0;
    /// No smaller size is recommended, even if it passes.
    [[nodiscard]] virtual double leastPracticalSize(const MemberProperties& /*member*/) const { return 0; }
    /// Null for a damper without a place, whose size is the damping ratio that it adds to every mode.
    [[nodiscard]] virtual const SpanPosition* position() const { return nullptr; }
    /// Of a damper with a place, at this amplitude of its stroke. Zero stands for a very small one.
    [[nodiscard]] virtual DamperLaw law(double /*size*/, double /*stroke*/) const { return {}; }
    [[nodiscard]] virtual bool dependsOnStroke() const { return false; }
    /// Otherwise it hangs on the member alone.
    [[nodiscard]] virtual bool needsSupport() const { return true; }

    /// Records its own properties, and the basis of its model.
    virtual void describe(CalcSheet& /*sheet*/) const {}
    /// Records the inputs with which it damps best. False if that is a matter of its size alone.
    virtual bool describeTuning(const MemberProperties& /*member*/, CalcSheet& /*sheet*/) const {
        return false;
    }
};

} // namespace staylife
