#pragma once

#include "core/calcsheet/sketch.h"
#include "core/solvers/statics/metric_thread.h"

#include <optional>

namespace staylife {

struct AnchorageDrawing {
    MetricThread thread{};
    double stressArea = 0;
    std::optional<double> cableDiameter{};
    /// The inputs that the dimensions belong to.
    std::string_view diameterField{};
    std::string_view pitchField{};
    std::string_view areaField{};
};

/// Nut, bearing plate, rod, socket and cable from the side, and the rod in section.
[[nodiscard]] Sketch anchorageSketch(const AnchorageDrawing& drawing);

} // namespace staylife
