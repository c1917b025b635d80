#include "core/workflows/studies/schedule.h"

#include "core/base/text.h"

#include "core/project/files/files.h"
#include "core/project/files/project_file.h"
#include "core/workflows/studies/schedule_text.h"
#include "core/workflows/studies/variants.h"

#include <algorithm>

namespace staylife {
namespace {

RowResult assessRow(const AssessedSchedule& study, std::size_t row, const std::stop_token& stop) {
    const std::shared_ptr<Project> project = study.base->copy();
    RowResult result{row, enterRow(study.schedule, row, *project)};
    if (!result.problems.empty()) {
        return result;
    }
    const Assessment assessment = assessVariant(project, stop);
    result.problems = assessment.problems;
    if (const Result* governing = assessment.governing()) {
        result.life = governing->life;
        result.requiredLife = project->requiredLife();
        result.passes = governing->passes;
        result.largestRange = governing->largestRange;
        result.governing = std::isinf(governing->life) ? "" : governing->subject();
        result.checksum = inputChecksum(*project);
        result.notChecked = assessment.notChecked;
    }
    return result;
}

} // namespace

Verdict AssessedSchedule::verdict() const {
    if (std::ranges::any_of(ranking, [](const RowResult& one) { return one.isAssessed() && !one.passes; })) {
        return Verdict::Fails;
    }
    return std::ranges::all_of(ranking, &RowResult::isAssessed) ? Verdict::Passes : Verdict::NothingChecked;
}

std::vector<std::string> AssessedSchedule::notChecked() const {
    std::vector<std::string> all;
    for (const RowResult& one : ranking) {
        addNotChecked(one.notChecked, all);
    }
    return all;
}

std::string AssessedSchedule::checksum() const {
    return staylife::checksum(inputChecksum(*base) + scheduleText(schedule, &StudyInput::formerName));
}

std::unique_ptr<Project> AssessedSchedule::projectOf(std::size_t row) const {
    std::unique_ptr<Project> project = base->copy();
    enterRow(schedule, row, *project);
    return project;
}

Problems enterRow(const Schedule& schedule, std::size_t row, Project& project) {
    if (const std::string& name = schedule.rows.at(row).name; !name.empty()) {
        const std::string title = project.title() + ": " + name;
        project.title.set(characterCount(title) <= TextField::longestLine ? title : name);
    }
    std::vector<StudyEntry> entries;
    for (std::size_t column = 0; column < schedule.columns.size(); ++column) {
        if (const std::string& cell = schedule.rows[row].cells[column]; !cell.empty()) {
            entries.push_back({&schedule.columns[column], cell});
        }
    }
    return enterAll(entries, project).problems;
}

AssessedSchedule assessSchedule(const Project& project, Schedule schedule, const Progress& progress) {
    if (project.loads.empty() || std::ranges::all_of(project.details.all(), [](const Detail& detail) {
            return detail.checks.empty();
        })) {
        throw StudyFault("a schedule needs a project with a load and a check");
    }
    const std::shared_ptr<Project> base = studyBase(project);
    // A logo would be copied for each row.
    base->report.logo.set({});
    AssessedSchedule study{base, std::move(schedule)};
    study.ranking.resize(study.schedule.rows.size());
    forEachVariant(study.ranking.size(), progress,
                   [&](std::size_t row) { study.ranking[row] = assessRow(study, row, progress.stop); });
    std::ranges::stable_sort(study.ranking, {},
                             [](const RowResult& one) { return std::pair(one.isAssessed(), one.life); });
    base->report.logo.set(project.report.logo());
    return study;
}

} // namespace staylife
