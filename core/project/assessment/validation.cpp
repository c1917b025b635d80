#include "core/project/assessment/validation.h"

#include "core/base/text.h"
#include "core/model/members/anchorage.h"
#include "core/model/members/cable_guide.h"
#include "core/project/tree/end_plates.h"

#include <algorithm>
#include <set>
#include <tuple>

namespace staylife {
namespace {

/// Holds items against the rest of the project. A part that is itself invalid counts as absent, but is
/// not reported as missing.
class Surroundings {
public:
    explicit Surroundings(const Project& project)
        : m_project(&project), m_structure(project.validStructure()) {}

    [[nodiscard]] const Structure& structure() const { return m_structure; }

    /// For a load, a section, a measurement or the stability checks: whether it can be computed here.
    template <typename Kind>
    bool admit(const Kind& item, Problems& problems) const {
        const Needs needs = item.needs();
        if (needs.member && m_project->member.empty()) {
            problems.push_back(item.typeProblem("needs a member, but the project has no member"));
        }
        if (needs.wind && m_project->wind.empty()) {
            problems.push_back(item.typeProblem("needs the wind, but the project has no wind"));
        }
        if ((needs.member && !m_structure.member) || (needs.wind && !m_structure.wind) || !item.isValid()) {
            return false;
        }
        Problems own;
        item.validateIn(m_structure, own);
        problems.insert(problems.end(), own.begin(), own.end());
        return !hasErrors(own);
    }

    [[nodiscard]] SectionProperties propertiesOf(const Section& section) const {
        CalcSheet unused;
        return section.properties(m_structure, unused);
    }

private:
    const Project* m_project;
    Structure m_structure;
};

void findPlaceProblems(const MemberProperties& member, const Detail& detail, const SectionProperties& section,
                       Problems& problems) {
    if (member.kind == MemberKind::Chimney && detail.end() == End::Far) {
        detail.end.refuse(problems,
                          "is the chimney's top, which carries no moment; choose the first end, its base");
    }
    detail.section->validateAt(detail.end(), member, section, problems);
}

void findDetailProblems(const Project& project, const Surroundings& surroundings, const Detail& detail,
                        Problems& problems) {
    if (!surroundings.admit(*detail.section, problems)) {
        return;
    }
    const SectionProperties section = surroundings.propertiesOf(*detail.section);
    for (const Check& check : detail.checks.all()) {
        if (check.isValid()) {
            check.validateOn(section, problems);
        }
    }
    std::set<std::pair<Effect::Kind, bool>> seen;
    for (const Load& load : project.loads.all()) {
        const Effect effect = load.effect();
        if (const std::string rule = section.path->refusal(section, effect, inQuotes(load.name()));
            !rule.empty()) {
            problems.push_back(detail.section->typeProblem(rule));
        }
        if (seen.emplace(effect.kind, effect.hasShear).second) {
            for (const Check& check : detail.checks.all()) {
                check.validateUnder(effect, section, problems);
            }
        }
    }
    if (const auto& member = surroundings.structure().member;
        member && seen.contains({Effect::Kind::Moment, false})) {
        findPlaceProblems(*member, detail, section, problems);
    }
    if (detail.checks.empty()) {
        problems.push_back(
            detail.checks.warning("detail_without_check", "is empty, so this detail is not assessed"));
    } else if (const auto atWeld = std::ranges::count_if(detail.checks.all(), &Check::isAtWeld);
               detail.section->hasWeld() && (atWeld == 0 || atWeld == std::ssize(detail.checks.all()))) {
        problems.push_back(detail.checks.warning(
            "plate_place_without_check",
            atWeld == 0 ? "the weld is not checked; add a check with the IIW notch stress curve"
                        : "the plate's edge is not checked; add a check with a detail category"));
    }
}

Sketch sketchOfCheck(const Surroundings& surroundings, const Check& check) {
    const Section& section = *dynamic_cast<const Detail&>(*check.parent()).section;
    Problems problems;
    if (!surroundings.admit(section, problems) || !check.isValid()) {
        return {};
    }
    const SectionProperties properties = surroundings.propertiesOf(section);
    check.validateOn(properties, problems);
    return hasErrors(problems) ? Sketch{} : check.sketch(properties);
}

/// The member's sketch, with the captions of one of its guides or dampers in place of its own.
Sketch withCaptionsOf(const Item& part, Sketch ofMember) {
    std::vector<const NumberField*> inputs;
    if (const auto* guide = dynamic_cast<const CableGuide*>(&part)) {
        inputs = {&guide->position.distance(), &guide->stiffness};
    } else if (const auto* damper = dynamic_cast<const Damper*>(&part);
               damper != nullptr && damper->position() != nullptr) {
        inputs = {&damper->position()->distance(), &damper->size()};
    }
    if (!inputs.empty()) {
        std::erase_if(ofMember.labels, [](const Label& label) {
            return label.at.x > Sketch::width / 2 && label.at.y > Sketch::height / 2;
        });
        double line = 124;
        for (const NumberField* input : inputs) {
            ofMember.labels.push_back({{416, line},
                                       input->typed() ? input->caption() : Markup(input->number().ifEmpty),
                                       input->key(),
                                       Anchor::Right});
            line += 18;
        }
        ofMember.labels.push_back({{416, line}, "positions not to scale", {}, Anchor::Right});
    }
    return ofMember;
}

} // namespace

Problems findProblems(const Project& project) {
    Problems problems;
    project.validate(problems);
    const Surroundings surroundings(project);
    const Structure& structure = surroundings.structure();
    if (plateLayoutOf(project) && project.member->isValid()) {
        std::ignore = estimatedEndPlates(project, problems);
    }
    // The height may follow from a member that has an error of its own.
    if (!project.wind.empty() && project.wind->isValid() && !structure.wind &&
        (project.member.empty() || structure.member)) {
        problems.push_back(project.wind->missingHeight());
    }
    if (!project.measurement.empty()) {
        surroundings.admit(*project.measurement, problems);
    }
    if (!project.stability.empty()) {
        surroundings.admit(*project.stability, problems);
    }
    for (const Load& load : project.loads.all()) {
        surroundings.admit(load, problems);
    }
    for (const Detail& detail : project.details.all()) {
        findDetailProblems(project, surroundings, detail, problems);
    }
    return problems;
}

Sketch sketchOf(const Project& project, const Item& item) {
    const Surroundings surroundings(project);
    const Structure& structure = surroundings.structure();
    Problems unused;
    if (const auto* detail = dynamic_cast<const Detail*>(&item)) {
        return surroundings.admit(*detail->section, unused) ? detail->section->sketch(structure) : Sketch{};
    }
    if (const auto* load = dynamic_cast<const Load*>(&item)) {
        return surroundings.admit(*load, unused) ? load->sketch(structure) : Sketch{};
    }
    if (const auto* check = dynamic_cast<const Check*>(&item)) {
        return sketchOfCheck(surroundings, *check);
    }
    if (const auto* anchorage = dynamic_cast<const Anchorage*>(&item);
        anchorage != nullptr && item.isValid()) {
        return anchorage->sketch(structure.member ? std::optional(structure.member->diameter) : std::nullopt);
    }
    const Member* member = project.member.get();
    if (structure.member && (&item == member || item.parent() == member || &item == project.stability.get() ||
                             &item == project.measurement.get())) {
        return withCaptionsOf(item, member->sketch(*structure.member));
    }
    return &item == project.wind.get() && structure.wind ? project.wind->sketch(*structure.wind) : Sketch{};
}

} // namespace staylife
