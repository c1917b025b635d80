#include "core/model/loads/time_history/counting_steps.h"

#include <algorithm>

namespace staylife {

namespace {

void warnOfGate(const RainflowCount& count, const CountedCycles& counted, const Counting& settings,
                CalcSheet& sheet) {
    if (settings.gate == 0) {
        return;
    }
    const double whole = countedCycles(count, settings.residue, 0).sums.fifths;
    if (counted.sums.fifths < 0.9 * whole) {
        sheet.warnOnVerdict(
            "gate_removes_damage", settings.gatePath, "the gate removes cycles that do damage",
            "The gate removes {} of the damage (m = 5), more than noise would cause. Lower the gate.",
            formatQuantity(1 - counted.sums.fifths / whole, units::percent, 3));
    }
}

} // namespace

const std::vector<Choice<ResidueRule>::Entry>& residueEntries() {
    static const std::vector<Choice<ResidueRule>::Entry> entries{
        {"half_cycles", "Rainflow, half cycles", ResidueRule::HalfCycles},
        {"repeated", "Rainflow, repeated", ResidueRule::Repeated},
        {"ignored", "Rainflow, residue ignored", ResidueRule::Ignored},
        {"clormann_seeger", "Clormann-Seeger", ResidueRule::ClormannSeeger},
        {"reservoir", "Reservoir", ResidueRule::Reservoir}};
    return entries;
}

Term recordCounting(const RainflowCount& count, const CountedCycles& counted, const Counting& settings,
                    const Unit& unit, CalcSheet& sheet) {
    const ResidueRule rule = settings.residue;
    const double gate = settings.gate;
    const Citation counting{Reference::Eccs, "section 1.1.4"};
    const auto& entries = residueEntries();
    sheet.remark(counting, "Counting: {}. {} turning points close no cycle. {}{}",
                 std::ranges::find(entries, rule, &Choice<ResidueRule>::Entry::value)->label,
                 count.residue.size(),
                 count.isExact ? "The ranges are not grouped."
                               : "The ranges are grouped in classes under 0.2 % wide, each at its maximum.",
                 gate > 0 ? " Ranges under " + formatQuantity(gate, unit) + " are left out." : "");
    sheet.summarise({"Cycles in the record", "n", units::cycles, counting}, "Σ n_{i}", counted.sums.cycles);
    const Term largest =
        sheet.summarise({"Largest range in the record", "Δx", unit, counting}, counted.sums.largestRange);
    warnOfGate(count, counted, settings, sheet);
    if (count.residue.size() < 2) {
        return largest;
    }
    CycleSums closed;
    for (const CycleClass& one : count.closed) {
        closed.add(passesGate(one.range, gate) ? one.range : 0, passesGate(one.range, gate) ? one.cycles : 0);
    }
    Table table{"Counting methods compared; the damage Σ n · Δx^{m} is relative to that with half cycles",
                {{"Counting"}, {"Cycles"}, {"Largest range", unit}, {"Damage, m = 3"}, {"Damage, m = 5"}}};
    CycleSums halves;
    for (const auto& entry : entries) {
        CycleSums sums = closed;
        for (const Cycle& cycle : residueCycles(count.residue, entry.value)) {
            sums.add(passesGate(cycle.range, gate) ? cycle.range : 0,
                     passesGate(cycle.range, gate) ? cycle.count : 0);
        }
        halves = entry.value == ResidueRule::HalfCycles ? sums : halves;
        table.rows.push_back({Markup(entry.label), sums.cycles, sums.largestRange, sums.cubes / halves.cubes,
                              sums.fifths / halves.fifths});
        if (entry.value == rule && sums.cubes < 0.9 * halves.cubes) {
            sheet.warn("residue_dropped", settings.residuePath,
                       "This counting method omits the largest ranges: the damage (m = 3) is {} "
                       "of that with half cycles. Count half cycles instead.",
                       formatQuantity(sums.cubes / halves.cubes, units::percent, 2));
        }
    }
    if (halves.cubes > 0) {
        sheet.entries.emplace_back(std::move(table));
    }
    return largest;
}

} // namespace staylife
