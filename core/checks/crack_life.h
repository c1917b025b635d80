#pragma once

#include "core/checks/crack_problem.h"
#include "core/model/check.h"

namespace staylife {

/// Grows the crack under one load, with steps, table and charts. Returns the damage over the load's period.
[[nodiscard]] double recordCrackLife(const CrackProblem& crack, const Demand& demand,
                                     const std::string& checkPath, Record& record);

} // namespace staylife
