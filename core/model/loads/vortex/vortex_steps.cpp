#include "core/model/loads/vortex/vortex_sheet.h"

namespace staylife {
namespace {

constexpr Citation annexE{Reference::En1991Wind, "Annex E"};

Term recordCyclesInBand(const VortexCase& shedding, const ModeResponse& mode, const OscillatorTerms& terms,
                        CalcSheet& sheet) {
    const LockIn& band = mode.band;
    const Term lower = sheet.summarise({"Lower end of the lock-in band",
                                        "v_{lo}",
                                        units::mPerS,
                                        {Reference::Assumption, "overlaps are shared"}},
                                       units::mPerS.fromCore(band.lowerSpeed));
    const Term upper = sheet.summarise(
        {"Upper end of the band", "v_{hi}", units::mPerS, {Reference::Assumption, "overlaps are shared"}},
        units::mPerS.fromCore(band.upperSpeed));
    const StepTitle cycles{"Cycles in a year", "n_{j}", units::cycles, annexE};
    if (!shedding.wind->followsCodeLaw()) {
        const Term share = sheet.summarise(
            {shedding.wind->replay() != nullptr ? "Share of the recorded time in the band"
                                                : "Share of the time in the band, from the sectors",
             "p", units::none, asDefined},
            "P(v_{lo} < v_{across} < v_{hi})", band.timePerYear / units::years.size);
        return sheet.show({cycles.description, cycles.symbol, cycles.unit, asDefined},
                          share * terms.frequency * units::hoursPerYear * units::secondsPerHour,
                          mode.cyclesInBand());
    }
    const Term width = sheet.summarise(
        {"Width of the band over the critical speed", "ε", units::none, annexE},
        "(v_{hi} − v_{lo}) / v_{crit}", (upper.value() - lower.value()) / terms.speed.value());
    const double characteristic = units::mPerS.fromCore(mode.oscillator.flow.characteristicSpeed.value_or(0));
    const Term modal = sheet.compute({"Scale of the Weibull distribution", "v_{0}", units::mPerS, annexE},
                                     0.2 * Term("v_{m}", characteristic, 7));
    const Term ratio = power(Term("v_{crit}", terms.speed.value(), 7) / Term("v_{0}", modal.value(), 7), 2);
    const Term formula = 2 * CrossWind::codeYear * terms.frequency * width * ratio * exponential(-ratio);
    const double fitted = mode.cyclesInBand() / formula.value();
    if (fitted < 1 - 1e-9) {
        return sheet.show(
            cycles,
            sheet.summarise({"Factor that fits all bands into one year", "k_{T}", units::none, asAssumed},
                            fitted) *
                formula,
            mode.cyclesInBand());
    }
    return sheet.show(cycles, formula, mode.cyclesInBand());
}

void recordCycles(const VortexCase& shedding, const ModeResponse& mode, const OscillatorTerms& terms,
                  CalcSheet& sheet) {
    const Term inBand = recordCyclesInBand(shedding, mode, terms, sheet);
    if (mode.leastCyclesPerYear > 0) {
        const Term life("t_{req}", units::years.fromCore(shedding.requiredLife), inputDigits);
        sheet.show({"Cycles in a year, at least N_{min} over the required life in years",
                    "n",
                    units::cycles,
                    {Reference::En1991Wind, "E.1.5.2.6"}},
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

namespace {

void recordLeadingModeOf(const MethodOutcome& outcome, const VortexCase& shedding, CalcSheet& sheet) {
    const ModeResponse& mode = outcome.leading();
    const Oscillator& oscillator = mode.oscillator;
    const OscillatorTerms terms(oscillator);
    const std::size_t reached = outcome.reached().size();
    const Markup reach = formatQuantity(shedding.wind->reach(), units::mPerS);
    const bool isOfCode = oscillator.flow.characteristicSpeed && shedding.wind->replay() == nullptr;
    const char* ownReach = shedding.wind->replay() != nullptr
                               ? "1.25 times the highest recorded speed"
                               : "the speed that is exceeded for one hour in 50 years";
    sheet.remark(isOfCode ? annexE : asAssumed,
                 "Method: {}. The wind reaches {} {}, up to a critical speed of {}: {}. Mode {} "
                 "is shown below, in m, kg and s.",
                 methodName(outcome.method), reached, reached == 1 ? "mode" : "modes", reach,
                 isOfCode ? "1.25 · v_{m}" : ownReach, oscillator.number);
    sheet.compute({"Critical speed", "v_{crit}", units::mPerS, annexE},
                  criticalSpeedOf(terms.diameter, terms.frequency, terms.strouhal));
    if (!mode.isReached) {
        sheet.remark(annexE, "v_{{crit}} > {}: the wind excites no mode.", reach);
        return;
    }
    sheet.compute(
        {"Reynolds number", "Re", units::none, annexE},
        reynoldsOf(terms.diameter, terms.speed, {"ν", units::m2PerS.fromCore(oscillator.flow.viscosity)}));
    sheet.show({"Logarithmic decrement, with any damper", "δ", units::none, asDefined},
               Term("δ_{s}", shedding.damping->ownDecrement(oscillator.number - 1), inputDigits) +
                   2 * Term::pi() * Term("ζ_{d}", mode.damping.addedDampingRatio),
               oscillator.logDecrement);
    sheet.compute({"Scruton number", "Sc", units::none, annexE},
                  scrutonOf(terms.decrement, terms.mass, terms.density, terms.diameter));
    if (const std::optional<SiteTurbulence>& site = shedding.setting->site; site && !mode.classes.empty()) {
        recordSiteTurbulence(*site, mode, sheet);
    }
    const Term ratio = recordAmplitudeRatio(outcome.method, oscillator, sheet);
    const Term amplitude =
        sheet.show({"Amplitude", "y", units::mm, asDefined}, 1000 * ratio * terms.diameter, mode.amplitude);
    sheet.compute({"Moment amplitude at the first end; M_{j} is per mm of amplitude, with any damper", "M",
                   units::Nmm, asDefined},
                  Term("M_{j}", mode.damping.momentsPerAmplitude.atBearing(End::First)) * amplitude);
    recordCycles(shedding, mode, terms, sheet);
    if (!mode.classes.empty()) {
        recordAmplitudeClasses(mode, sheet);
    }
}

} // namespace

void recordLeadingMode(const VortexCase& shedding, CalcSheet& sheet) {
    if (shedding.isDesign()) {
        sheet.basis.emplace_back(
            shedding.member->kind == MemberKind::Chimney
                ? "The design method takes the shorter life of approaches 1 and 2 of Annex E, because "
                  "neither is an upper bound of the other."
                : "The design method takes the shorter life of the energy balance and approach 1 of Annex E, "
                  "because only the first gives the large amplitudes of a lightly damped member, and only "
                  "the second the forced response of a well damped one.");
        sheet.remark(asAssumed, sheet.basis.back());
    }
    for (const MethodOutcome* outcome : shedding.deciding()) {
        if (outcome == &shedding.chosen || !outcome->reached().empty()) {
            recordLeadingModeOf(*outcome, shedding, sheet);
        }
    }
}

} // namespace staylife
