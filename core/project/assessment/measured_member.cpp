#include "core/project/assessment/measured_member.h"

#include "core/model/measurement/measurement_steps.h"
#include "core/project/tree/end_plates.h"

namespace staylife {

MeasuredMember measureMember(const Project& project, CalcSheet& sheet) {
    std::vector<MemberProperties> models;
    CalcSheet unused;
    if (const std::optional<PlateLayout> layout = plateLayoutOf(project)) {
        for (const PlateBending direction : layout->directions) {
            models.push_back(project.member->propertiesBetween(solvedEndPlates(project, direction), unused));
        }
    } else {
        models.push_back(project.member->properties(unused));
    }
    MeasuredMember measured = project.measurement->describe(*project.member, models, sheet);
    warnOfOtherInputs(measured, models.front(), project.measurement.path(), sheet);
    return measured;
}

void addMeasurement(Assessment& assessment) {
    if (const SiteMeasurement* measurement = assessment.project->measurement.get()) {
        ItemSheet own{measurement};
        measureMember(*assessment.project, own.sheet);
        assessment.sheets.insert(assessment.sheets.begin() + 1, std::move(own));
    }
}

} // namespace staylife
