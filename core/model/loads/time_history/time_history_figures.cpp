#include "core/model/loads/time_history/time_history_figures.h"

#include "core/solvers/sn/miner.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace staylife {
namespace {

const std::vector<double>& highsOf(const TimeHistorySource& source) {
    return source.traceHighs.size() > 0 ? source.traceHighs() : source.traceLows();
}

Unit timeUnitFor(double duration) {
    if (duration < 3 * units::hours.size) {
        return duration < 600 ? units::second : units::minutes;
    }
    return suitableTimeUnit(duration);
}

} // namespace

std::optional<double> HistoryView::frequencyStep() const {
    if (!sampleInterval || source->density.size() < 8) {
        return std::nullopt;
    }
    return 0.5 / *sampleInterval / static_cast<double>(source->density.size() - 1);
}

std::optional<double> HistoryView::peakFrequency() const {
    const std::optional<double> step = frequencyStep();
    if (!step) {
        return std::nullopt;
    }
    // Drift is the slope that falls from the first lines.
    const std::vector<double>& density = source->density();
    const auto afterDrift = std::adjacent_find(density.begin() + 1, density.end() - 1, std::less<>());
    const auto peak = std::max_element(afterDrift, density.end() - 1);
    if (peak == density.end() - 1 || std::min({peak[-1], *peak, peak[1]}) <= 0) {
        return std::nullopt;
    }
    // A Hann window's peak is close to a parabola in the logarithm.
    const double curvature = std::log(peak[-1]) + std::log(peak[1]) - 2 * std::log(*peak);
    const double shift = curvature < 0 ? (std::log(peak[-1]) - std::log(peak[1])) / (2 * curvature) : 0;
    return *step * (static_cast<double>(peak - density.begin()) + std::clamp(shift, -0.5, 0.5));
}

double HistoryView::rms() const {
    const std::vector<double>& density = source->density();
    return std::sqrt(std::reduce(density.begin(), density.end()) / 2 /
                     static_cast<double>(density.size() - 1));
}

double HistoryView::shareNear(double frequency) const {
    const double reach = std::max(0.1 * frequency, 2 * frequencyStep().value_or(0));
    return shareBetween(frequency - reach, frequency + reach);
}

double HistoryView::shareBetween(double low, double high) const {
    const double step = frequencyStep().value_or(0);
    double near = 0;
    double all = 0;
    for (std::size_t line = 0; line < source->density.size(); ++line) {
        all += source->density()[line];
        if (const double frequency = static_cast<double>(line) * step;
            frequency >= low && frequency <= high) {
            near += source->density()[line];
        }
    }
    return all > 0 ? near / all : 0;
}

std::string quantityName(Quantity quantity) {
    constexpr std::array names{"Stress", "Strain", "Force", "Moment", "Displacement", "Acceleration"};
    return names.at(static_cast<std::size_t>(quantity));
}

Chart traceChart(const HistoryView& view) {
    const TimeHistorySource& source = *view.source;
    const double step = source.samplesPerStretch() * view.sampleInterval.value_or(1);
    Series trace{.name = "Record", .style = SeriesStyle::Envelope, .lows = source.traceLows()};
    trace.points.reserve(trace.lows.size());
    for (const double high : highsOf(source)) {
        trace.points.push_back({step * static_cast<double>(trace.points.size()), high});
    }
    const std::string envelope =
        source.samplesPerStretch() > 1
            ? ": minimum and maximum of each " + formatExact(source.samplesPerStretch()) + " samples"
            : "";
    return {"Time history" + envelope,
            view.sampleInterval ? Axis{"Recorded time", timeUnitFor(trace.points.back().x)} : Axis{"Sample"},
            {view.unit != nullptr ? quantityName(view.unit->quantity) : "Signal",
             view.unit != nullptr ? view.ownUnit() : units::none, Scale::Linear, false},
            {std::move(trace)}};
}

Chart densityChart(const HistoryView& view, const ModeSeries* modes) {
    constexpr std::size_t mostMarks = 200;
    const double step = view.frequencyStep().value_or(0);
    const std::vector<double>& density = view.source->density();
    // Rounding noise would stretch the axis over twenty decades.
    const double floor = 1e-10 * std::ranges::max(density);
    Series line{"Record", SeriesStyle::Envelope};
    for (std::size_t index = 1; index < density.size(); ++index) {
        const double value = std::max(floor, density[index]) * view.sampleInterval.value_or(0);
        line.points.push_back({step * static_cast<double>(index), value});
        line.lows.push_back(value);
    }
    Series marks{"The member's modes", SeriesStyle::Marks, SeriesRole::Demand};
    const std::size_t count =
        modes == nullptr ? 0 : std::min({modes->countBelow(line.points.back().x), modes->limit(), mostMarks});
    for (std::size_t index = 0; index < count; ++index) {
        marks.points.push_back({(*modes)[index].frequency(), line.points.back().y});
        marks.pointLabels.push_back(std::to_string(index + 1));
    }
    return {"Spectral density",
            {"Frequency", units::Hz},
            {"Density, (" + std::string(view.unit->unit.symbol) + ")²/Hz", units::none, Scale::Logarithmic},
            {std::move(marks), std::move(line)}};
}

Chart histogramChart(const std::vector<CycleClass>& descending, const Unit& unit) {
    constexpr std::size_t bandCount = 40;
    // On a logarithmic axis, a bar of half a cycle must still show.
    constexpr double base = 0.25;
    std::vector<ClassDamage> classes;
    classes.reserve(descending.size());
    for (const CycleClass& one : descending) {
        classes.push_back({one.range, one.cycles});
    }
    const double width = descending.front().range / bandCount;
    Series bars{"Cycles", SeriesStyle::Filled};
    for (const ClassDamage& band : inBands(classes, bandCount)) {
        const double left = band.range - width;
        bars.points.insert(
            bars.points.end(),
            {{left, base}, {left, band.cycles}, {band.range, band.cycles}, {band.range, base}});
    }
    return {"Histogram of ranges",
            {"Range", unit},
            {"Cycles in the record", units::none, Scale::Logarithmic, false, base},
            {bars}};
}

Chart matrixChart(const RainflowCount& count, const CountedCycles& counted, double gate, const Unit& unit) {
    RangeMeanMatrix matrix;
    if (!count.matrix.empty()) {
        matrix.coarsenTo(count.matrixCell);
    }
    for (const Cycle& cell : count.matrix) {
        if (passesGate(cell.range + count.matrixCell / 2, gate)) {
            matrix.add(cell);
        }
    }
    for (const Cycle& cycle : counted.ofResidue) {
        matrix.add(cycle);
    }
    Series cells{.name = "Cycles", .style = SeriesStyle::Cells, .cellSize = matrix.cellSize()};
    for (const Cycle& cell : matrix.cells()) {
        cells.points.push_back({cell.mean, cell.range});
        cells.weights.push_back(cell.count);
    }
    return {"Range-mean matrix", {"Mean", unit, Scale::Linear, false}, {"Range", unit}, {cells}};
}

Table spectrumTable(const std::vector<CycleClass>& descending, const Unit& unit) {
    Table table{"Counted spectrum", {{"Range", unit}, {"Cycles"}}};
    table.rows.reserve(descending.size());
    for (const CycleClass& one : descending) {
        table.rows.push_back({roundedTo(one.range, inputDigits), one.cycles});
    }
    return table;
}

Sketch traceSketch(const TimeHistorySource& source) {
    constexpr std::size_t mostColumns = 370;
    const std::vector<double>& lows = source.traceLows();
    const std::vector<double>& highs = highsOf(source);
    const double least = std::ranges::min(lows);
    const double span = std::ranges::max(highs) - least;
    const auto heightOf = [&](double value) { return span > 0 ? 128 - 98 * (value - least) / span : 80; };
    const std::size_t columns = std::min(mostColumns, lows.size());
    Shape trace{.ink = Ink::Signal};
    for (std::size_t column = 0; column < columns; ++column) {
        const std::size_t first = column * lows.size() / columns;
        const std::size_t count = (column + 1) * lows.size() / columns - first;
        const double x = 25 + 370 * (static_cast<double>(column) + 0.5) / static_cast<double>(columns);
        const auto lowest = std::ranges::min_element(std::span(lows).subspan(first, count));
        const auto highest = std::ranges::max_element(std::span(highs).subspan(first, count));
        const bool rises = &*lowest - lows.data() < &*highest - highs.data();
        trace.points.insert(trace.points.end(), {{x, heightOf(rises ? *lowest : *highest)},
                                                 {x, heightOf(rises ? *highest : *lowest)}});
    }
    return {.shapes = {trace}};
}

} // namespace staylife
