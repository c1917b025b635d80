#pragma once

#include "core/model/interfaces/member.h"

namespace staylife {

struct VortexDrawing {
    const NumberField* strouhal;
    const NumberField* decrement; ///< The load's own, which may be empty.
    Damping damping;
};

/// The section with its vortex street, and below it the member with each damper in its place.
[[nodiscard]] Sketch vortexSketch(const MemberProperties& member, const VortexDrawing& drawing);

} // namespace staylife
