#pragma once

#include "core/calcsheet/chart.h"
#include "core/calcsheet/sketch.h"
#include "core/model/checks/wires/cable_problem.h"

namespace staylife {

/// The length of the tests with which Basu and Chi compare their law.
inline constexpr double testedWireCycles = 2e6;
/// The range at which the initiation law gives that many cycles.
[[nodiscard]] double testedWireRange(const Wire& wire);

/// After the paper's Figure 2: for several flaws.
[[nodiscard]] Chart propagationChart(const CableProblem& cable);
/// After its Figure 3, under constant ranges.
[[nodiscard]] Chart wireAndCableChart(const CableProblem& cable, const CableLives& lives);
[[nodiscard]] Chart brokenWiresChart(const CableProblem& cable, const CableLives& lives, double timePerCycle);

[[nodiscard]] Sketch wireSketch(const Wire& wire, std::string_view flawField, std::string_view crackField);

} // namespace staylife
