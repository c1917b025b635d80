#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/solvers/stochastic_vortex/pilot.h"
#include "core/solvers/stochastic_vortex/simulated_year.h"
#include "core/solvers/wind/climate.h"

namespace staylife {

// After Figures 5 to 8 of the Münster-Hiltrup study.

[[nodiscard]] Chart meanSpeedChart(const CrossWind& wind, const WeightedMode& mode);
[[nodiscard]] Chart gustSpectrumChart(const ProcessModel& model, const ShownProcess& process,
                                      const std::optional<GustStatistics>& measured);
[[nodiscard]] Chart processChart(const ProcessModel& model, const ShownProcess& process,
                                 double lockInAmplitude);
[[nodiscard]] Chart lockInSpellsChart(const ProcessModel& model, const ShownProcess& process);
[[nodiscard]] Chart cycleHistogramChart(const ShownProcess& process);
[[nodiscard]] Chart amplitudeDensityChart(const SimulatedYear& year);

/// The probabilities of the mean speeds and of the initial amplitudes, as tables and for programs.
void recordWeights(const WeightedMode& mode, bool isFirst, CalcSheet& sheet);

} // namespace staylife
