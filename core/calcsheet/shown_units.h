#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/calcsheet/sketch.h"

namespace staylife {

/// Each gives what is displayed in this system. Formulas stay metric, as their sources have them, so a
/// step gives its result in both.
[[nodiscard]] CalcSheet shownIn(CalcSheet sheet, UnitSystem system);
[[nodiscard]] Chart shownIn(Chart chart, UnitSystem system);
[[nodiscard]] Sketch shownIn(Sketch sketch, UnitSystem system);

} // namespace staylife
