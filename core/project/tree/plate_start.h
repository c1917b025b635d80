#pragma once

#include "core/project/tree/project.h"

namespace staylife {

// Each returns what to tell the user, if it did anything.

/// Makes a detail's untouched connection plate fit the hanger: its proportions, the member's ends and the
/// checks of weld and edge.
std::string startPlate(Project& project, Detail& detail);
/// For a member that ends in plates in a project that has none.
std::string addMissingPlate(Project& project);

} // namespace staylife
