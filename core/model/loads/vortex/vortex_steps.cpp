#include "core/model/loads/vortex/vortex_steps.h"

#include <fmt/core.h>

namespace staylife {
namespace {

constexpr Citation annexE{Source::En1991Wind, "Annex E"};

Term recordCyclesInBand(const SheddingCase& shedding, const ModeResponse& mode, const OscillatorTerms& terms,
                        Record& record) {
    const LockIn& band = mode.band;
    const Term lower = record.summarise({"Lower end of its lock-in band",
                                         "v_{lo}",
                                         units::mPerS,
                                         {Source::Assumption, "overlaps are shared"}},
                                        "", units::mPerS.fromCore(band.lowerSpeed));
    const Term upper = record.summarise(
        {"Upper end of that band", "v_{hi}", units::mPerS, {Source::Assumption, "overlaps are shared"}}, "",
        units::mPerS.fromCore(band.upperSpeed));
    const StepTitle cycles{"Cycles in a year", "n_{j}", units::cycles, annexE};
    if (!shedding.wind->followsCodeLaw()) {
        const Term share = record.summarise(
            {shedding.wind->replay() != nullptr ? "Share of the replayed time in that band"
                                                : "Share of the time in that band, from the sectors",
             "p",
             units::none,
             {Source::Definition}},
            "P(v_{lo} < v_{across} < v_{hi})", band.timePerYear / units::years.size);
        return record.show({cycles.description, cycles.symbol, cycles.unit, {Source::Definition}},
                           share * terms.frequency * units::hoursPerYear * units::secondsPerHour,
                           mode.cyclesInBand());
    }
    const Term width = record.summarise(
        {"Width of the band over the critical speed", "ε", units::none, annexE},
        "(v_{hi} − v_{lo}) / v_{crit}", (upper.value() - lower.value()) / terms.speed.value());
    const double characteristic = units::mPerS.fromCore(mode.oscillator.flow.characteristicSpeed.value_or(0));
    const Term modal = record.compute({"Scale of the code's wind law", "v_{0}", units::mPerS, annexE},
                                      0.2 * Term("v_{m}", characteristic, 7));
    const Term ratio = power(Term("v_{crit}", terms.speed.value(), 7) / Term("v_{0}", modal.value(), 7), 2);
    const Term formula = 2 * CrossWind::codeYear * terms.frequency * width * ratio * exponential(-ratio);
    const double fitted = mode.cyclesInBand() / formula.value();
    if (fitted < 1 - 1e-9) {
        return record.show(
            cycles,
            record.summarise(
                {"Factor that fits all bands into one year", "k_{T}", units::none, {Source::Assumption}}, "",
                fitted) *
                formula,
            mode.cyclesInBand());
    }
    return record.show(cycles, formula, mode.cyclesInBand());
}

void recordCycles(const SheddingCase& shedding, const ModeResponse& mode, const OscillatorTerms& terms,
                  Record& record) {
    const Term inBand = recordCyclesInBand(shedding, mode, terms, record);
    if (mode.leastCyclesPerYear > 0) {
        const Term life("L_{req}", units::years.fromCore(shedding.requiredLife), inputDigits);
        record.show({"Cycles in a year, with the least number over the required life in years",
                     "n",
                     units::cycles,
                     {Source::En1991Wind, "E.1.5.2.6"}},
                    larger(inBand, Term("N_{min}", mode.leastCyclesPerYear * life.value()) / life),
                    mode.cyclesPerYear());
    }
}

} // namespace

OscillatorTerms::OscillatorTerms(const Oscillator& oscillator)
    : diameter("b", units::m.fromCore(oscillator.diameter), inputDigits),
      frequency("f_{j}", oscillator.mode->frequency()),
      mass("m_{e}", units::kgPerM.fromCore(oscillator.mode->equivalentMass())),
      density("ρ", units::kgPerM3.fromCore(oscillator.flow.density), inputDigits),
      strouhal("St", oscillator.flow.strouhal, inputDigits), decrement("δ", oscillator.logDecrement),
      speed("v_{crit}", units::mPerS.fromCore(oscillator.criticalSpeed())),
      scruton("Sc", oscillator.scruton()) {}

void recordLeadingMode(const SheddingCase& shedding, Record& record) {
    const ModeResponse& mode = shedding.chosen.leading();
    const Oscillator& oscillator = mode.oscillator;
    const OscillatorTerms terms(oscillator);
    const std::size_t reached = shedding.chosen.reached().size();
    const Markup reach = formatQuantity(shedding.wind->reach(), units::mPerS);
    const bool isOfCode = oscillator.flow.characteristicSpeed && shedding.wind->replay() == nullptr;
    const char* ownReach = shedding.wind->replay() != nullptr
                               ? "1.25 times the highest replayed speed"
                               : "the speed that is exceeded for one hour in 50 years";
    record.remark(fmt::format("Method: {}. The wind reaches {} {}, up to a critical speed of {}: {}. Mode {} "
                              "is worked here, in m, kg and s.",
                              methodName(shedding.chosen.method), reached, reached == 1 ? "mode" : "modes",
                              reach, isOfCode ? "1.25 · v_{m}" : ownReach, oscillator.number),
                  isOfCode ? annexE : Citation{Source::Assumption});
    record.show({"Critical speed", "v_{crit}", units::mPerS, annexE},
                terms.diameter * terms.frequency / terms.strouhal, terms.speed.value());
    if (!mode.isReached) {
        record.remark(fmt::format("v_{{crit}} > {}: the wind excites no mode.", reach), annexE);
        return;
    }
    record.show({"Reynolds number", "Re", units::none, annexE},
                terms.diameter * terms.speed / Term("ν", units::m2PerS.fromCore(oscillator.flow.viscosity)),
                oscillator.reynolds());
    record.show({"Logarithmic decrement, with any damper", "δ", units::none, {Source::Definition}},
                Term("δ_{s}", shedding.structuralDecrement, inputDigits) +
                    2 * Term::pi() * Term("ζ_{d}", mode.damping.addedDampingRatio),
                oscillator.logDecrement);
    record.show({"Scruton number", "Sc", units::none, annexE},
                2 * terms.decrement * terms.mass / (terms.density * power(terms.diameter, 2)),
                oscillator.scruton());
    const Term ratio = recordAmplitudeRatio(shedding.chosen.method, oscillator, record);
    const Term amplitude = record.show({"Amplitude", "y", units::mm, {Source::Definition}},
                                       1000 * ratio * terms.diameter, mode.amplitude);
    record.compute({"Moment amplitude at the first end; M_{j} is the mode's per mm, with any damper",
                    "M",
                    units::Nmm,
                    {Source::Definition}},
                   Term("M_{j}", mode.damping.momentsPerAmplitude.atBearing(End::First)) * amplitude);
    recordCycles(shedding, mode, terms, record);
}

} // namespace staylife
