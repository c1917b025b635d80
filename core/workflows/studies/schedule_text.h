#pragma once

#include "core/readers/delimited/options.h"
#include "core/workflows/studies/schedule.h"

#include <QString>

namespace staylife {

/// The schedule cannot be read until the user has said what a column holds.
struct ColumnInDoubt final : StudyFault {
    ColumnInDoubt(const std::string& cause, std::size_t columnNumber)
        : StudyFault(cause), number(columnNumber) {}

    std::size_t number;
};

/// The first row that names the most inputs holds the headings, and decides the separator. `style` tells how
/// `1,234` is read unless a cell proves it, and the units of a heading that names none. All throw StudyFault.
[[nodiscard]] Schedule readSchedule(const Project& project, std::string text, NumberStyle style,
                                    std::span<const ColumnChoice> choices = {});
/// What that would take each column as, without reading a cell. A column in doubt is no fault here.
[[nodiscard]] std::vector<ScheduleColumn> scheduleColumns(const Project& project, std::string text,
                                                          std::span<const ColumnChoice> choices = {});
/// Unpacked and decoded. Throws ImportFault too.
[[nodiscard]] std::string scheduleFileText(const QString& path, const FileOptions& options);
/// The one that is kept with the project.
[[nodiscard]] Schedule savedSchedule(const Project& project);

/// Between tabs, with each input's key, or another of its names, and its own unit.
[[nodiscard]] std::string scheduleText(const Schedule& schedule,
                                       std::string StudyInput::* name = &StudyInput::key);
/// As it is kept with a project: the same, under a line for each of its notes.
[[nodiscard]] std::string savedText(const Schedule& schedule);
inline constexpr std::string_view savedNoteMark = "# Imported: ";

/// A table to start from: the project's usual inputs as one row.
[[nodiscard]] Schedule firstRowOf(const Project& project);
/// For the clipboard: the project's schedule or, without one, that first row.
[[nodiscard]] std::string scheduleForSpreadsheet(const Project& project, char decimalMark);

} // namespace staylife
