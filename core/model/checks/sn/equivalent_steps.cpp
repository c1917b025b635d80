#include "core/model/checks/sn/equivalent_steps.h"

#include "core/model/checks/sn/curve_check.h"
#include "core/model/checks/sn/sn_damage.h"
#include "core/model/loads/traffic/traffic.h"
#include "core/solvers/statistics/roots.h"

#include <fmt/core.h>

namespace staylife {
namespace {

constexpr Citation verification{Reference::En1993Fatigue, "clause 8"};

struct EquivalentNames {
    std::string_view model, defined, ofCode, used, equivalent, category, utilisation, damage;
    std::string_view definedKey, codeKey, usedKey, modelKey, equivalentKey, utilisationKey;
};

constexpr EquivalentNames directNames{"Δσ_{p}",
                                      "λ_{def}",
                                      "λ_{code}",
                                      "λ",
                                      "Δσ_{E,2}",
                                      "Δσ_{C,d}",
                                      "U",
                                      "D_{d}",
                                      "lambda_definition",
                                      "lambda_code",
                                      "lambda",
                                      "model_range_MPa",
                                      "equivalent_range_MPa",
                                      "utilisation"};
constexpr EquivalentNames shearNames{"Δτ_{p}",
                                     "λ_{τ,def}",
                                     "λ_{τ,code}",
                                     "λ_{τ}",
                                     "Δτ_{E,2}",
                                     "Δτ_{C,d}",
                                     "U_{τ}",
                                     "D_{τ,d}",
                                     "shear_lambda_definition",
                                     "shear_lambda_code",
                                     "shear_lambda",
                                     "shear_model_range_MPa",
                                     "shear_equivalent_range_MPa",
                                     "shear_utilisation"};

/// One kind of stress: its utilisation against the life.
struct Utilised {
    CodeFactor factor{};
    double perFactor = 0;
    double exponent = 3; ///< In the combined check.
    Term utilisation = 0;
    double byDefinition = 0;

    [[nodiscard]] double damageOver(double lives) const {
        return std::pow(perFactor * factor.over(lives), exponent);
    }
};

struct StressCase {
    const EquivalentRule* rule;
    const EquivalentNames* names;
    ModelRange model;
    Term damage; ///< Over the required life.
};

Utilised recordUtilised(const StressCase& stress, const EquivalentRules& rules, CalcSheet& sheet) {
    const EquivalentNames& names = *stress.names;
    const SnResistance& curves = stress.rule->curves;
    const double slope = curves.design.firstSlope;
    const Term loadFactor("γ_{Ff}", curves.loadFactor, inputDigits);
    const Term category(names.category, curves.design.category);
    const Term model(names.model, stress.model.range);
    const Term defined =
        model.value() > 0
            ? sheet.compute(
                  {"λ from its definition", names.defined, units::none, {Reference::Eccs, "eq. (1.5)"}},
                  power(stress.damage, 1 / Term("m₁", slope)) * category / (loadFactor * model))
            : Term(names.defined, 0);
    Utilised result{{defined.value(), slope}, (loadFactor * model / category).value(), slope};
    result.byDefinition = result.perFactor * defined.value();
    sheet.publish(names.definedKey, defined.value());
    Term used = defined;
    if (const std::optional<CodeFactor>& code = stress.model.code) {
        const Term ofCode = sheet.summarise(
            {"λ from the load's code", names.ofCode, units::none, {Reference::Eccs, "section 1.2"}},
            code->over(1));
        sheet.publish(names.codeKey, ofCode.value());
        if (rules.prefersCode && !stress.rule->typedFactor) {
            used = ofCode;
            result.factor = *code;
        }
    }
    if (const std::optional<double>& typed = stress.rule->typedFactor) {
        used = sheet.given({"λ, as typed", names.used}, *typed);
        result.factor = {*typed, 5};
    }
    const Term equivalent = sheet.compute({"Equivalent range at 2×10^{6} cycles",
                                           names.equivalent,
                                           units::MPa,
                                           {Reference::En1993Fatigue, "6.2"}},
                                          used * model);
    result.utilisation =
        sheet.compute({"Utilisation; at most 1", names.utilisation, units::none, verification},
                      loadFactor * equivalent / category);
    sheet.publish(names.usedKey, used.value());
    sheet.publish(names.modelKey, model.value());
    sheet.publish(names.equivalentKey, equivalent.value());
    sheet.publish(names.utilisationKey, result.utilisation.value());
    sheet.findings.push_back(
        fmt::format("{} = {} with {} = {}{}.", names.utilisation, formatNumber(result.utilisation.value(), 3),
                    used.formula(), formatNumber(used.value(), 3),
                    used.formula() == names.defined
                        ? ""
                        : fmt::format("; {} = {}{}", names.defined, formatNumber(defined.value(), 3),
                                      defined.value() == 0 ? " (no damage)" : "")));
    return result;
}

Term recordDamageOverLife(const EquivalentNames& names, const Demand& demand, const Term& damage,
                          CalcSheet& sheet) {
    return sheet.compute(
        {"Damage over the required life", names.damage, units::none, {Reference::En1993Fatigue, "A.5"}},
        damage * demand.requiredLifeTerm() / demand.periodTerm());
}

/// In required lives; infinite if λ reaches its cap first.
double lifeOf(const Utilised& main, const Utilised& shear) {
    const auto excess = [&](double logLives) {
        return main.damageOver(std::exp(logLives)) + shear.damageOver(std::exp(logLives)) - 1;
    };
    constexpr double farOff = 150;
    if (excess(farOff) <= 0) {
        return infinity;
    }
    if (excess(-farOff) > 0) {
        return 0;
    }
    // Bracketed on one side of the required life, so that the verdict is that of the printed sum.
    const auto bounded = [&](double logLives) { return std::log1p(std::max(excess(logLives), -0.999999)); };
    return std::exp(excess(0) <= 0 ? rootBetween(bounded, 0, farOff) : rootBetween(bounded, -farOff, 0));
}

void warnOfFactors(const EquivalentRules& rules, const Demand& demand, double used, double byDefinition,
                   CalcSheet& sheet) {
    if (used <= 1 && byDefinition > 1) {
        sheet.warnOnVerdict(
            "damage_sum_fails", rules.path, "the damage sum fails where the λ check passes",
            "The check passes with this λ, but fails with λ from its definition, that is by the damage sum.");
    }
    const bool usesCode =
        rules.prefersCode && !rules.main.typedFactor && demand.extras.get<LoadModelRanges>().main.code;
    if (const SnCurve& curve = rules.main.curves.design;
        usesCode && !rules.main.isShear && curve.firstSlope != 3) {
        sheet.warn("lambda_for_other_slope", rules.path,
                   "The code's λ is meant for curves of slope 3, but this one has {}.",
                   formatNumber(curve.firstSlope));
    }
}

void warnIfShearIsNarrow(const SnResistance& curves, const Spectrum& stresses, double requiredLife,
                         const std::string& path, CalcSheet& sheet) {
    if (const double life = stresses.period / plainMinerDamage(curves, stresses.scaled(1.1)).total;
        life < requiredLife) {
        sheet.warn("small_shear_margin", path,
                   "The shear has little margin: with 10 % larger ranges, its damage sum ends "
                   "the life after {}.",
                   formatLife(life));
    }
}

} // namespace

double recordEquivalentCheck(const EquivalentRules& rules, const Demand& demand, CalcSheet& sheet) {
    const Term damage = recordDamageOverLife(
        directNames, demand,
        Term("D", recordMinerSum(curvesUnder(demand.stresses, rules.main.curves), demand, sheet)), sheet);
    sheet.publish("damage_in_required_life", damage.value());
    const auto* models = demand.extras.find<LoadModelRanges>();
    if (models == nullptr) {
        sheet.compute({"Largest range, in place of a load model's", directNames.model, units::MPa, asDefined},
                      demand.largestRangeTerm());
    }
    const Utilised main = recordUtilised(
        {&rules.main, &directNames,
         models != nullptr ? models->main : ModelRange{demand.stresses.largestRegularRange()}, damage},
        rules, sheet);
    Utilised shear;
    if (rules.shear && demand.shear) {
        const Term ofShear = recordShearSum(rules.shear->curves, *demand.shear, sheet);
        shear = recordUtilised({&*rules.shear, &shearNames,
                                models != nullptr ? models->shear : ModelRange{demand.shear->largestRange()},
                                recordDamageOverLife(shearNames, demand, ofShear, sheet)},
                               rules, sheet);
        const Term sum =
            sheet.compute({"Combined check; at most 1", "U_{c}", units::none, verification},
                          power(main.utilisation, main.exponent) + power(shear.utilisation, shear.exponent));
        sheet.publish("combined_utilisation", sum.value());
        sheet.findings.push_back(fmt::format("Combined: {}.", formatNumber(sum.value(), 3)));
        if (shear.byDefinition == 0) {
            warnIfShearIsNarrow(rules.shear->curves, *demand.shear, demand.requiredLife, rules.path, sheet);
        }
    } else if (rules.shear && models != nullptr) {
        sheet.warn("shear_not_checked", rules.path,
                   "A tabulated influence line gives no shear force to check.");
    } else if (rules.shear) {
        sheet.remark(asDefined, "This load gives no shear force, so there is no combined check.");
    }
    warnOfFactors(rules, demand, main.damageOver(1) + shear.damageOver(1),
                  std::pow(main.byDefinition, main.exponent) + std::pow(shear.byDefinition, shear.exponent),
                  sheet);
    const double life = demand.requiredLife * lifeOf(main, shear);
    if (std::isinf(life)) {
        if (damage.value() > 0) {
            sheet.findings.push_back(
                fmt::format("The life is unlimited only as λ stops at λ_{{max}}; by the damage sum it is {}.",
                            formatLife(demand.requiredLife / damage.value())));
        }
        sheet.remark(asDefined, "The utilisation never reaches 1: λ stays 0, or stops at its largest value.");
        return 0;
    }
    const Term limit = sheet.summarise(
        {fmt::format("Time at which the check is just met, as λ grows with the time to the power 1/{}",
                     formatNumber(main.factor.slope)),
         "t_{1}", units::hours, asDefined},
        units::hours.fromCore(life));
    return sheet
        .compute({"Share of that time in one period", "D", units::none, asDefined},
                 demand.periodTerm() / limit)
        .value();
}

} // namespace staylife
