#include "core/model/checks/crack_growth/inspection.h"

#include <fmt/core.h>

#include <cmath>

namespace staylife {
namespace {

/// Also bounds the search: no method resolves less.
constexpr double leastFlaw = 1e-3;

void recordTolerableFlaw(const LoadedCrack& crack, CalcSheet& sheet) {
    CrackedRod flawless = crack.rod;
    flawless.initialDepth = leastFlaw;
    const double depth =
        deepestStartLasting(flawless.path(leastFlaw, flawless.finalDepth(crack.factored.peakRange())),
                            crack.rate, crack.demand->requiredLife / crack.timePerCycle());
    sheet.publish("tolerable_flaw_mm", depth);
    if (depth == 0) {
        sheet.findings.emplace_back("Not even a flaw of 0.001 mm reaches the required life.");
        sheet.remark(asDefined, sheet.findings.back());
        return;
    }
    sheet.summarise({"Largest flaw that reaches the required life", "a_{tol}", units::mm, asDefined},
                    "largest a_{i} with L ≥ t_{req}", depth);
    // Rounded down, so that the figure that is quoted does reach it.
    const double step = std::pow(10, std::floor(std::log10(depth)) - 2);
    sheet.findings.push_back(fmt::format("Flaws up to {} reach the required life.",
                                         formatQuantity(std::floor(depth / step) * step, units::mm, 3)));
}

} // namespace

const ItemType Inspection::itemType{"", "Interval and flaws",
                                    "The inspection interval, and the flaw that can be tolerated.",
                                    &construct<Inspection>};

void Inspection::noteLimits(const CrackedRod& rod, CalcSheet& sheet) const {
    if (!rod.criterion) {
        sheet.warn("inspection_without_toughness", path(),
                   "Without a toughness, nothing checks that the rod lasts until the final depth, so the "
                   "interval and the tolerable flaw may be too large.");
    }
    if (foundDepth.typed() && foundDepth() < detectableDepth()) {
        sheet.warn(
            "found_crack_below_detectable", foundDepth.path(),
            "The found crack is below the detectable depth; a deeper one may be missed. Check its unit.");
    }
}

void Inspection::describe(const LoadedCrack& crack, CalcSheet& sheet) const {
    if (foundDepth.typed()) {
        const double remaining = crack.growth.cyclesToFailure() * crack.timePerCycle();
        sheet.publish("remaining_life_h", remaining, units::hours);
        sheet.findings.push_back(fmt::format("With the crack of {} that was found, the remaining life is {}.",
                                             formatQuantity(foundDepth(), units::mm), formatLife(remaining)));
    }
    describeInterval(crack, sheet);
    recordTolerableFlaw(crack, sheet);
}

void Inspection::describeInterval(const LoadedCrack& crack, CalcSheet& sheet) const {
    const bool startsAtFlaw = crack.path.initialDepth > detectableDepth();
    const double from = std::max(crack.path.initialDepth, detectableDepth());
    const double cycles = cyclesBetween(crack.path, crack.rate, from, crack.path.finalDepth);
    sheet.publish("inspection_interval_h", cycles * crack.timePerCycle() / safetyFactor(), units::hours);
    if (cycles == 0) {
        if (!crack.failsAtOnce()) {
            sheet.findings.emplace_back("No inspection helps: the life ends before the crack can be found.");
            sheet.warn("crack_not_detectable_in_time", detectableDepth.path(),
                       "The final depth is {}, so the life ends before the crack can be found.",
                       formatQuantity(crack.path.finalDepth, units::mm, 3));
        }
        return;
    }
    if (std::isinf(cycles)) {
        sheet.findings.push_back(
            fmt::format("A crack of {} does not grow to failure, so this load sets no inspection interval.",
                        formatQuantity(from, units::mm)));
        sheet.remark(asDefined, sheet.findings.back());
        return;
    }
    const Term window =
        sheet.summarise({startsAtFlaw ? "Cycles from a_{i}, which is deeper than a_{d}, to a_{f}"
                                      : "Cycles from a_{d} to a_{f}",
                         "N_{d}", units::cycles, asDefined},
                        "∫ da / (da/dN)", cycles);
    const Term interval =
        sheet.compute({"Inspection interval", "t_{insp}", units::hours, asDefined},
                      window / crack.demand->cyclesTerm() * crack.demand->periodTerm() / safetyFactor.term());
    const Markup time = formatLife(units::hours.toCore(interval.value()));
    sheet.findings.push_back(foundDepth.typed() ? fmt::format("Inspect again within {}.", time)
                                                : fmt::format("Inspect every {} for cracks of {}.", time,
                                                              formatQuantity(detectableDepth(), units::mm)));
    sheet.basis.emplace_back("An inspection interval assumes that the cycles are spread evenly over time. "
                             "One long spell of wind may bring the cycles of many months.");
}

} // namespace staylife
