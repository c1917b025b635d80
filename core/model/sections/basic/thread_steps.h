#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/solvers/statics/metric_thread.h"

namespace staylife {

[[nodiscard]] Term stressAreaOf(const MetricThread& thread);
void warnIfUnlisted(const MetricThread& thread, const std::string& path, CalcSheet& sheet);

} // namespace staylife
