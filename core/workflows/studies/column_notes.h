#pragma once

#include "core/workflows/studies/schedule.h"

namespace staylife {

/// Adds a note on each column, unless the table has only our own names and units, and a finding on each that
/// is guessed or left out. The schedule must have its columns and its headings.
void noteColumns(const Project& project, Schedule& schedule);

/// Whether this note says that a column sets the input with these places.
[[nodiscard]] bool isNoteOn(std::string_view note, std::string_view places);

/// "Diameter: 50 mm; Surface: Smooth" of the usual inputs that no column sets. Empty if there is none.
[[nodiscard]] Markup sharedInputsInWords(const Project& project, const Schedule& schedule);

} // namespace staylife
