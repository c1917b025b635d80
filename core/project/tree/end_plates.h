#pragma once

#include "core/project/tree/project.h"

namespace staylife {

// A hanger that ends in plates takes them from the project's details, so that nothing is typed twice.

/// Nothing unless the member ends in plates.
[[nodiscard]] std::optional<PlateLayout> plateLayoutOf(const Project& project);
/// The plate at this end, or else the one at the other end. Null if there is none.
[[nodiscard]] const Detail* plateDetailAt(const Project& project, End end);
/// For a valid member that ends in plates. Nothing if a plate is not valid, or after adding to the problems.
[[nodiscard]] std::optional<EndPlates> estimatedEndPlates(const Project& project, Problems& problems);
/// For such a member in a project without errors, when it bends its first plate so. Throws InputFault.
[[nodiscard]] EndPlates solvedEndPlates(const Project& project, PlateBending direction);

} // namespace staylife
