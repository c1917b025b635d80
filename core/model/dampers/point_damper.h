#pragma once

#include "core/model/interfaces/member.h"
#include "core/model/interfaces/span_position.h"

namespace staylife {

/// A damper at one place on the span.
class PointDamper : public Damper {
public:
    void validateOn(const MemberProperties& member, Problems& problems) const override;
    void startOn(const MemberProperties& member) override;
    [[nodiscard]] const SpanPosition* position() const override { return &m_position; }

protected:
    [[nodiscard]] SpanPosition& editedPosition() { return m_position; }
    /// From the nearer end.
    [[nodiscard]] double distanceOn(const MemberProperties& member) const;
    /// The dashpot that damps a taut string's first mode best from here; mode j needs 1/j of it.
    [[nodiscard]] double bestCoefficientOn(const MemberProperties& member) const;

private:
    SpanPosition m_position{
        this, "From the bearing face, or from a chimney's base. It does not damp a mode with a node there."};
};

/// The stiffness of what a damper stands on, which acts in series with it.
class DamperSupport {
public:
    explicit DamperSupport(Item* owner);

    [[nodiscard]] DamperLaw under(const FrequencyResponse& damper) const;

private:
    NumberField m_stiffness;
};

} // namespace staylife
