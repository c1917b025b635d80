#include "core/model/stability/damping_demand.h"

#include "core/base/number_format.h"

#include <algorithm>

namespace staylife {
namespace {

Table demandTable(const Mechanism& mechanism, const Damping& damping, const ModeSeries& modes) {
    Table table{fmt::format("{}, mode by mode", mechanism.name),
                {{.heading = "Mode", .isNarrow = true},
                 {"f", units::Hz},
                 {"δ, required"},
                 {"δ, available"},
                 {"Utilisation"}}};
    if (mechanism.leastSeparation > 0) {
        table.columns.insert(table.columns.begin() + 2, {"Separation", units::percent});
    }
    for (const ModeDemand& demand : mechanism.modes) {
        const DampingCheck check = checkOf(mechanism, demand, damping);
        std::vector<Cell>& row = table.rows.emplace_back(std::vector<Cell>{
            std::to_string(check.mode), modes[demand.index].frequency(),
            check.separation ? Cell("–") : Cell(check.required), check.available, check.utilisation});
        if (demand.separation) {
            row.insert(row.begin() + 2, demand.separation->value());
        }
    }
    return table;
}

} // namespace

Markup DampingCheck::inWords() const {
    if (separation) {
        return fmt::format("{} requires mode {} to lie {} from the resonant frequency; it lies {} from it",
                           name, mode, formatQuantity(leastSeparation, units::percent, 2),
                           formatQuantity(*separation, units::percent, 2));
    }
    if (mode == 0 || utilisation == 0) {
        return fmt::format("{} requires no damping", name);
    }
    if (std::isinf(required)) {
        return fmt::format("{} fails with any damping", name);
    }
    return fmt::format("{} requires a logarithmic decrement of {} in mode {}; {} is available", name,
                       formatNumber(required, 3), mode, formatNumber(available, 3));
}

DampingCheck checkOf(const Mechanism& mechanism, const ModeDemand& demand, const Damping& damping) {
    DampingCheck check{mechanism.key,
                       mechanism.name,
                       mechanism.citation,
                       demand.index + 1,
                       demand.decrement ? demand.decrement->value() : infinity,
                       damping.decrement(demand.index, Swing::Large)};
    check.utilisation = check.required / check.available;
    if (demand.separation && mechanism.leastSeparation / demand.separation->value() <= check.utilisation) {
        check.separation = demand.separation->value();
        check.leastSeparation = mechanism.leastSeparation;
        check.utilisation = mechanism.leastSeparation / demand.separation->value();
    }
    return check;
}

const ModeDemand* governingDemand(const Mechanism& mechanism, const Damping& damping) {
    const ModeDemand* governing = nullptr;
    double largest = -1;
    for (const ModeDemand& demand : mechanism.modes) {
        // Of modes that differ by rounding alone, the lowest governs.
        if (const double utilisation = checkOf(mechanism, demand, damping).utilisation;
            utilisation > largest * (1 + 1e-9)) {
            governing = &demand;
            largest = utilisation;
        }
    }
    return governing;
}

DampingCheck checkOf(const Mechanism& mechanism, const Damping& damping) {
    const ModeDemand* governing = governingDemand(mechanism, damping);
    return governing != nullptr ? checkOf(mechanism, *governing, damping)
                                : DampingCheck{mechanism.key, mechanism.name, mechanism.citation};
}

void recordMechanism(const Mechanism& mechanism, const Damping& damping, const ModeSeries& modes,
                     CalcSheet& sheet) {
    const ModeDemand* demand = governingDemand(mechanism, damping);
    sheet.remark(mechanism.citation, "{}: {} {}", mechanism.name, mechanism.rule,
                 demand == nullptr ? "No mode lies in that range."
                                   : fmt::format("Mode {} governs.", demand->index + 1));
    if (demand == nullptr) {
        return;
    }
    const DampingCheck check = checkOf(mechanism, *demand, damping);
    const StepTitle utilisation{"Utilisation", "U", units::none, asDefined};
    if (demand->separation && check.separation) {
        const Term separation = sheet.compute(
            {"Separation from resonance", "Δ", units::none, mechanism.citation}, *demand->separation);
        if (separation.value() > 0) {
            sheet.compute(utilisation, Term("Δ_{min}", mechanism.leastSeparation, inputDigits) / separation);
        }
    } else if (demand->decrement) {
        const Term required =
            sheet.compute({"Required logarithmic decrement", "δ_{req}", units::none, mechanism.citation},
                          *demand->decrement);
        const Term available = sheet.compute(
            {"Available, with the dampers", "δ", units::none, asDefined},
            Term("δ_{s}", damping.ownDecrement(demand->index), inputDigits) +
                2 * Term::pi() * Term("ζ_{d}", damping.mode(demand->index, Swing::Large).addedDampingRatio));
        sheet.compute(utilisation, required / available);
    }
    if (mechanism.modes.size() > 1) {
        sheet.entries.emplace_back(demandTable(mechanism, damping, modes));
    }
}

} // namespace staylife
