#include "tests/support/stays.h"

#include "core/project/tree/editing.h"
#include "ui/document/examples.h"

#include <fmt/core.h>

namespace staylife::test {

std::string versionTwo(const std::string& keys) {
    return R"({"format": "staylife", "version": 2, )" + keys + "}";
}

std::string tautString(const std::string& more, double diameter) {
    return fmt::format(R"("member": {{"type": "cable", "length_m": 100, "diameter_mm": {}, "mass_kg_m": 50,
        "tension_kN": 3000, "bending_stiffness_kNm2": 0.01, "ends": "pinned"{}}})",
                       diameter, more);
}

std::unique_ptr<Project> changedExample(const QString& name, const std::vector<ProposedInput>& inputs) {
    std::unique_ptr<Project> project = projectFrom(exampleText(name).value_or(""));
    for (const ProposedInput& input : inputs) {
        setFieldText(*project, input.path, input.text);
    }
    return project;
}

MemberProperties memberOf(const Project& project) {
    return project.validStructure().requiredMember();
}

const CalcSheet& memberSheetOf(const Assessment& assessment) {
    return assessment.sheetOf(*assessment.project->member);
}

DampingCheck dampingCheckOf(const Assessment& assessment, std::string_view key) {
    for (const DampingCheck& check : assessment.dampingChecks()) {
        if (check.key == key) {
            return check;
        }
    }
    throw std::out_of_range(fmt::format("there is no check {}: {}", key, linesOf(assessment.problems)));
}

} // namespace staylife::test
