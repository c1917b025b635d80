#include "core/project/tree/plate_start.h"

#include "core/model/checks/sn/curve_check.h"
#include "core/project/tree/editing.h"
#include "core/project/tree/end_plates.h"

#include <algorithm>

namespace staylife {
namespace {

/// Whether all but its name is as it was made.
bool isUntouched(const Item& item) {
    return std::ranges::all_of(item.fields(), [](const Field* field) {
        if (const auto* container = dynamic_cast<const ItemContainer*>(field)) {
            return std::ranges::all_of(container->items(), [container](const Item& inner) {
                return container->isRequired() && &inner.type() == container->catalogue().front() &&
                       isUntouched(inner);
            });
        }
        const auto* scalar = dynamic_cast<const ScalarField*>(field);
        return scalar == nullptr || field->role() == FieldRole::Name || scalar->hasInitialValue();
    });
}

CurveCheck& addCheck(Detail& detail, const std::string& name) {
    auto& check = dynamic_cast<CurveCheck&>(detail.checks.append(snCheckType));
    giveUnusedName(check, name);
    return check;
}

void addPlateChecks(Detail& detail) {
    if (detail.checks.size() == 1 && &detail.checks[0].type() == &snCheckType &&
        isUntouched(detail.checks[0]) && detail.checks[0].name().starts_with(snCheckType.label)) {
        detail.checks.clear();
    }
    const auto lacks = [&detail](bool atWeld) {
        return detail.checks.size() < detail.checks.capacity() &&
               std::ranges::count(detail.checks.all(), atWeld, &Check::isAtWeld) == 0;
    };
    if (lacks(true)) {
        addCheck(detail, "Weld").useNotchStressCurve();
    }
    if (lacks(false)) {
        addCheck(detail, "Plate's edge").useListedDetail("cut_edge");
    }
}

} // namespace

std::string startPlate(Project& project, Detail& detail) {
    auto* connection = dynamic_cast<Connection*>(&detail.section.edited());
    std::optional<HangerBar> bar = detail.memberBar();
    if (connection == nullptr || !bar || !isUntouched(*detail.section)) {
        return {};
    }
    if (const std::optional<MemberProperties> member = project.validStructure().member) {
        bar->tension = member->beam.tension;
    }
    connection->startOn(*bar);
    addPlateChecks(detail);
    if (plateDetailAt(project, detail.end()) != &detail && bar->plates) {
        detail.end.setText(endName(otherEnd(detail.end())), {});
    }
    if (std::ranges::count_if(project.details.all(),
                              [](const Detail& one) { return one.connection() != nullptr; }) == 1) {
        project.member.edited().endInPlates();
    }
    return std::string(
               "The plate starts at usual proportions for this bar in S355, with checks of its weld and of "
               "a gas-cut edge: enter your own.") +
           (!bar->plates && plateLayoutOf(project) ? " The hanger now ends in this plate." : "");
}

std::string addMissingPlate(Project& project) {
    if (!plateLayoutOf(project) || plateDetailAt(project, End::First) != nullptr ||
        project.details.size() == project.details.capacity()) {
        return {};
    }
    auto& detail = dynamic_cast<Detail&>(project.details.append(Detail::itemType));
    giveUnusedName(detail, "Connection plate");
    detail.section.switchTo(&hangerPlateType);
    return "A connection plate was added as a detail. " + startPlate(project, detail);
}

} // namespace staylife
