#include "core/api/staylife.h"

#include "core/base/text.h"
#include "core/project/files/project_file.h"
#include "core/project/files/result_output.h"
#include "core/project/import/importing.h"
#include "core/workflows/studies/schedule.h"
#include "core/workflows/studies/schedule_columns.h"

namespace staylife::v1 {
namespace {

void report(const Problems& problems, Outcome& outcome) {
    for (const Problem& problem : problems) {
        (problem.severity == Severity::Error ? outcome.errors : outcome.warnings)
            .push_back(describe(problem));
    }
}

/// The changes are the one row of a schedule.
Schedule scheduleOf(const Project& project, const std::vector<Change>& changes, Outcome& outcome) {
    const InputNames names(project);
    Schedule schedule{.rows = {{}}};
    for (const Change& change : changes) {
        try {
            const ScheduleColumn column{.input = names.find(change.input)};
            schedule.rows.front().cells.push_back(
                column.entryFor(change.value, project, {.units = UnitSystem::Metric}));
            schedule.columns.push_back(column.input);
        } catch (const StudyFault& fault) {
            outcome.errors.push_back(change.input + " = " + inQuotes(change.value) + ": " + fault.what());
        }
    }
    return schedule;
}

} // namespace

Outcome assessFile(const std::filesystem::path& file, const std::vector<Change>& changes) {
    Outcome outcome;
    ReadProject read = loadProject(QString::fromStdU16String(file.u16string()));
    report(read.problems, outcome);
    if (!read.project) {
        return outcome;
    }
    report(refreshImports(*read.project, false, {}), outcome);
    report(enterRow(scheduleOf(*read.project, changes, outcome), 0, *read.project), outcome);
    if (!outcome.errors.empty()) {
        return outcome;
    }
    const Assessment assessment = assess(std::move(read.project));
    report(assessment.problems, outcome);
    for (const Result& result : assessment.results) {
        outcome.lives.push_back({result.load->name(), result.detail->name(), result.check->name(),
                                 units::hours.fromCore(result.life), result.passes});
    }
    outcome.passes = assessment.verdict() == Verdict::Passes;
    outcome.json = assessment.isComputed() ? resultJson(assessment) : "";
    return outcome;
}

} // namespace staylife::v1
