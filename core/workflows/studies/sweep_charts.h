#pragma once

#include "core/workflows/studies/sweep.h"

namespace staylife {

/// The chosen output: as a curve against one input, or as a map over two.
[[nodiscard]] Chart sweepChart(const Sweep& sweep, UnitSystem system);

} // namespace staylife
