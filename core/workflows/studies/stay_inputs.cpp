#include "core/workflows/studies/stay_inputs.h"

#include "core/base/text.h"
#include "core/fields/path.h"
#include "core/project/files/project_file.h"
#include "core/project/tree/editing.h"
#include "core/workflows/studies/schedule_text.h"

#include <algorithm>

namespace staylife {
namespace {

constexpr auto memberPaths = std::to_array<std::string_view>(
    {"member.length_m", "member.height_m", "member.tension_kN", "member.inclination_deg",
     "member.diameter_mm", "member.construction.strands", addedMassPath, totalMassPath,
     "member.bending_stiffness_kNm2", "member.dampers[0].position_m"});
constexpr auto detailPaths =
    std::to_array<std::string_view>({"details[0].section.thread", "details[0].stress_factor",
                                     "loads[0].range_MPa", "loads[0].log_decrement"});
constexpr auto sitePaths = std::to_array<std::string_view>(
    {"member.damping_preset", "member.log_decrement", "member.surface", "member.lower_level_m",
     "wind.terrain", "wind.basic_speed_m_s", "wind.mean_speed_m_s"});

std::vector<StudyInput> inputsAt(const Project& project, std::span<const std::string_view> first,
                                 std::span<const std::string_view> second) {
    const InputNames names(project);
    std::vector<StudyInput> inputs;
    for (const std::span<const std::string_view> paths : {first, second}) {
        for (const std::string_view path : paths) {
            if (const PathTarget target = follow(project, path);
                target.complete && target.field != nullptr && takesPart(*target.field)) {
                inputs.push_back(names.find(path));
            }
        }
    }
    return inputs;
}

/// For an input whose path starts so. A column in doubt counts too.
bool hasColumnFor(const Project& project, const std::string& table, std::string_view start) {
    try {
        return std::ranges::any_of(scheduleColumns(project, table), [&](const ScheduleColumn& one) {
            return !one.input.paths.empty() && one.input.paths.front().starts_with(start);
        });
    } catch (const StudyFault&) {
        return false;
    }
}

} // namespace

std::vector<StudyInput> usualColumns(const Project& project) {
    std::vector<StudyInput> inputs = inputsAt(project, memberPaths, detailPaths);
    std::erase_if(inputs, [&](const StudyInput& one) {
        return fieldAt(project, one.paths.front()).as<ScalarField>().text().empty();
    });
    return inputs;
}

std::vector<StudyInput> inputsForColumns(const Project& project) {
    std::vector<StudyInput> inputs = InputNames(project).all();
    std::erase_if(inputs, [&](const StudyInput& one) {
        return (!takesPart(fieldAt(project, one.paths.front())) && one.paths.front() != totalMassPath) ||
               (one.kind == FieldKind::Text && !one.isThread);
    });
    std::ranges::stable_sort(inputs, {}, [](const StudyInput& one) {
        const std::string& path = one.paths.front();
        return std::pair(std::ranges::find(memberPaths, path) - memberPaths.begin(),
                         path.find('.') == std::string::npos);
    });
    return inputs;
}

std::vector<StudyInput> sharedInputs(const Project& project, std::span<const StudyInput> columns) {
    const auto isSet = [&](std::string_view path) {
        return std::ranges::any_of(
            columns, [&](const StudyInput& one) { return std::ranges::count(one.paths, path) > 0; });
    };
    std::vector<StudyInput> inputs = inputsAt(project, memberPaths, sitePaths);
    std::erase_if(inputs, [&](const StudyInput& one) {
        return isSet(one.paths.front()) || (one.paths.front() == addedMassPath && isSet(totalMassPath));
    });
    for (StudyInput& input : inputs) {
        if (input.paths.front().starts_with("member.dampers")) {
            input.label = "Damper's " + asciiLower(input.label);
        }
    }
    return inputs;
}

Problems enterTotalMass(std::string_view total, Project& project) {
    auto& added = fieldAt(project, addedMassPath).as<NumberField>();
    added.setTyped(0);
    const Structure structure = project.validStructure();
    if (!structure.member) {
        return {};
    }
    const double steel = structure.member->beam.span().massPerLength;
    const double rest = parseNumber(total).value.value_or(0) - units::kgPerM.fromCore(steel);
    if (rest < -1e-9) {
        Problem problem =
            fieldAt(project, totalMassPath)
                .problem("is less than that of the steel alone, " + plainQuantity(steel, units::kgPerM));
        problem.value = total;
        return {problem};
    }
    added.setTyped(rest < 1e-9 ? 0 : roundedTo(rest, 6));
    return {};
}

bool isAsStarted(const Project& project) {
    const std::unique_ptr<Project> started = starterProject();
    const std::string asStarted = inputChecksum(*started);
    started->loads.copyFrom(project.loads);
    started->details.copyFrom(project.details);
    return project.member.empty() && inputChecksum(*started) == asStarted;
}

void setUpStays(Project& project, StayMake make) {
    if (isAsStarted(project)) {
        project.loads.clear();
        project.details.clear();
    }
    addItem(project, project.member.key(), cableType.key);
    // The stay of the example with strands, until a row or the user replaces it.
    for (const auto& [path, text] : {std::pair("member.length_m", "180"),
                                     {"member.diameter_mm", "200"},
                                     {"member.tension_kN", "5200"},
                                     {"member.inclination_deg", "28"}}) {
        setFieldText(project, path, text);
    }
    addItem(project, "member.dampers", "viscous");
    addItem(project, project.loads.key(), vortexLoadType.key);
    if (make == StayMake::OfStrands) {
        setSlotType(project, "member.construction", "parallel_strands");
        setFieldText(project, "member.construction.strands", "55");
        setFieldText(project, addedMassPath, "7");
    } else {
        setFieldText(project, totalMassPath, "72");
    }
    if (const std::optional<std::string> detail = addItem(project, project.details.key(), "").select) {
        setSlotType(project, *detail + ".section", cableSectionType.key);
        setFieldText(project, *detail + ".checks[0].detail", "parallel_wires");
        giveUnusedName(itemAt(project, *detail), "Cable at the deck");
    }
}

std::unique_ptr<Project> projectForStays(const Project& project, const std::string& table) {
    if (!project.member.empty() || (!isAsStarted(project) && hasColumnFor(project, table, ""))) {
        return nullptr;
    }
    for (const auto& [make, path] :
         {std::pair(StayMake::OfStrands, "member.construction.strands"), {StayMake::Direct, "member."}}) {
        std::unique_ptr<Project> tried = project.copy();
        setUpStays(*tried, make);
        if (hasColumnFor(*tried, table, path)) {
            return tried;
        }
    }
    return nullptr;
}

void adoptFirstRow(const Schedule& schedule, Project& project) {
    const std::string title = project.title();
    std::ignore = enterRow(schedule, 0, project);
    project.title.set(title);
}

} // namespace staylife
