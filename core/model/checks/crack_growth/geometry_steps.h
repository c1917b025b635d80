#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/solvers/crack_growth/geometry_factor.h"

namespace staylife {

/// Each returns the factor at the relative depth `x`, after the steps that give it.
Term recordTensionFactor(Surface surface, const Term& x, std::string_view symbol, CalcSheet& sheet);
Term recordBendingFactor(Surface surface, const Term& x, std::string_view symbol, CalcSheet& sheet);
/// Of a stress range, at the initial depth.
Term recordInitialFactor(const CrackGeometry& geometry, const Term& x, CalcSheet& sheet);

} // namespace staylife
