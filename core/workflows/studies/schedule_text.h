#pragma once

#include "core/readers/delimited/options.h"
#include "core/workflows/studies/schedule.h"

#include <QString>

namespace staylife {

/// The first row that names the most inputs holds the headings, and decides the separator. `style` tells how
/// `1,234` is read unless a cell proves it, and the units of a heading that names none. All throw StudyFault.
[[nodiscard]] Schedule readSchedule(const Project& project, std::string text, NumberStyle style);
/// Throws ImportFault too, for a file that cannot be unpacked.
[[nodiscard]] Schedule readScheduleFile(const Project& project, const QString& path,
                                        const FileOptions& options, UnitSystem system);
/// The one that is kept with the project.
[[nodiscard]] Schedule savedSchedule(const Project& project);

/// As it is kept with a project: between tabs, with each input's key, or another of its names, and its own
/// unit.
[[nodiscard]] std::string scheduleText(const Schedule& schedule,
                                       std::string StudyInput::* name = &StudyInput::key);
/// For the clipboard: the project's schedule or, without one, its usual inputs as a first row.
[[nodiscard]] std::string scheduleForSpreadsheet(const Project& project, char decimalMark);

} // namespace staylife
