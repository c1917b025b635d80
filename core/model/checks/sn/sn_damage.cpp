#include "core/model/checks/sn/sn_damage.h"

#include "core/model/checks/sn/sn_figures.h"
#include "core/model/interfaces/spectrum_charts.h"
#include "core/solvers/sn/miner.h"
#include "core/solvers/stochastic_vortex/simulated_year.h"

#include <fmt/core.h>

namespace staylife {
namespace {

constexpr Citation minerRule{Reference::Eccs, "eq. (1.4)"};
constexpr std::size_t mostPrintedClasses = 100;
constexpr std::size_t printedBands = 25;

void recordFatigueLimitBranch(const SnResistance& resistance, const MinerSum& sum, double largest,
                              CalcSheet& sheet) {
    const SnCurve& curve = resistance.design;
    const Markup comparison = fmt::format(
        "Δσ_{{d}} = {} {} Δσ_{{D,d}} = {}", formatQuantity(largest, units::MPa, stepDigits),
        largest < curve.kneeRange() ? "<" : "≥", formatQuantity(curve.kneeRange(), units::MPa, stepDigits));
    std::string_view consequence = "the largest range lies on the first slope, so damage is summed.";
    if (sum.whollyBelowFatigueLimit) {
        consequence = "every range is below the constant amplitude fatigue limit: no damage.";
    } else if (largest < curve.kneeRange() && curve.kneeIsFatigueLimit && resistance.usesFatigueLimit) {
        consequence = "but rarer ranges exceed the fatigue limit, so damage is summed.";
    } else if (largest < curve.kneeRange()) {
        consequence = curve.kneeIsFatigueLimit
                          ? "the check or the load allows no unlimited life, so damage is summed."
                          : "the curve has no fatigue limit, so damage is summed.";
    }
    sheet.remark({Reference::Eccs, "section 1.1.5"}, "{}: {}", comparison, consequence);
}

Term recordEndurance(const SnResistance& resistance, const Term& range, std::string_view whose,
                     CalcSheet& sheet) {
    const SnCurve& curve = resistance.design;
    const bool first = curve.branchAt(range.value()) == Branch::FirstSlope;
    const Term formula =
        first ? cyclesOnLine<Term>({"Δσ_{C,d}", curve.category}, referenceCycles, {"m₁", curve.firstSlope},
                                   range)
              : cyclesOnLine<Term>({"Δσ_{D,d}", curve.kneeRange()}, {"N_{D}", curve.kneeCycles},
                                   {"m₂", curve.secondSlope}, range);
    return sheet.compute({fmt::format("Endurance on the {} slope{}", first ? "first" : "second", whose),
                          "N_{R}", units::cycles, resistance.shape},
                         formula);
}

/// One worked class for each slope in use, so that a checker can follow every row of the table.
void recordWorstClasses(const SnResistance& resistance, const MinerSum& sum, CalcSheet& sheet) {
    for (const Branch branch : {Branch::FirstSlope, Branch::SecondSlope}) {
        ClassDamage worst;
        for (const ClassDamage& one : sum.classes) {
            if (one.damage > worst.damage && resistance.design.branchAt(one.range) == branch) {
                worst = one;
            }
        }
        if (worst.damage > 0) {
            recordEndurance(resistance, Term("Δσ_{d,i}", worst.range), ", for its most damaging class",
                            sheet);
        }
    }
}

Markup branchName(Branch branch) {
    if (branch == Branch::BelowCutOff) {
        return "no damage";
    }
    return branch == Branch::FirstSlope ? "m₁" : "m₂";
}

bool isBanded(const MinerSum& sum, bool ofModes) {
    return sum.classes.size() > mostPrintedClasses && !ofModes;
}

Table damageTable(const SnCurve& curve, const std::vector<ClassDamage>& rows, const MinerSum& sum,
                  bool ofModes) {
    const bool banded = isBanded(sum, ofModes);
    const Markup kind = ofModes ? "mode" : "class";
    const Markup heading = ofModes ? "Mode" : "Class";
    Table table{
        banded
            ? fmt::format(
                  "Damage of {} classes, summed in bands; each band shows its upper edge and mean endurance",
                  sum.classes.size())
            : "Damage per " + kind,
        {{.heading = banded ? "Band" : heading, .isNarrow = !banded},
         {"Δσ_{d,i}", units::MPa},
         {"n_{i}"},
         {"Slope"},
         {"N_{R,i}"},
         {"n_{i} / N_{R,i}"},
         {"Share", units::percent}}};
    for (const ClassDamage& row : rows) {
        table.rows.push_back({std::to_string(table.rows.size() + 1), row.range, row.cycles,
                              banded ? "–" : branchName(curve.branchAt(row.range)),
                              banded ? row.cycles / row.damage : curve.endurance(row.range), row.damage,
                              row.damage / sum.damage});
    }
    return table;
}

void recordUtilisation(const SnResistance& resistance, const Demand& demand, const Term& damage,
                       CalcSheet& sheet) {
    const Citation annex{Reference::En1993Fatigue, "A.6"};
    const Term category("Δσ_{C,d}", resistance.design.category);
    const Term loadFactor("γ_{Ff}", resistance.loadFactor, inputDigits);
    const Term overLife = sheet.compute(
        {"Damage over the required life", "D_{d}", units::none, {Reference::En1993Fatigue, "A.5"}},
        damage * demand.requiredLifeTerm() / demand.periodTerm());
    const Term equivalent = sheet.compute(
        {"Equivalent range at 2×10^{6} cycles, over the required life", "Δσ_{E,2}", units::MPa, annex},
        power(overLife, 1 / Term("m₁", resistance.design.firstSlope)) * category / loadFactor);
    const Term utilisation =
        sheet.compute({"Utilisation; at most 1", "U", units::none, {Reference::En1993Fatigue, "clause 8"}},
                      loadFactor * equivalent / category);
    sheet.publish("damage_in_required_life", overLife.value());
    sheet.publish("equivalent_range_MPa", equivalent.value());
    sheet.publish("utilisation", utilisation.value());
}

} // namespace

double recordMinerSum(const SnResistance& resistance, const Demand& demand, CalcSheet& sheet) {
    const Spectrum factored = demand.stresses.scaled(resistance.loadFactor);
    const MinerSum sum = minerSum(factored, resistance.design, resistance.usesFatigueLimit);
    const std::vector<ClassDamage> rows =
        isBanded(sum, factored.classesAreModes) ? inBands(sum.classes, printedBands) : sum.classes;

    const Term largest =
        sheet.compute({"Largest factored range", "Δσ_{d}", units::MPa, {Reference::En1993Fatigue, "A.5"}},
                      Term("γ_{Ff}", resistance.loadFactor, inputDigits) * demand.largestRangeTerm());
    recordFatigueLimitBranch(resistance, sum, largest.value(), sheet);
    if (sum.damage == 0 && !sum.whollyBelowFatigueLimit) {
        sheet.remark(resistance.shape, "No range reaches the cut-off limit, so there is no damage.");
    }
    const bool isStochastic = demand.hasOwnScatter;
    const StepTitle title{isStochastic ? "Damage of the mean year on the design curve"
                                       : "Damage in the period",
                          isStochastic ? "D_{m}" : "D", units::none, minerRule};
    if (rows.size() == 1 && sum.classes.size() == 1 && sum.damage > 0) {
        sheet.show(title, demand.cyclesTerm() / recordEndurance(resistance, largest, "", sheet), sum.damage);
    } else {
        recordWorstClasses(resistance, sum, sheet);
        if (sum.damage > 0) {
            sheet.entries.emplace_back(damageTable(resistance.design, rows, sum, factored.classesAreModes));
        }
        sheet.summarise(title, "Σ n_{i} / N_{R,i}", sum.damage);
    }
    sheet.charts.push_back(snChart(resistance, factored, demand.requiredLife));
    if (sum.classes.size() > 1 && sum.damage > 0) {
        sheet.charts.push_back(damageChart(rows, factored.classesAreModes));
    }
    return sum.damage;
}

Term recordShearSum(const SnResistance& resistance, const Spectrum& stresses, CalcSheet& sheet) {
    const MinerSum sum = minerSum(stresses.scaled(resistance.loadFactor), resistance.design, false);
    if (sum.damage > 0) {
        Table table =
            damageTable(resistance.design,
                        isBanded(sum, false) ? inBands(sum.classes, printedBands) : sum.classes, sum, false);
        table.title = "Shear: " + table.title;
        table.columns.at(1).heading = "Δτ_{d,i}";
        sheet.entries.emplace_back(std::move(table));
    } else {
        sheet.remark(resistance.shape, "No shear range reaches the design cut-off limit of " +
                                           formatQuantity(resistance.design.cutOffRange(), units::MPa) + ".");
    }
    return sheet.summarise({"Shear damage in the period", "D_{τ}", units::none, minerRule},
                           "Σ n_{i} / N_{R,i}", sum.damage);
}

double recordSnDamage(const SnResistance& resistance, const Demand& demand, CalcSheet& sheet) {
    double damage = recordMinerSum(resistance, demand, sheet);
    if (demand.extras.find<StressProcesses>() != nullptr) {
        sheet.publish("mean_year_damage", damage);
        damage = recordYearlyDamage(resistance, demand, sheet);
    }
    recordUtilisation(resistance, demand, Term("D", damage), sheet);
    return damage;
}

} // namespace staylife
