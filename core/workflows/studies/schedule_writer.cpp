#include "core/fields/path.h"
#include "core/workflows/studies/schedule_text.h"
#include "core/workflows/studies/stay_inputs.h"

#include <fmt/core.h>

namespace staylife {
namespace {

std::string quotedCell(const std::string& text) {
    return '"' + replaced(text, "\"", "\"\"") + '"';
}

} // namespace

Schedule firstRowOf(const Project& project) {
    Schedule schedule{.columns = usualColumns(project), .rows = {{"Cable 1"}}};
    for (const StudyInput& input : schedule.columns) {
        schedule.rows.front().cells.push_back(fieldAt(project, input.paths.front()).as<ScalarField>().text());
    }
    return schedule;
}

std::string savedText(const Schedule& schedule) {
    std::string text;
    for (const std::string& note : schedule.notes) {
        text.append(savedNoteMark).append(note).append("\n");
    }
    return text + scheduleText(schedule);
}

std::string scheduleText(const Schedule& schedule, std::string StudyInput::* name) {
    std::string text = "Name";
    for (const StudyInput& input : schedule.columns) {
        const std::string_view unit = input.number.unit.symbol;
        text.append("\t").append(
            quotedCell(unit.empty() ? input.*name : fmt::format("{} [{}]", input.*name, unit)));
    }
    for (const ScheduleRow& row : schedule.rows) {
        text.append("\n").append(quotedCell(row.name));
        for (const std::string& cell : row.cells) {
            text.append("\t").append(cell.find('"') == std::string::npos ? cell : quotedCell(cell));
        }
    }
    return text;
}

std::string scheduleForSpreadsheet(const Project& project, char decimalMark) {
    Schedule schedule;
    try {
        schedule = project.schedule().empty() ? firstRowOf(project) : savedSchedule(project);
    } catch (const StudyFault&) {
        // One that no longer fits the project is mended in the spreadsheet.
        return project.schedule();
    }
    for (ScheduleRow& row : schedule.rows) {
        // Else a spreadsheet would take the name for a formula.
        row.name.insert(0, row.name.find_first_of("=+-@") == 0 ? " " : "");
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            if (schedule.columns[column].kind == FieldKind::Number) {
                std::ranges::replace(row.cells[column], '.', decimalMark);
            }
        }
    }
    return scheduleText(schedule, &StudyInput::name) + "\n";
}

} // namespace staylife
