#include "core/project/assessment/shown_assessment.h"

#include "core/base/markup.h"
#include "core/base/unit_systems.h"
#include "core/calcsheet/shown_units.h"
#include "core/fields/path.h"
#include "core/fields/series_field.h"

namespace staylife {
namespace {

void convertProblem(Problem& problem, const Project& project, UnitSystem system) {
    const Field* field = follow(project, problem.path).field;
    const NumberInfo* number = field != nullptr ? numberInfoOf(*field) : nullptr;
    if (number != nullptr) {
        const Unit shown = shownUnit(number->unit, system);
        if (const auto value = parseNumber(problem.value).value;
            value && shown.symbol != number->unit.symbol) {
            problem.value =
                formatExact(shownValue(*value, number->unit, system)) + " " + plainText(shown.symbol);
        }
    }
    if (!problem.customaryRule.empty()) {
        problem.rule = problem.customaryRule;
    }
}

} // namespace

Problems shownIn(Problems problems, const Project& project, UnitSystem system) {
    if (system != UnitSystem::Metric) {
        for (Problem& problem : problems) {
            convertProblem(problem, project, system);
        }
    }
    return problems;
}

Assessment shownIn(Assessment assessment, UnitSystem system) {
    if (system == assessment.units || !assessment.project) {
        return assessment;
    }
    assessment.units = system;
    for (ItemSheet& one : assessment.sheets) {
        one.sheet = shownIn(std::move(one.sheet), system);
    }
    for (Result& result : assessment.results) {
        result.sheet = shownIn(std::move(result.sheet), system);
    }
    assessment.problems = shownIn(std::move(assessment.problems), *assessment.project, system);
    return assessment;
}

} // namespace staylife
