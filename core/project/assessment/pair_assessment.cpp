#include "core/project/assessment/pair_assessment.h"

#include <fmt/core.h>

#include <cmath>
#include <stdexcept>

namespace staylife {
namespace {

void recordLife(const Demand& demand, Result& result) {
    CalcSheet& sheet = result.sheet;
    if (std::isinf(result.damage)) {
        result.life = result.lifeCycles = 0;
    } else if (result.damage > 0) {
        const Term damage("D", result.damage);
        result.lifeCycles =
            sheet.compute({"Life in cycles", "N", units::cycles, asDefined}, demand.cyclesTerm() / damage)
                .value();
        result.life = units::hours.toCore(
            sheet.compute({"Life", "t_{life}", units::hours, asDefined}, demand.periodTerm() / damage)
                .value());
    } else {
        result.life = result.lifeCycles = infinity;
    }
    result.passes = result.life >= demand.requiredLife;
    sheet.remark(asDefined, "t_{{life}} = {} {} t_{{req}} = {}: the check {}.",
                 formatLifeAgainst(result.life, demand.requiredLife), result.passes ? "≥" : "<",
                 formatLife(demand.requiredLife, inputDigits), result.passes ? "passes" : "fails");
}

void recordLifeBefore(const Result& before, std::optional<Chart> comparison, Result& result) {
    CalcSheet& sheet = result.sheet;
    sheet.findings.push_back(fmt::format("Before the optimisation, the largest range was {} and the life {}.",
                                         formatQuantity(before.largestRange, units::MPa, 3),
                                         formatLife(before.life)));
    sheet.remark(asDefined, sheet.findings.back());
    sheet.publish("life_before_h", before.life, units::hours);
    result.isOfOptimisedShape = true;
    if (result.life < before.life / 2) {
        sheet.warn("optimisation_shortens_life", result.detail->section->path(),
                   "The optimised shape shortens this life. Set the optimisation's target to match this "
                   "load, or switch the optimisation off.");
    }
    if (comparison) {
        std::vector<std::string>& captions = comparison->series.back().pointLabels;
        captions.front() += plainMessage(": " + formatQuantity(before.largestRange, units::MPa, 3) + ", " +
                                         formatLife(before.life));
        captions.back() += plainMessage(": " + formatQuantity(result.largestRange, units::MPa, 3) + ", " +
                                        formatLife(result.life));
        sheet.charts.insert(sheet.charts.begin(), std::move(*comparison));
    }
}

/// Just under a fatigue limit or a threshold, a long life lies next to a very short one.
void warnIfNarrow(const PreparedCheck& prepared, const Demand& demand, const Spectrum& atMargin,
                  Result& result) {

    const double life = atMargin.period / prepared.rule.plain(atMargin).total;
    // A simplified check may pass where the damage sum does not, and says that itself.
    const bool isOwnRule =
        !prepared.check->usesLoadModel() ||
        demand.stresses.period / prepared.rule.plain(demand.stresses).total >= demand.requiredLife;
    if (life < demand.requiredLife && life < result.life / 10 && isOwnRule) {
        result.sheet.warn("small_margin", prepared.check->path(),
                          "This life has little margin: with 10 % larger ranges it is {}.", formatLife(life));
    }
}

} // namespace

bool assessDemand(const PreparedCheck& prepared, const Demand& demand, Result& result, const Aside& aside) {
    result.largestRange = demand.stresses.largestRegularRange();
    if (result.largestRange < demand.stresses.largestRange()) {
        result.sheet.remark(asAssumed,
                            "Larger ranges are expected for under ten minutes. Their damage is counted, but "
                            "they are not shown as the largest range.");
    }
    if (demand.stresses.largestRange() > 0 || demand.shear) {
        result.damage = prepared.rule.recorded(demand, result.sheet);
    } else if (result.damage = prepared.rule.plain(demand.stresses).total; result.damage > 0) {
        result.sheet.findings.emplace_back("The detail fails under its steady stress alone.");
        result.sheet.warn("fails_under_steady_stress", prepared.check->path(), result.sheet.findings.back());
    }
    if (std::isnan(result.damage) || std::isnan(result.largestRange)) {
        throw std::runtime_error("the result is not a number for " + result.subject());
    }
    const bool isRaised = aside.leastDamage > result.damage * (1 + 1e-6);
    if (isRaised) {
        result.sheet.findings = {"The sum of the loads' separate damages exceeds the damage of their joint "
                                 "spectrum, so the sum is used."};
        result.sheet.values.clear();
        result.damage = result.sheet
                            .summarise({"Sum of the loads' separate damages", "D", units::none, asAssumed},
                                       "Σ D_{i}", aside.leastDamage)
                            .value();
    }
    if (!aside.periodInWords.empty()) {
        result.sheet.remark(asDefined, "The damage is that of {}. The required life is {} times as long.",
                            aside.periodInWords,
                            formatNumber(demand.requiredLife / demand.stresses.period, 3));
    }
    recordLife(demand, result);
    if (result.passes && !demand.hasOwnScatter) {
        warnIfNarrow(prepared, demand, aside.stressesAtMargin(), result);
    }
    if (prepared.rule.afterLife && result.largestRange > 0) {
        prepared.rule.afterLife(demand, result.sheet);
    }
    if (const double probability = result.sheet.failureProbability.value_or(0);
        result.passes && probability > 0.05) {
        result.sheet.warnOnVerdict("failure_probability_high", prepared.check->path(),
                                   fmt::format("the failure probability is {}", formatNumber(probability, 2)),
                                   "The check passes, but its failure probability in the "
                                   "required life is {}, above the assumed limit of 0.05.",
                                   formatNumber(probability, 2));
    }
    if (const std::optional<double> concentration = prepared.site.section.path->concentration()) {
        result.sheet.publish("stress_concentration", *concentration);
    }
    return isRaised;
}

Result assessPair(const Load& load, const LoadCycles& ofLoad, const PreparedCheck& prepared,
                  double requiredLife, const std::stop_token& stop) {
    Result result{.load = &load, .detail = prepared.detail, .check = prepared.check};
    const LoadCycles& cycles = prepared.worseOf(load.effect(), ofLoad);
    if (ofLoad.rival) {
        result.sheet.remark(asDefined, "The cycles are those by {}, as {} does no more damage here.",
                            cycles.method, (&cycles == &ofLoad ? *ofLoad.rival : ofLoad).method);
    }
    Demand demand = prepared.demandOf(load.effect(), cycles, result.sheet);
    demand.requiredLife = requiredLife;
    demand.stop = stop;
    assessDemand(
        prepared, demand, result,
        {.stressesAtMargin = [&] { return prepared.stressesUnder(load.effect(), cycles, marginFactor); },
         .periodInWords = cycles.periodInWords});
    if (prepared.before) {
        PreparedCheck entered{
            prepared.detail, prepared.check, prepared.site, {prepared.rule.recorded, prepared.rule.plain}};
        entered.site.section = *prepared.before;
        recordLifeBefore(assessPair(load, ofLoad, entered, requiredLife, stop), prepared.comparison, result);
    }
    for (const PublishedLife& published : prepared.check->published.all()) {
        if (published.load() == load.name()) {
            result.published = &published;
        }
    }
    return result;
}

} // namespace staylife
