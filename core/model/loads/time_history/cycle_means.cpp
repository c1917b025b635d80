#include "core/model/loads/time_history/cycle_means.h"

#include "core/base/number_format.h"
#include "core/solvers/sn/mean_stress.h"

#include <map>

namespace staylife {
namespace {

/// Cycles of one range whose means lie between two readings.
struct BoundedCycles {
    double range = 0;
    double lowestMean = 0;
    double highestMean = 0;
    double count = 1;
};

std::vector<BoundedCycles> closedCyclesOfTrace(const std::vector<double>& samples) {
    std::vector<double> ends;
    FourPointStack().add(samples, ends);
    std::vector<BoundedCycles> cycles;
    for (std::size_t index = 0; index < ends.size(); index += 2) {
        const double mean = (ends[index] + ends[index + 1]) / 2;
        cycles.push_back({std::abs(ends[index] - ends[index + 1]), mean, mean});
    }
    return cycles;
}

/// The ranges are known closely, and the means only by the cells of the matrix. Each range is shared among
/// the cells of its row. No cycle leaves the record's extremes, which narrows the means of the large ones.
std::vector<BoundedCycles> closedCyclesOfMatrix(const RainflowCount& count, double gate) {
    std::map<double, std::vector<Cycle>> rows;
    for (const Cycle& cell : count.matrix) {
        rows[cell.range].push_back(cell);
    }
    const auto [least, most] = std::ranges::minmax(count.residue);
    const double half = count.matrixCell / 2;
    std::vector<CycleClass> classes = count.closed;
    std::erase_if(classes, [gate](const CycleClass& one) { return !passesGate(one.range, gate); });
    std::vector<BoundedCycles> cycles;
    for (const CycleClass& one : inFineClasses(std::move(classes))) {
        const double lowest = least + one.range / 2;
        const double highest = std::max(lowest, most - one.range / 2);
        const auto row = rows.lower_bound(one.range - half);
        if (row == rows.end()) {
            cycles.push_back({one.range, lowest, highest, one.cycles});
            continue;
        }
        double total = 0;
        for (const Cycle& cell : row->second) {
            total += cell.count;
        }
        for (const Cycle& cell : row->second) {
            cycles.push_back({one.range, std::clamp(cell.mean - half, lowest, highest),
                              std::clamp(cell.mean + half, lowest, highest),
                              one.cycles * cell.count / total});
        }
    }
    return cycles;
}

/// The most tensile one, with which every rule gives its largest range.
double tensileMeanOf(const BoundedCycles& cycles, const ReadingScale& scale) {
    const double above = cycles.highestMean - scale.zero;
    const double below = scale.zero - cycles.lowestMean;
    if (scale.side == TensileSide::Either) {
        return std::max(above, below);
    }
    return scale.side == TensileSide::Positive ? above : below;
}

Markup originOfMeans(const TimeHistorySource& source, const ReadingScale& scale) {
    Markup text =
        fmt::format("The record is taken to read {} under the static stress. ", formatNumber(scale.zero));
    if (scale.side == TensileSide::Either) {
        text += "Each cycle is taken on the side of the section that its mean moment stretches.";
    } else {
        text += scale.side == TensileSide::Positive ? "Higher readings are tension."
                                                    : "Lower readings are tension.";
    }
    return source.traceIsWhole()
               ? text
               : text + " The means of so long a record are stored in up to 64 classes, and "
                        "each is taken at its tensile edge.";
}

} // namespace

CycleMeans meansOfRecord(const TimeHistorySource& source, const Counting& counting,
                         const ReadingScale& scale) {
    return {[&source, rule = counting.residue, gate = counting.gate, scale] {
                const RainflowCount count = source.count();
                std::vector<BoundedCycles> all = source.traceIsWhole()
                                                     ? closedCyclesOfTrace(source.traceLows())
                                                     : closedCyclesOfMatrix(count, gate);
                for (const Cycle& one : residueCycles(count.residue, rule)) {
                    all.push_back({one.range, one.mean, one.mean, one.count});
                }
                std::vector<Cycle> cycles;
                for (const BoundedCycles& one : all) {
                    if (passesGate(one.range, gate)) {
                        cycles.push_back(
                            {scale.factor * one.range, scale.factor * tensileMeanOf(one, scale), one.count});
                    }
                }
                return cycles;
            },
            originOfMeans(source, scale)};
}

} // namespace staylife
