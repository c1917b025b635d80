#pragma once

#include "core/base/pinned.h"
#include "core/calcsheet/calc_sheet.h"
#include "core/solvers/rainflow/cycle.h"
#include "core/solvers/sn/spectrum.h"

namespace staylife {

/// What a load knows of the means of its cycles.
struct CycleMeans {
    /// Its cycles once more, in its own effect, each with its mean from the static state. It is called only
    /// for a check that asks. If it is empty, every cycle swings about the static state.
    std::function<std::vector<Cycle>()> cycles{};
    Markup origin{}; ///< Where the means come from, in sentences.
};

/// A check's way from the range and the mean of each cycle to the range that enters its curve. The cycles are
/// in MPa at the detail, and their means do not yet hold the static stress.
class MeanStressRule : public Pinned {
public:
    [[nodiscard]] virtual std::vector<CycleClass>
    effectiveClasses(const std::vector<Cycle>& cycles) const = 0;
    /// Adds the steps to the largest effective range. Throws InputFault.
    virtual void record(const std::vector<Cycle>& cycles, CalcSheet& sheet) const = 0;
    /// For a load without means, whose ranges stay as they are.
    virtual void recordUnknownMeans(CalcSheet& sheet) const = 0;
};

} // namespace staylife
