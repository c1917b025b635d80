#include "core/model/checks/sn/sn_damage.h"

#include "core/solvers/sn/damage_sums.h"
#include "core/solvers/stochastic_vortex/simulated_year.h"
#include "core/solvers/stochastic_vortex/yearly_damage.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {
namespace {

constexpr Citation yearlySum{Reference::Hiltrup, "eq. (7)"};

/// At each level: by equation (7), or of the mean year on that level's curve if that is more. The equation's
/// fractiles pass over a rare bad process, but a year holds thousands of them.
std::vector<double> governingDamages(const YearlyDamage& yearly, const SnCurve& design, bool usesFatigueLimit,
                                     const SnResistance& resistance, const Demand& demand) {
    const DamageSums meanYear(demand.stresses, design, usesFatigueLimit);
    const double deviation = demand.extras.get<StressProcesses>().year->strengthDeviation;
    std::vector<double> damages = yearly.byLevel;
    for (std::size_t level = 0; level < probabilityLevels; ++level) {
        damages[level] = std::max(
            damages[level], meanYear.damageWith(resistance.loadFactor / strengthAtLevel(level, deviation)));
    }
    return damages;
}

YearlyDamage yearlyDamageOn(const SnCurve& design, bool usesFatigueLimit, const SnResistance& resistance,
                            const Demand& demand) {
    return yearlyDamage(demand.extras.get<StressProcesses>(),
                        design.withCategory(design.category / resistance.loadFactor), usesFatigueLimit,
                        demand.stop);
}

Table speedTable(const SimulatedYear& year, const YearlyDamage& yearly) {
    Table table{
        "Damage by mean speed at a failure probability of 2.3 %; speeds with under 0.01 % of it are left out",
        {{.heading = "Mode", .isNarrow = true},
         {"ū", units::mPerS},
         {"P_{W}"},
         {"Σ P_{A} · D"},
         {"C · P_{W} · Σ P_{A} · D"},
         {"Share", units::percent}}};
    for (std::size_t index = 0; index < year.modes.size(); ++index) {
        const WeightedMode& mode = year.modes[index];
        for (std::size_t speed = 0; speed < mode.speedProbabilities.size(); ++speed) {
            const double partial = yearly.partialBySpeed[index][speed];
            const double damage = mode.processesPerYear() * mode.speedProbabilities[speed] * partial;
            if (damage > 1e-4 * yearly.byLevel[codeLevel]) {
                table.rows.push_back({std::to_string(mode.plan.stream), mode.plan.meanSpeeds[speed],
                                      mode.speedProbabilities[speed], partial, damage,
                                      damage / yearly.byLevel[codeLevel]});
            }
        }
    }
    return table;
}

Chart partialDamageChart(const SimulatedYear& year, const YearlyDamage::Leading& leading) {
    const SimulationPlan& plan = year.modes.at(leading.mode).plan;
    Series survival{plainMessage(
        fmt::format("At {}, from {}", formatQuantity(plan.meanSpeeds[leading.speed], units::mPerS, 3),
                    formatQuantity(plan.initialAmplitudes[leading.amplitude], units::mm, 3)))};
    for (std::size_t level = probabilityLevels; level-- > 0;) {
        survival.points.push_back({leading.byLevel[level], 1 - probabilityOfLevel(level)});
    }
    return {"Partial damage distribution",
            {"Damage of one simulated time history"},
            {"Cumulative probability", units::percent},
            {survival,
             {"97.7 %",
              SeriesStyle::Points,
              SeriesRole::Demand,
              {{leading.byLevel[codeLevel], 1 - probabilityOfLevel(codeLevel)}}}}};
}

void recordFailureCurve(std::span<const double> damages, bool isFactored, double requiredLife,
                        CalcSheet& sheet) {
    std::size_t failing = 0;
    for (std::size_t level = 0; level < probabilityLevels && damages[level] > 0; ++level) {
        sheet.failureCurve.push_back({units::years.size / damages[level], probabilityOfLevel(level)});
        failing += sheet.failureCurve.back().x < requiredLife ? 1U : 0U;
    }
    const double probability = static_cast<double>(failing) / (probabilityLevels + 1);
    const Markup words = failing == probabilityLevels ? "over 0.999" : formatNumber(probability, 3);
    sheet.findings.push_back(fmt::format(
        "The life is that at P_{{f}} = 2.3 %. In {}, P_{{f}} is {}{}.", formatLife(requiredLife, inputDigits),
        failing == 0 ? "under 0.001" : words, isFactored ? ", with the partial factors" : ""));
    sheet.publish("stochastic_failure_probability", probability);
    sheet.publish("stochastic_median_life_h", units::years.size / damages[probabilityLevels / 2],
                  units::hours);
}

} // namespace

double recordYearlyDamage(const SnResistance& resistance, const Demand& demand, CalcSheet& sheet) {
    const SimulatedYear& year = *demand.extras.get<StressProcesses>().year;
    const YearlyDamage yearly =
        yearlyDamageOn(resistance.design, resistance.usesFatigueLimit, resistance, demand);
    sheet.remark({Reference::Hiltrup, "section 7"},
                 "Each simulated time history is paired with 999 curves parallel to the design "
                 "curve. Their log₁₀ Δσ has a standard deviation of {}, and a mean two of these "
                 "above that curve. D is the damage that 2.3 % of the pairs exceed.",
                 formatNumber(year.strengthDeviation));
    if (yearly.byLevel[codeLevel] > 0) {
        sheet.entries.emplace_back(speedTable(year, yearly));
        sheet.charts.push_back(partialDamageChart(year, yearly.leading));
    }
    const std::vector<double> damages =
        governingDamages(yearly, resistance.design, resistance.usesFatigueLimit, resistance, demand);
    recordFailureCurve(damages,
                       resistance.loadFactor != 1 ||
                           resistance.design.category != resistance.characteristic.category,
                       demand.requiredLife, sheet);
    const Term byEquation =
        sheet.summarise({"Damage in a year, by the fractiles at 2.3 %", "D_{y}", units::none, yearlySum},
                        "C · ΣΣ P_{W} · P_{A} · D", yearly.byLevel[codeLevel]);
    sheet.publish("equation_7_damage", byEquation.value());
    if (damages[codeLevel] > 1.5 * byEquation.value()) {
        sheet.findings.emplace_back(
            "The life rests on a few rare time histories, so only its order of magnitude holds.");
    }
    return sheet
        .summarise({"Damage in a year, at a failure probability of 2.3 %", "D", units::none, asAssumed},
                   "the larger of D_{y} and the mean year's on the 97.7 % curve", damages[codeLevel])
        .value();
}

void recordSmallRangeRules(const SnResistance& resistance, const Demand& demand, CalcSheet& sheet) {
    const SnCurve& design = resistance.design;
    const double ownLife = sheet.failureCurve.size() > codeLevel ? sheet.failureCurve[codeLevel].x : infinity;
    Table table{"Life by other rules for the small ranges", {{"Rule"}, {"Life"}}};
    const auto addRule = [&](std::string_view name, std::string_view key, const SnCurve& curve,
                             bool usesFatigueLimit) {
        const double life =
            units::years.size / governingDamages(yearlyDamageOn(curve, usesFatigueLimit, resistance, demand),
                                                 curve, usesFatigueLimit, resistance, demand)[codeLevel];
        table.rows.push_back({Markup(name), formatLife(life)});
        sheet.publish(key, life, units::hours);
        if (life < 0.9 * ownLife || life > 1.1 * ownLife) {
            sheet.findings.push_back(fmt::format("{}: {}.", name, formatLife(life)));
        }
    };
    if (design.cutOffCycles) {
        addRule("Without the cut-off", "life_without_cut_off_h", design.treated(BelowKnee::SecondSlope),
                resistance.usesFatigueLimit);
    }
    if (design.kneeIsFatigueLimit && !resistance.usesFatigueLimit) {
        addRule("With the fatigue limit", "life_with_fatigue_limit_h", design, true);
    }
    if (!table.rows.empty()) {
        sheet.entries.emplace_back(std::move(table));
    }
}

} // namespace staylife
