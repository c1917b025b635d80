#pragma once

#include "core/project/tree/project.h"

namespace staylife {

/// Every input problem: of each value, between the values of an item, and between items.
[[nodiscard]] Problems findProblems(const Project& project);

/// The sketch above an item's form. Empty if the item has none, or if the inputs do not allow one.
[[nodiscard]] Sketch sketchOf(const Project& project, const Item& item);

} // namespace staylife
