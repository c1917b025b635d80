#include "core/model/checks/wires/cable_life.h"

#include "core/model/checks/wires/wire_figures.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

constexpr Citation cableModel{Reference::BasuChi, "section 3.3"};
constexpr Citation simulated{Reference::Definition, "simulation"};
constexpr double lowFractile = 0.05;

Term recordEquivalentRange(const CableProblem& cable, const Demand& demand, std::string_view phase,
                           std::string_view symbol, std::string_view exponent, double range,
                           CalcSheet& sheet) {
    if (demand.stresses.classes.size() == 1) {
        return Term("γ", cable.stressFactor, inputDigits) * demand.largestRangeTerm();
    }
    return sheet.summarise(
        {fmt::format("Equivalent range for {}", phase), symbol, units::MPa, {Reference::Eccs, "eq. (1.4)"}},
        fmt::format("(Σ n_{{i}} · (γ · Δσ_{{i}})^{{{0}}} / n)^{{1/{0}}}", exponent), range);
}

std::vector<double> initiationShares(const Wire& wire, const Spectrum& factored,
                                     const WireStresses& stresses) {
    const double total = factored.totalCycles();
    std::vector<double> shares(factored.classes.size());
    std::ranges::transform(factored.classes, shares.begin(), [&](const CycleClass& one) {
        return one.range > 0 && one.cycles > 0
                   ? one.cycles / total *
                         std::pow(one.range / stresses.initiationRange, wire.initiationExponent)
                   : 0;
    });
    return shares;
}

Term recordInitiation(const CableProblem& cable, const WireStresses& stresses, const Demand& demand,
                      const std::string& checkPath, CalcSheet& sheet) {
    const Wire& wire = cable.wire;
    const Term range =
        recordEquivalentRange(cable, demand, "initiation", "Δσ_{eq,i}", "k", stresses.initiationRange, sheet);
    const Term cycles =
        sheet.show({"Initiation life of a wire", "N_{i}", units::cycles, {Reference::BasuChi, "eq. (1)"}},
                   Term("C_{1}", wire.initiationConstant, inputDigits) /
                       power(range, Term("k", wire.initiationExponent, inputDigits)),
                   wire.initiationCycles(stresses.initiationRange));
    sheet.publish("initiation_cycles", cycles.value());
    const double farBelow = testedWireRange(wire) * std::pow(50, -1 / wire.initiationExponent);
    const Spectrum factored = demand.stresses.scaled(cable.stressFactor);
    const std::vector<double> shares = initiationShares(wire, factored, stresses);
    double extrapolated = 0;
    for (std::size_t index = 0; index < shares.size(); ++index) {
        extrapolated += factored.classes[index].range < farBelow ? shares[index] : 0;
    }
    if (extrapolated > 0.25) {
        sheet.warnOnVerdict(
            "wire_life_extrapolated", checkPath, "the wires' life is extrapolated far below the tests",
            "Ranges under {} cause {} of the damage, far below the tests of the initiation law "
            "({} at 2×10^{{6}} cycles). The life is extrapolated, and ignores fretting and "
            "corrosion. Check the cable with EN 1993-1-11 too.",
            formatQuantity(farBelow, units::MPa, 3), formatQuantity(extrapolated, units::percent, 3),
            formatQuantity(testedWireRange(wire), units::MPa, 3));
    }
    return cycles;
}

Term recordCriticalDepth(const Wire& wire, double peak, CalcSheet& sheet) {
    const double depth = wire.criticalDepth(peak);
    const bool breaksByToughness = depth == wire.fractureDepth(peak) && depth < wire.deepestCrack();
    Markup origin = depth < wire.deepestCrack() ? "depth at which the net section reaches R_{m}"
                                                : "the deepest crack, as K stays below K_{mat}";
    const Term critical =
        sheet.summarise({"Critical depth", "a_{c}", units::mm, {Reference::BasuChi, "section 3.2"}},
                        breaksByToughness ? "depth at which K reaches K_{mat}" : std::move(origin), depth);
    const Term factor = sheet.summarise({"Geometry factor at a_{c}", "Y_{c}", units::none, asDefined},
                                        "Y(a_{c})", wire.geometryFactor(depth));
    sheet.compute(
        {"Peak stress intensity at a_{c}", "K", units::stressIntensity, {Reference::BasuChi, "eq. (3)"}},
        factor * Term("σ_{max}", peak) * squareRoot(Term::pi() * critical));
    sheet.publish("critical_depth_mm", depth);
    return critical;
}

Term recordPropagation(const CableProblem& cable, const WireStresses& stresses, const Demand& demand,
                       const std::string& checkPath, CalcSheet& sheet) {
    const Wire& wire = cable.wire;
    const Term critical = recordCriticalDepth(wire, stresses.peak(), sheet);
    const Term range = recordEquivalentRange(cable, demand, "propagation", "Δσ_{eq,p}", "m",
                                             stresses.propagationRange, sheet);
    const double cycles = wire.propagationCycles(stresses.propagationRange, critical.value());
    sheet.publish("propagation_cycles", cycles);
    const StepTitle title{
        "Propagation life of a wire", "N_{p}", units::cycles, {Reference::BasuChi, "eq. (2)"}};
    if (cycles == 0) {
        sheet.warn("wire_flaw_critical", checkPath,
                   "The initial flaw is critical already, so a wire breaks as soon as its crack has formed.");
        return sheet.given(title, 0);
    }
    const Term integral =
        sheet.summarise({"Growth integral, a_{i} to a_{c}", "I", units::none, asDefined},
                        "∫ da / (Y · √(π · a))^{m}", cycles * wire.law.rate(stresses.propagationRange));
    const Term propagation =
        sheet.compute(title, integral / (Term("C", wire.law.constant) *
                                         power(range, Term("m", wire.law.exponent, inputDigits))));
    if (const double net = wire.netSectionDepth(stresses.peak()); net < critical.value()) {
        sheet.remark(asDefined,
                     "As in Basu and Chi, only the toughness ends the growth. The remaining "
                     "section reaches R_{{m}} earlier, at {}, which would give N_{{p}} = {}.",
                     formatQuantity(net, units::mm, 3),
                     formatNumber(wire.propagationCycles(stresses.propagationRange, net), 3));
    }
    return propagation;
}

Term recordOrderStatistic(const CableProblem& cable, std::size_t breaks, const Term& wireLife,
                          CalcSheet& sheet) {
    const Term multiple = sheet.summarise({"Mean of the m_{f}-th shortest of n_{w} lives, over N_{w}",
                                           "X",
                                           units::none,
                                           {Reference::BasuChi, "eqs. (4), (5)"}},
                                          "mean of that order statistic", cable.scatter.meanOfRank(breaks));
    const Term life =
        sheet.compute({"Mean life of the cable, by order statistics", "N_{o}", units::cycles, cableModel},
                      multiple * wireLife);
    const double low = cable.scatter.fractileOfRank(breaks, lowFractile) * wireLife.value();
    sheet.remark(cableModel, "By that model, 95 % of cables outlast {} cycles.", formatNumber(low, 4));
    sheet.publish("order_statistic_cycles", life.value());
    sheet.publish("order_statistic_5_percent_cycles", low);
    return life;
}

Table breaksTable(const CableProblem& cable, const CableLives& lives) {
    constexpr std::size_t mostRows = 12;
    Table table{
        "Load sharing: a new wire's life N_{w,k} at the stresses after k breaks, and the mean cycles "
        "at the next break",
        {{"k"}, {"σ_{ax}", units::MPa}, {"γ · Δσ_{max}", units::MPa}, {"N_{w,k}"}, {"X_{k+1}"}, {"N"}}};
    const std::size_t rows = std::min(mostRows, lives.breaks());
    const std::vector<double> multiples =
        cable.simulation->meanBreakCycles(std::vector<double>(lives.breaks(), 1));
    for (std::size_t row = 0; row < rows; ++row) {
        const std::size_t broken = rows > 1 ? row * (lives.breaks() - 1) / (rows - 1) : 0;
        const double rise =
            static_cast<double>(cable.scatter.wires) / static_cast<double>(cable.scatter.wires - broken);
        table.rows.push_back({std::to_string(broken), rise * cable.axialStress,
                              (cable.sharing == RangeSharing::Axial ? rise : 1) * lives.stresses.largestRange,
                              lives.betweenBreaks[broken], multiples[broken], lives.atBreaks[broken]});
    }
    return table;
}

Term recordLoadSharing(const CableProblem& cable, const CableLives& lives, const Demand& demand,
                       CalcSheet& sheet) {
    sheet.entries.emplace_back(breaksTable(cable, lives));
    const Term life =
        sheet.summarise({"Mean life of the cable, with load sharing", "N_{s}", units::cycles, simulated},
                        "Σ (X_{k+1} − X_{k}) · N_{w,k}", lives.atBreaks.back());
    const std::vector<double> cables = cable.simulation->cableLives(lives.betweenBreaks, demand.stop);
    double squares = 0;
    for (const double one : cables) {
        squares += std::pow(one / life.value() - 1, 2);
    }
    const double low = LifeDistribution(cables).fractile(lowFractile);
    sheet.remark(simulated,
                 "Its standard error is about {}, and 95 % of the simulated cables outlast {} cycles.",
                 formatQuantity(std::sqrt(squares) / static_cast<double>(cables.size()), units::percent, 2),
                 formatNumber(low, 4));
    sheet.publish("load_sharing_cycles", life.value());
    sheet.publish("load_sharing_5_percent_cycles", low);
    return life;
}

} // namespace

double recordCableLife(const CableProblem& cable, const Demand& demand, const std::string& checkPath,
                       CalcSheet& sheet) {
    const CableLives lives(
        cable, WireStresses::of(cable.wire, cable.axialStress, demand.stresses.scaled(cable.stressFactor)));
    const double largest = lives.stresses.largestRange / cable.stressFactor;
    const Term range =
        largest > 1.000001 * demand.stresses.largestRegularRange()
            ? sheet.summarise({"Largest range, including rare ranges", "Δσ_{peak}", units::MPa, asAssumed},
                              largest)
            : demand.largestRangeTerm();
    const Term peak = sheet.compute({"Peak stress", "σ_{max}", units::MPa, asDefined},
                                    Term("σ_{ax}", cable.axialStress) +
                                        Term("γ", cable.stressFactor, inputDigits) * range / 2);
    const Term initiation = recordInitiation(cable, lives.stresses, demand, checkPath, sheet);
    sheet.publish("breaks_to_failure", static_cast<double>(lives.breaks()));
    if (lives.breaks() == 0) {
        sheet.findings.emplace_back(
            "The peak stress reaches the wires' tensile strength, so the cable breaks at once.");
        sheet.warn("cable_breaks_at_once", checkPath, sheet.findings.back());
        return infinity;
    }
    const Term propagation = recordPropagation(cable, lives.stresses, demand, checkPath, sheet);
    const Term wireLife =
        sheet.compute({"Mean life of a wire", "N_{w}", units::cycles, {Reference::BasuChi, "section 3.2"}},
                      initiation + propagation);
    sheet.publish("wire_life_cycles", wireLife.value());
    sheet.compute(
        {"Wires that the cable can lose", "n_{b}", units::none, cableModel},
        Term("n_{w}", static_cast<double>(cable.scatter.wires), inputDigits) *
            (1 - Term("σ_{max}", peak.value(), 8) / Term("R_{m}", cable.wire.tensileStrength, inputDigits)));
    sheet.given({"Wire breaks to failure, rounded up", "m_{f}", units::none, cableModel},
                static_cast<double>(lives.breaks()));
    const Term byOrder = recordOrderStatistic(cable, lives.breaks(), wireLife, sheet);
    const Term bySharing = recordLoadSharing(cable, lives, demand, sheet);

    const double timePerCycle = demand.stresses.period / demand.stresses.totalCycles();
    const Markup shared = formatLife(bySharing.value() * timePerCycle);
    const Markup unshared = formatLife(byOrder.value() * timePerCycle);
    sheet.findings.push_back(
        fmt::format("Mean lives: the first wire {}; the cable {}. It fails at break {} of {}.",
                    formatLife(lives.atBreaks.front() * timePerCycle),
                    cable.sharing == RangeSharing::Bending && shared == unshared
                        ? shared + " by both models, as a range from bending does not rise"
                        : fmt::format("{} with load sharing and {} without", shared, unshared),
                    lives.breaks(), cable.scatter.wires));
    sheet.publish("first_break_h", lives.atBreaks.front() * timePerCycle, units::hours);
    sheet.charts = {brokenWiresChart(cable, lives, timePerCycle), wireAndCableChart(cable, lives)};
    return sheet
        .compute({"Damage in the period", "D", units::none, asDefined},
                 demand.cyclesTerm() / (cable.model == CableModel::LoadSharing ? bySharing : byOrder))
        .value();
}

Damage plainCableDamage(const CableProblem& cable, const Spectrum& stresses) {
    const Spectrum factored = stresses.scaled(cable.stressFactor);
    const CableLives lives(cable, WireStresses::of(cable.wire, cable.axialStress, factored));
    // Shared out by initiation, which is nearly all of a wire's life.
    return {damageOf(factored, lives.ofCable(cable, cable.model)),
            initiationShares(cable.wire, factored, lives.stresses)};
}

} // namespace staylife
