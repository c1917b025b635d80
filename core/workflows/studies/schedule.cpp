#include "core/workflows/studies/schedule.h"

#include "core/base/text.h"

#include "core/base/number_format.h"
#include "core/fields/path.h"
#include "core/project/files/files.h"
#include "core/project/files/project_file.h"
#include "core/workflows/studies/schedule_text.h"
#include "core/workflows/studies/stay_inputs.h"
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
    if (!assessment.isComputed()) {
        return result;
    }
    const ShortestLife shortest = assessment.shortestLife().value_or(ShortestLife{infinity});
    result.hasLife = assessment.governing() != nullptr;
    result.life = shortest.life;
    result.requiredLife = project->requiredLife();
    result.passes = assessment.verdict() == Verdict::Passes;
    result.largestRange = shortest.largestRange;
    result.governing = std::isinf(shortest.life) ? "" : shortest.subject;
    result.checksum = inputChecksum(*project);
    result.notChecked = assessment.notChecked;
    result.isStable = std::ranges::all_of(assessment.stability, &DampingCheck::passes);
    result.damping = assessment.governingDamping();
    result.damperSizes = assessment.damperSizes;
    if (!assessment.stability.empty() && result.damping && result.damping->key != fatigueKey &&
        (!result.isStable || result.passes)) {
        result.governing = fmt::format("{}, with a utilisation of {}", result.damping->name,
                                       plainText(formatNumber(result.damping->utilisation, 3)));
    }
    return result;
}

/// The ranking must still be in the order of the rows.
void groupIntoTypes(AssessedSchedule& study) {
    std::vector<SizeWindow> windows;
    windows.reserve(study.ranking.size());
    for (const RowResult& one : study.ranking) {
        windows.push_back(one.damperSizes.value_or(SizeWindow{}));
    }
    study.damperTypes = groupDampers(windows);
    for (std::size_t type = 0; type < study.damperTypes.size(); ++type) {
        for (const std::size_t row : study.damperTypes[type].members) {
            study.ranking[row].damperType = type;
        }
    }
}

} // namespace

std::optional<std::size_t> Schedule::columnOf(std::string_view path) const {
    const auto found = std::ranges::find_if(
        columns, [&](const StudyInput& one) { return std::ranges::count(one.paths, path) > 0; });
    return found == columns.end() ? std::nullopt
                                  : std::optional(static_cast<std::size_t>(found - columns.begin()));
}

void Schedule::addColumn(StudyInput input) {
    columns.push_back(std::move(input));
    for (ScheduleRow& row : rows) {
        row.cells.emplace_back();
    }
}

Verdict AssessedSchedule::verdict() const {
    if (std::ranges::any_of(ranking, [](const RowResult& one) { return one.isAssessed() && !one.passes; })) {
        return Verdict::Fails;
    }
    return std::ranges::all_of(ranking, &RowResult::isAssessed) ? Verdict::Passes : Verdict::NothingChecked;
}

const NumberField* AssessedSchedule::damperSize() const {
    const Member* member = base->member.get();
    if (member == nullptr || member->damperList().empty() ||
        std::ranges::none_of(ranking, [](const RowResult& one) { return one.damping.has_value(); })) {
        return nullptr;
    }
    return &dynamic_cast<const Damper&>(member->damperList().item(0)).size();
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
    const auto entryAt = [&](std::string_view path) {
        return std::ranges::find(entries, path, [](const StudyEntry& one) -> std::string_view {
            return one.input->paths.front();
        });
    };
    // The modes that were measured on the project's member would override the row's own decrement.
    if (entryAt("member.log_decrement") != entries.end()) {
        fieldAt(project, "member.measured_modes").as<TableField>().setCells({});
    }
    const auto mass = entryAt(totalMassPath);
    if (mass == entries.end() || entryAt(addedMassPath) != entries.end() ||
        !follow(project, addedMassPath).complete || takesPart(fieldAt(project, totalMassPath))) {
        return enterAll(entries, project).problems;
    }
    const std::string_view total = mass->text;
    entries.erase(mass);
    const Problems problems = enterAll(entries, project).problems;
    return problems.empty() ? enterTotalMass(total, project) : problems;
}

AssessedSchedule assessSchedule(const Project& project, Schedule schedule, const Progress& progress) {
    const bool hasLife =
        !std::ranges::all_of(project.loads.all(), [](const Load& load) { return load.forComparison(); }) &&
        !std::ranges::all_of(project.details.all(),
                             [](const Detail& detail) { return detail.checks.empty(); });
    if (!hasLife && project.stability.empty()) {
        throw StudyFault("a schedule needs a project with a load and a check, or with stability checks");
    }
    const std::shared_ptr<Project> base = studyBase(project);
    // A logo would be copied for each row.
    base->report.logo.set({});
    AssessedSchedule study{base, std::move(schedule)};
    study.ranking.resize(study.schedule.rows.size());
    forEachVariant(study.ranking.size(), progress,
                   [&](std::size_t row) { study.ranking[row] = assessRow(study, row, progress.stop); });
    groupIntoTypes(study);
    std::ranges::stable_sort(study.ranking, {}, [](const RowResult& one) {
        return std::tuple(one.isAssessed(), one.isStable, one.life);
    });
    base->report.logo.set(project.report.logo());
    return study;
}

} // namespace staylife
