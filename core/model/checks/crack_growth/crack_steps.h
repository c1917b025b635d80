#pragma once

#include "core/model/checks/crack_growth/loaded_crack.h"
#include "core/solvers/crack_growth/geometry_factor.h"

namespace staylife {

/// Each returns the factor at the relative depth `x`, after the steps that give it.
Term recordTensionFactor(Surface surface, const Term& x, std::string_view symbol, CalcSheet& sheet);
Term recordBendingFactor(Surface surface, const Term& x, std::string_view symbol, CalcSheet& sheet);
/// Of a stress range, at the initial depth.
Term recordInitialFactor(const CrackGeometry& geometry, const Term& x, CalcSheet& sheet);

/// The growth of a crack that does not fail at once: steps, table and charts. Returns the damage over the
/// load's period.
[[nodiscard]] double recordCrackLife(const LoadedCrack& crack, const std::string& checkPath,
                                     CalcSheet& sheet);

/// The final depth from the failure assessment diagram: steps, what governs, and the chart.
void recordFailure(const LoadedCrack& crack, const FailureCriterion& criterion, const std::string& checkPath,
                   CalcSheet& sheet);

} // namespace staylife
