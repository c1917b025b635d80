#pragma once

#include "core/model/checks/wires/cable_problem.h"
#include "core/model/interfaces/check.h"

namespace staylife {

/// From one wire to the cable under one load, with steps and charts. Returns the damage over the load's
/// period.
[[nodiscard]] double recordCableLife(const CableProblem& cable, const Demand& demand,
                                     const std::string& checkPath, CalcSheet& sheet);

[[nodiscard]] Damage plainCableDamage(const CableProblem& cable, const Spectrum& stresses);

} // namespace staylife
