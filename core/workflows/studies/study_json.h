#pragma once

#include "core/workflows/studies/schedule.h"
#include "core/workflows/studies/sweep.h"

namespace staylife {

/// In the metric units of the keys.
[[nodiscard]] std::string studyJson(const Sweep& sweep);
[[nodiscard]] std::string studyJson(const AssessedSchedule& study);

} // namespace staylife
