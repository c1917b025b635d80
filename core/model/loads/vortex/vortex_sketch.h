#pragma once

#include "core/model/dampers/damper.h"

namespace staylife {

struct SheddingDrawing {
    const NumberField* strouhal;
    const NumberField* decrement;
    const Damper* damper; ///< May be null.
};

/// The section with its vortex street, and below it the member with the damper in its place.
[[nodiscard]] Sketch sheddingSketch(const MemberProperties& member, const SheddingDrawing& drawing);

} // namespace staylife
