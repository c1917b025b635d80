#pragma once

#include "core/project/assessment/assessment.h"

namespace staylife {

/// For a project with a site measurement, whose member and plates have no errors. Throws InputFault.
MeasuredMember measureMember(const Project& project, CalcSheet& sheet);

/// Adds the sheet of the site measurement, if there is one, after the member's.
void addMeasurement(Assessment& assessment);

} // namespace staylife
