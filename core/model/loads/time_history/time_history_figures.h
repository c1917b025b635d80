#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/calcsheet/sketch.h"
#include "core/model/data_sources/time_history_source.h"
#include "core/solvers/modes/mode_series.h"

namespace staylife {

/// A stored record with what its load adds. Its values stay in the file's own unit.
struct HistoryView {
    const TimeHistorySource* source;
    const KnownUnit* unit; ///< May be null for the trace alone.
    std::optional<double> sampleInterval;

    /// The file's unit, as a label that converts nothing.
    [[nodiscard]] Unit ownUnit() const { return {unit->unit.symbol}; }
    /// The step between two lines of the density; nothing without a time or a density.
    [[nodiscard]] std::optional<double> frequencyStep() const;
    /// Where the density is highest, above any drift.
    [[nodiscard]] std::optional<double> peakFrequency() const;
    /// Of the variance, within a tenth of this frequency.
    [[nodiscard]] double shareNear(double frequency) const;
    [[nodiscard]] double shareBetween(double low, double high) const;
    /// About the mean, by the density.
    [[nodiscard]] double rms() const;
};

[[nodiscard]] std::string quantityName(Quantity quantity);

[[nodiscard]] Chart traceChart(const HistoryView& view);
/// Needs a frequency step. `modes` may be null.
[[nodiscard]] Chart densityChart(const HistoryView& view, const ModeSeries* modes);
[[nodiscard]] Chart histogramChart(const std::vector<CycleClass>& descending, const Unit& unit);
[[nodiscard]] Chart matrixChart(const RainflowCount& count, const CountedCycles& counted, double gate,
                                const Unit& unit);

[[nodiscard]] Table spectrumTable(const std::vector<CycleClass>& descending, const Unit& unit);

/// The trace in small, without labels.
[[nodiscard]] Sketch traceSketch(const TimeHistorySource& source);

} // namespace staylife
