#pragma once

#include "core/calcsheet/chart.h"
#include "core/calcsheet/sketch.h"
#include "core/model/checks/sn/sn_resistance.h"
#include "core/solvers/sn/spectrum.h"

namespace staylife {

/// Both curves with knee and cut-off, and the factored spectrum as the cycles that reach each range.
[[nodiscard]] Chart snChart(const SnResistance& resistance, const Spectrum& factored, double requiredLife);

/// The inputs that the sketch's labels belong to.
struct SnSketchFields {
    std::string_view category{};
    std::string_view resistanceFactor{};
    std::string_view belowKnee{};
};

[[nodiscard]] Sketch snSketch(const SnResistance& resistance, const SnSketchFields& fields);

} // namespace staylife
