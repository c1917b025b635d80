#pragma once

#include "core/model/dampers/damper.h"

namespace staylife {

struct VortexDrawing {
    const NumberField* strouhal;
    const NumberField* decrement;
    const Damper* damper; ///< May be null.
};

/// The section with its vortex street, and below it the member with the damper in its place.
[[nodiscard]] Sketch vortexSketch(const MemberProperties& member, const VortexDrawing& drawing);

} // namespace staylife
