#pragma once

#include "core/fields/item.h"
#include "core/model/interfaces/span_position.h"

namespace staylife {

/// A guide or deviator, which holds the span sideways.
class CableGuide final : public Item {
public:
    static const ItemType itemType;

    [[nodiscard]] std::string name() const override { return numberedName(); }
    [[nodiscard]] Guide on(double length) const {
        return {position.fromFirstEnd(length), stiffness.optional().value_or(rigidSpring)};
    }
    /// Places a guide that is added in the window: at each end in turn, between the anchorage and a damper.
    void startOn(const SegmentedBeam& beam);

    SpanPosition position{this, "From the bearing face. The member bends here too, and is checked here."};
    NumberField stiffness{this,
                          {.key = "stiffness_kN_m",
                           .label = "Stiffness",
                           .symbol = "k_{g}",
                           .help = "Sideways, with its support. A stiff guide takes the bending from the "
                                   "anchorage on itself, and shortens a damper's distance from the end."},
                          {.unit = units::kNPerM, .range = Range::positiveUpTo(1e12), .ifEmpty = "rigid"}};
};

} // namespace staylife
