#include "core/checks/crack_life.h"

#include "core/checks/crack_figures.h"
#include "core/model/spectrum_charts.h"

#include <fmt/core.h>

#include <cmath>

namespace staylife {
namespace {

constexpr std::size_t printedIntervals = 16;
constexpr Citation growthLaw{Source::Snijder, "eq. (4)"};

Table growthTable(const CrackProblem& crack, const SpectrumGrowthRate& rate, const CrackGrowth& growth,
                  double largestRange) {
    Table table{
        "Crack growth; Δσ_{eq} = (Σ n_{i} · (γ · Δσ_{i})^{m} / n)^{1/m} over the classes above the threshold",
        {{"a", units::mm},
         {"Y"},
         {"ΔK_{max}", units::stressIntensity},
         {"Δσ_{eq}", units::MPa},
         {"da/dN", units::mmPerCycle},
         {"a / (da/dN)"},
         {"N"}}};
    for (std::size_t index = 0; index < growth.history.size(); ++index) {
        if (index % (CrackGrowth::steps / printedIntervals) == 0 || index + 1 == growth.history.size()) {
            const CrackState& state = growth.history[index];
            const double unit = crack.path.unitIntensity(state.depth);
            const bool stopped =
                growth.end != GrowthEnd::FinalDepthReached && index + 1 == growth.history.size();
            const std::size_t active = stopped ? 0 : rate.activeClasses(unit);
            table.rows.push_back({state.depth, crack.path.geometryFactor(state.depth), unit * largestRange,
                                  rate.effectiveRange(active), rate.rate(unit, active),
                                  state.depth / rate.rate(unit, active), state.cycles});
        }
    }
    return table;
}

/// The trapezoidal rule over the printed rows, which a checker can repeat.
void recordHandCheck(const CrackProblem& crack, const SpectrumGrowthRate& rate, const CrackGrowth& growth,
                     Record& record) {
    double sum = 0;
    for (std::size_t row = 0; row <= printedIntervals; ++row) {
        const double depth = growth.history.at(row * CrackGrowth::steps / printedIntervals).depth;
        const double unit = crack.path.unitIntensity(depth);
        const double weight = row == 0 || row == printedIntervals ? 0.5 : 1;
        sum += weight * depth / rate.rate(unit, rate.activeClasses(unit));
    }
    const Term column = record.summarise({"Sum of the table's column, with its first and last row halved",
                                          "S",
                                          units::cycles,
                                          {Source::Definition}},
                                         "Σ a / (da/dN)", sum);
    const Term estimate = record.compute(
        {"Check of the integral by the trapezoidal rule", "N_{check}", units::cycles, {Source::Definition}},
        column *
            logarithm(Term("a_{f}", crack.path.finalDepth, inputDigits) /
                      Term("a_{i}", crack.path.initialDepth, inputDigits)) /
            static_cast<double>(printedIntervals));
    if (std::abs(estimate.value() / growth.cyclesToFailure() - 1) > 0.02) {
        record.remark(
            "The check is coarse here, as the growth rate changes sharply between two rows. The integral "
            "is split wherever a class passes the threshold, and governs.",
            {Source::Definition});
    }
}

void recordStart(const CrackProblem& crack, const SpectrumGrowthRate& rate, const Demand& demand,
                 Record& record) {
    const double depth = crack.path.initialDepth;
    const Term factor("Y_{i}", crack.path.geometryFactor(depth));
    const Term root = squareRoot(Term::pi() * Term("a_{i}", depth, inputDigits));
    const Term intensity = record.compute(
        {"Largest ΔK at the initial depth", "ΔK_{max}", units::stressIntensity, {Source::Snijder, "eq. (5)"}},
        Term("γ", crack.stressFactor, inputDigits) * factor * demand.largestRangeTerm() * root);
    record.publish("initial_delta_K_N_mm1_5", intensity.value());
    const double unit = crack.path.unitIntensity(depth);
    const std::size_t active = rate.activeClasses(unit);
    record.remark(fmt::format("ΔK_{{max}} {} ΔK_{{th}} = {}: the crack {}.", active > 0 ? ">" : "≤",
                              formatQuantity(crack.law.threshold, units::stressIntensity),
                              active > 0 ? "grows" : "does not grow"),
                  growthLaw);
    if (active > 0) {
        const Term range =
            record.summarise({"Equivalent range of the classes above the threshold there",
                              "Δσ_{eq}",
                              units::MPa,
                              {Source::Definition}},
                             "(Σ n_{i} · (γ · Δσ_{i})^{m} / n)^{1/m}", rate.effectiveRange(active));
        record.show({"Mean growth per cycle there", "da/dN", units::mmPerCycle, growthLaw},
                    Term("C", crack.law.constant, inputDigits) *
                        power(factor * range * root, Term("m", crack.law.exponent, inputDigits)),
                    rate.rate(unit, active));
    }
}

} // namespace

double recordCrackLife(const CrackProblem& crack, const Demand& demand, const std::string& checkPath,
                       Record& record) {
    const Spectrum factored = demand.stresses.scaled(crack.stressFactor);
    const SpectrumGrowthRate rate(factored, crack.law);
    const CrackGrowth growth = growCrack(crack.path, rate);

    recordStart(crack, rate, demand, record);
    record.charts = {crackDepthChart(crack, growth, demand),
                     growthRateChart(crack, growth, factored.largestRange())};
    if (growth.end != GrowthEnd::NeverStarts) {
        record.entries.emplace_back(growthTable(crack, rate, growth, factored.largestRange()));
    }
    if (growth.end != GrowthEnd::FinalDepthReached) {
        record.publish("arrest_depth_mm", growth.history.back().depth);
        if (growth.end == GrowthEnd::Arrested) {
            record.remark(
                fmt::format("At a = {} the thread's notch effect has faded so far that ΔK_{{max}} falls to "
                            "the threshold: the crack arrests.",
                            formatQuantity(growth.history.back().depth, units::mm)),
                growthLaw);
            record.warn("The life is unlimited only because the growing crack arrests, which depends on the "
                        "threshold.",
                        checkPath);
        }
        return 0;
    }
    const Term cycles = record.summarise({"Cycles from a_{i} to a_{f}", "N_{R}", units::cycles, growthLaw},
                                         "∫ da / (da/dN)", growth.cyclesToFailure());
    recordHandCheck(crack, rate, growth, record);
    if (factored.classesAreModes && factored.classes.size() > 1) {
        std::vector<ClassDamage> modes;
        for (const double share : rate.shares(factored, growth.cyclesByActiveClasses)) {
            modes.push_back({.damage = share * factored.totalCycles() / growth.cyclesToFailure()});
        }
        record.charts.push_back(damageChart(modes, true));
    }
    return record
        .compute({"Damage in the period", "D", units::none, {Source::Snijder, "section 3.3"}},
                 demand.cyclesTerm() / cycles)
        .value();
}

} // namespace staylife
