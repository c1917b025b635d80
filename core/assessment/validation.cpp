#include "core/assessment/validation.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <set>

namespace staylife {
namespace {

SectionProperties propertiesOf(const Section& section, const Structure& structure) {
    Record unused;
    return section.properties(structure, unused);
}

void findDetailProblems(const Project& project, const Structure& structure, const Detail& detail,
                        Problems& problems) {
    if (!detail.section->isValid()) {
        return;
    }
    const SectionProperties section = propertiesOf(*detail.section, structure);
    for (const Check& check : detail.checks.all()) {
        if (check.isValid()) {
            check.validateOn(section, problems);
        }
    }
    std::set<Effect::Kind> seen;
    for (const Load& load : project.loads.all()) {
        const Effect effect = load.effect();
        if (!section.stressRange(effect, 1)) {
            problems.push_back(detail.section->typeProblem(
                fmt::format("cannot turn the {} of the load {} into stress; choose a section with a modulus, "
                            "such as a threaded rod or a beam",
                            effect.name, inQuotes(load.name()))));
        }
        if (seen.insert(effect.kind).second) {
            for (const Check& check : detail.checks.all()) {
                check.validateUnder(effect, problems);
            }
        }
    }
    if (detail.checks.empty()) {
        problems.push_back(
            detail.checks.problem("is empty, so this detail is not assessed", Severity::Warning));
    }
}

} // namespace

Problems findProblems(const Project& project) {
    Problems problems;
    project.validate(problems);
    const Structure structure = structureOf(project);
    if (project.member.empty() || project.member->isValid()) {
        for (const Load& load : project.loads.all()) {
            if (load.isValid()) {
                load.validateIn(structure, problems);
            }
        }
    }
    for (const Detail& detail : project.details.all()) {
        findDetailProblems(project, structure, detail, problems);
    }
    return problems;
}

Structure structureOf(const Project& project) {
    if (project.member.empty() || !project.member->isValid()) {
        return {};
    }
    Record unused;
    return {project.member->properties(unused)};
}

Sketch sketchOf(const Project& project, const Item& item) {
    if (const auto* detail = dynamic_cast<const Detail*>(&item)) {
        return detail->section->isValid() ? detail->section->sketch(structureOf(project)) : Sketch{};
    }
    if (const auto* member = dynamic_cast<const Member*>(&item)) {
        return member->isValid() ? member->sketch() : Sketch{};
    }
    if (const auto* load = dynamic_cast<const Load*>(&item)) {
        return load->isValid() ? load->sketch(structureOf(project)) : Sketch{};
    }
    if (const auto* check = dynamic_cast<const Check*>(&item)) {
        const Section& section = *dynamic_cast<const Detail&>(*item.parent()).section;
        if (section.isValid() && check->isValid()) {
            const SectionProperties properties = propertiesOf(section, structureOf(project));
            Problems problems;
            check->validateOn(properties, problems);
            return hasErrors(problems) ? Sketch{} : check->sketch(properties);
        }
    }
    return {};
}

} // namespace staylife
