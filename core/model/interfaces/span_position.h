#pragma once

#include "core/fields/choice_field.h"
#include "core/fields/number_field.h"
#include "core/solvers/statics/segmented_beam.h"

namespace staylife {

/// Where a guide or a damper sits: a distance from either end.
class SpanPosition {
public:
    SpanPosition(Item* owner, std::string_view help);

    [[nodiscard]] double fromFirstEnd(double length) const {
        return m_end() == End::First ? m_distance() : length - m_distance();
    }
    [[nodiscard]] const NumberField& distance() const { return m_distance; }
    [[nodiscard]] End end() const { return m_end(); }
    void set(double distance, End end);

    /// Names a position off the span, or at one of the beam's guides. True if it is good.
    bool validateOn(const SegmentedBeam& beam, Problems& problems) const;

private:
    NumberField m_distance;
    Choice<End> m_end;
};

/// Closer than this to a joint, the piece between them is too short to solve for.
[[nodiscard]] inline double leastSpacingOn(const SegmentedBeam& beam) {
    return beam.length() * 1e-5;
}

} // namespace staylife
