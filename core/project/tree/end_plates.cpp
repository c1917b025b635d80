#include "core/project/tree/end_plates.h"
#include "core/base/text.h"

namespace staylife {
namespace {

using EndOf = EndPlate (Connection::*)(PlateBending) const;

EndPlates endPlatesBy(EndOf endOf, const Project& project, PlateBending direction) {
    const bool areTurned = plateLayoutOf(project).value_or(PlateLayout{}).areTurned;
    const auto at = [&](End end, PlateBending bending) {
        return (plateDetailAt(project, end)->connection()->*endOf)(bending);
    };
    return {at(End::First, direction), at(End::Far, areTurned ? otherBending(direction) : direction)};
}

} // namespace

std::optional<PlateLayout> plateLayoutOf(const Project& project) {
    return project.member.empty() ? std::nullopt : project.member->bar().value_or(HangerBar{}).plates;
}

const Detail* plateDetailAt(const Project& project, End end) {
    for (const End tried : {end, otherEnd(end)}) {
        for (const Detail& detail : project.details.all()) {
            if (detail.connection() != nullptr && detail.end() == tried) {
                return &detail;
            }
        }
    }
    return nullptr;
}

std::optional<EndPlates> estimatedEndPlates(const Project& project, Problems& problems) {
    const std::size_t before = problems.size();
    if (plateDetailAt(project, End::First) == nullptr) {
        project.details.refuse(problems,
                               "must have a hanger's connection plate, since the member ends in plates");
    }
    bool areValid = true;
    for (const Detail& detail : project.details.all()) {
        if (detail.connection() == nullptr) {
            continue;
        }
        areValid = areValid && detail.section->isValid();
        if (const Detail* first = plateDetailAt(project, detail.end()); first != &detail) {
            detail.end.refuse(problems, "already has the plate {}; a hanger has one plate at each end",
                              inQuotes(first->name()));
        }
    }
    if (!areValid || problems.size() > before) {
        return std::nullopt;
    }
    const PlateLayout layout = plateLayoutOf(project).value_or(PlateLayout{});
    EndPlates plates = endPlatesBy(&Connection::estimatedEnd, project, layout.directions.at(0));
    Problems ofMember;
    project.member->validateBetween(plates, ofMember);
    problems.insert(problems.end(), ofMember.begin(), ofMember.end());
    return hasErrors(ofMember) ? std::nullopt : std::optional(std::move(plates));
}

EndPlates solvedEndPlates(const Project& project, PlateBending direction) {
    return endPlatesBy(&Connection::solvedEnd, project, direction);
}

} // namespace staylife
