#pragma once

#include "core/workflows/studies/schedule.h"

namespace staylife {

/// Adds a note on each column whose heading is not simply our name for its input, and a finding on each that
/// is guessed or left out. The schedule must have its columns and its headings.
void noteColumns(const Project& project, Schedule& schedule);

/// "Diameter: 50 mm; Surface: Smooth" of the usual inputs that no column sets. Empty if there is none.
[[nodiscard]] Markup sharedInputsInWords(const Project& project, const Schedule& schedule);

} // namespace staylife
