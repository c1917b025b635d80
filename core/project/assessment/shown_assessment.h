#pragma once

#include "core/project/assessment/assessment.h"

namespace staylife {

/// For display: its sheets and problems in this system of units. Its lives and ranges stay as they are.
[[nodiscard]] Assessment shownIn(Assessment assessment, UnitSystem system);

/// The project gives only the units of the inputs that they name.
[[nodiscard]] Problems shownIn(Problems problems, const Project& project, UnitSystem system);

} // namespace staylife
