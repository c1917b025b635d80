#include "core/model/checks/crack_growth/crack_steps.h"

#include "core/model/interfaces/spectrum_charts.h"

#include <fmt/core.h>

#include <cmath>

namespace staylife {
namespace {

constexpr std::size_t printedIntervals = 16;
constexpr Citation growthLaw{Reference::Snijder, "eq. (4)"};

Table growthTable(const LoadedCrack& crack) {
    const bool hasTwoStages = crack.rod.law.stageA.has_value();
    Table table{hasTwoStages ? "Crack growth; Δσ_{eq} = (Σ n_{i} · (γ · Δσ_{i})^{m} / n)^{1/m} over each "
                               "stage's classes, with its m"
                             : "Crack growth; Δσ_{eq} = (Σ n_{i} · (γ · Δσ_{i})^{m} / n)^{1/m} over the "
                               "classes above the threshold",
                {{"a", units::mm},
                 {"Y"},
                 {"ΔK_{max}", units::stressIntensity},
                 {hasTwoStages ? "Δσ_{eq,B}" : "Δσ_{eq}", units::MPa},
                 {"da/dN", units::mmPerCycle},
                 {"a / (da/dN)"},
                 {"N"}}};
    if (hasTwoStages) {
        table.columns.insert(table.columns.begin() + 3, {"Δσ_{eq,A}", units::MPa});
    }
    const std::vector<CrackState>& history = crack.growth.history;
    for (std::size_t index = 0; index < history.size(); ++index) {
        const bool isLast = index + 1 == history.size();
        if (index % (CrackGrowth::steps / printedIntervals) != 0 && !isLast) {
            continue;
        }
        const CrackState& state = history[index];
        const double unit = crack.path.unitIntensity(state.depth);
        const std::size_t regime =
            isLast && crack.growth.end != GrowthEnd::FinalDepthReached ? 0 : crack.rate.regimeAt(unit);
        const ByStage ranges = crack.rate.effectiveRanges(regime);
        const double rate = crack.rate.rates(unit, regime).total();
        auto& row = table.rows.emplace_back(std::vector<Cell>{
            state.depth, crack.path.geometryFactor(state.depth), unit * crack.factored.largestRegularRange(),
            ranges.stageB, rate, state.depth / rate, state.cycles});
        if (hasTwoStages) {
            row.insert(row.begin() + 3, ranges.stageA);
        }
    }
    return table;
}

/// The trapezoidal rule over the printed rows, which a checker can repeat.
void recordHandCheck(const LoadedCrack& crack, CalcSheet& sheet) {
    double sum = 0;
    for (std::size_t row = 0; row <= printedIntervals; ++row) {
        const double depth = crack.growth.history.at(row * CrackGrowth::steps / printedIntervals).depth;
        const double weight = row == 0 || row == printedIntervals ? 0.5 : 1;
        sum += weight * depth / crack.rate.rate(crack.path.unitIntensity(depth));
    }
    const Term column = sheet.summarise(
        {"Sum of the table's column, with its first and last row halved", "S", units::cycles, asDefined},
        "Σ a / (da/dN)", sum);
    const Term estimate = sheet.compute(
        {"Check of the integral by the trapezoidal rule", "N_{check}", units::cycles, asDefined},
        column *
            logarithm(Term("a_{f}", crack.path.finalDepth, 7) /
                      Term("a_{i}", crack.path.initialDepth, inputDigits)) /
            static_cast<double>(printedIntervals));
    if (std::abs(estimate.value() / crack.growth.cyclesToFailure() - 1) > 0.02) {
        sheet.remark(asDefined,
                     "The trapezoidal rule is coarse here, as the growth rate changes sharply between two "
                     "rows. The integral, split wherever a class passes the threshold, governs.");
    }
}

void recordInitialRate(const LoadedCrack& crack, const Term& factor, const Term& root, CalcSheet& sheet) {
    const ParisLaw& law = crack.rod.law;
    const double unit = crack.path.unitIntensity(crack.path.initialDepth);
    const ByStage ranges = crack.rate.effectiveRanges(crack.rate.regimeAt(unit));
    std::optional<Term> sum;
    const auto add = [&](std::string_view classes, std::string_view symbol, double range,
                         const Term& constant, const Term& exponent) {
        const Term equivalent = sheet.summarise(
            {fmt::format("Equivalent range of the classes {} at a_{{i}}", classes), symbol, units::MPa,
             asDefined},
            fmt::format("(Σ n_{{i}} · (γ · Δσ_{{i}})^{{{0}}} / n)^{{1/{0}}}", exponent.formula()), range);
        const Term part = constant * power(factor * equivalent * root, exponent);
        sum = sum ? *sum + part : part;
    };
    if (law.stageA && ranges.stageA > 0) {
        add("in stage A", "Δσ_{eq,A}", ranges.stageA, {"C_{A}", law.stageA->constant, 7},
            {"mₐ", law.stageA->exponent, inputDigits});
    }
    if (ranges.stageB > 0) {
        add(law.stageA ? "in stage B" : "above the threshold", law.stageA ? "Δσ_{eq,B}" : "Δσ_{eq}",
            ranges.stageB, {"C", law.constant}, {"m", law.exponent, inputDigits});
    }
    if (sum) {
        sheet.show({"Mean growth per cycle at a_{i}", "da/dN", units::mmPerCycle, growthLaw}, *sum,
                   crack.rate.rate(unit));
    }
}

void recordStart(const LoadedCrack& crack, CalcSheet& sheet) {
    const double depth = crack.path.initialDepth;
    const Term factor("Y_{i}", crack.path.geometryFactor(depth));
    const Term root = squareRoot(Term::pi() * Term("a_{i}", depth, inputDigits));
    const Term intensity = sheet.compute({"Largest ΔK at the initial depth",
                                          "ΔK_{max}",
                                          units::stressIntensity,
                                          {Reference::Snijder, "eq. (5)"}},
                                         Term("γ", crack.stressFactor, inputDigits) * factor *
                                             crack.demand->largestRangeTerm() * root);
    sheet.publish("initial_delta_K_N_mm1_5", intensity.value());
    const bool grows = crack.growth.end != GrowthEnd::NeverStarts;
    const bool exceeds = intensity.value() > crack.rod.law.threshold;
    sheet.remark(growthLaw, "ΔK_{{max}} {} ΔK_{{th}} = {}: the crack {}{}.", grows && exceeds ? ">" : "≤",
                 formatQuantity(crack.rod.law.threshold, units::stressIntensity),
                 grows ? "grows" : "does not grow",
                 grows && !exceeds ? " only under rarer, larger ranges" : "");
    recordInitialRate(crack, factor, root, sheet);
}

} // namespace

double recordCrackLife(const LoadedCrack& crack, const std::string& checkPath, CalcSheet& sheet) {
    const CrackGrowth& growth = crack.growth;
    recordStart(crack, sheet);
    if (growth.end != GrowthEnd::NeverStarts) {
        sheet.entries.emplace_back(growthTable(crack));
    }
    if (growth.end != GrowthEnd::FinalDepthReached) {
        sheet.publish("arrest_depth_mm", growth.history.back().depth);
        if (growth.end == GrowthEnd::Arrested) {
            sheet.remark(growthLaw,
                         "At a = {} the thread's notch effect has faded so far that ΔK_{{max}} "
                         "falls to the threshold: the crack arrests.",
                         formatQuantity(growth.history.back().depth, units::mm));
            sheet.warnOnVerdict("crack_arrests", checkPath,
                                "the life is unlimited only because the crack arrests",
                                "The life is unlimited only because the growing crack arrests, which depends "
                                "on the threshold.");
        }
        return 0;
    }
    const Term cycles = sheet.summarise({"Cycles from a_{i} to a_{f}", "N_{R}", units::cycles, growthLaw},
                                        "∫ da / (da/dN)", growth.cyclesToFailure());
    recordHandCheck(crack, sheet);
    if (crack.factored.classesAreModes && crack.factored.classes.size() > 1) {
        std::vector<ClassDamage> modes;
        for (const double share : crack.rate.shares(crack.factored, growth.cyclesByRegime)) {
            modes.push_back({.damage = share * crack.factored.totalCycles() / growth.cyclesToFailure()});
        }
        sheet.charts.push_back(damageChart(modes, true));
    }
    return sheet
        .compute({"Damage in the period", "D", units::none, {Reference::Snijder, "section 3.3"}},
                 crack.demand->cyclesTerm() / cycles)
        .value();
}

} // namespace staylife
