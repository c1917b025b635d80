#include "core/model/loads/vortex/vortex_sheet.h"
#include "core/solvers/vortex/annex_e.h"
#include "core/solvers/vortex/cable_amplitudes.h"

namespace staylife {
namespace {

StepTitle ratioTitle(Citation source) {
    return {"Amplitude over diameter", "r", units::none, source};
}

Term lengthTerm(std::string_view symbol, double length) {
    return {symbol, units::m.fromCore(length)};
}

Term recordApproach1(const Oscillator& oscillator, const OscillatorTerms& terms, CalcSheet& sheet) {
    const Citation clause{Reference::En1991Wind, "Annex E, approach 1"};
    const Approach1 result = approach1(oscillator);
    const Mode& mode = *oscillator.mode;
    Term lateral = sheet.summarise({"Lateral force coefficient at this Re", "c_{lat}", units::none, clause},
                                   result.basicLateralForce);
    if (result.lateralForce != result.basicLateralForce) {
        const Term mean("v_{m}", units::mPerS.fromCore(oscillator.flow.characteristicSpeed.value_or(0)), 9);
        lateral = sheet.show({"Reduced, as v_{crit} exceeds 0.83 · v_{m}", "c_{lat}", units::none, clause},
                             (3 - 2.4 * Term("v_{crit}", terms.speed.value(), 9) / mean) * lateral,
                             result.lateralForce);
    }
    const Term absolute = lengthTerm("∫|Φ|", mode.absoluteIntegral);
    const StepTitle shapeTitle{"Mode shape factor", "K", units::none, clause};
    const Term shape =
        oscillator.isCantilever
            ? sheet.given(shapeTitle, result.shapeFactor)
            : sheet.show(shapeTitle, absolute / (4 * Term::pi() * lengthTerm("∫Φ²", mode.squareIntegral)),
                         result.shapeFactor);
    const Term correlation =
        sheet.show({"Correlation length, iterated with the amplitude", "L_{j}", units::m, clause},
                   smaller(12, larger(6, 4.8 + 12 * Term("r", result.amplitudeRatio))) * terms.diameter,
                   units::m.fromCore(result.correlationRatio * oscillator.diameter));
    const StepTitle shareTitle{"Correlation length factor", "K_{w}", units::none, clause};
    const auto cantileverShare = [&] {
        const Term q = sheet.compute({"Correlation length over height", "q", units::none, clause},
                                     smaller(1, correlation / lengthTerm("h", oscillator.length)));
        return 3 * q * (1 - q + power(q, 2) / 3);
    };
    const auto loopShare = [&] {
        const Term beta = sheet.summarise({"Wavenumber of the mode", "β", {"1/m"}, asDefined},
                                          mode.wavenumber * units::m.size);
        return 2 * Term("n_{loops}", static_cast<double>(mode.antinodes)) *
               sine(smaller(beta * correlation, Term::pi()) / 2) / (beta * absolute);
    };
    const Term share =
        sheet.show(shareTitle, smaller(0.6, oscillator.isCantilever ? cantileverShare() : loopShare()),
                   result.correlationFactor);
    return sheet.compute(ratioTitle(clause),
                         approach1Ratio(shape, share, lateral, terms.strouhal, terms.scruton));
}

Term recordApproach2(const Oscillator& oscillator, const OscillatorTerms& terms, CalcSheet& sheet) {
    const Citation clause{Reference::En1991Wind, "Annex E, approach 2"};
    const Approach2 result = approach2(oscillator);
    const Term limit("a_{L}", Approach2::limitingAmplitude);
    const Term force = sheet.summarise({"Aerodynamic constant at this Re", "C_{c}", units::none, clause},
                                       result.forceConstant);
    const Term damping = sheet.summarise(
        {"Aerodynamic damping constant at this Re", "K_{a}", units::none, clause}, result.dampingConstant);
    const Term ratio =
        Term("Sc", oscillator.scruton(), 8) / (4 * Term::pi() * Term("K_{a}", result.dampingConstant, 8));
    const Term first =
        sheet.compute({"First constant", "c₁", units::none, clause}, approach2First(limit, ratio));
    const Term second =
        sheet.show({"Second constant", "c₂", units::none, clause},
                   terms.density * power(terms.diameter, 3) * power(limit, 2) * power(force, 2) /
                       (terms.mass * damping * power(terms.strouhal, 4) * lengthTerm("h", oscillator.length)),
                   result.c2);

    const Term deviation = sheet.compute({"Standard deviation over diameter", "σ_{r}", units::none, clause},
                                         approach2Deviation(first, second, result.c1 < 0));
    const Term peak =
        sheet.compute({"Peak factor", "k_{p}", units::none, clause}, approach2PeakFactor(ratio));
    return sheet.compute(ratioTitle(clause), peak * deviation);
}

Term recordEnergyBalance(const Oscillator& oscillator, const OscillatorTerms& terms, CalcSheet& sheet) {
    const Citation curve{Reference::DianaFalco};
    const double value = energyBalanceRatio(oscillator);
    const bool atLimit = value == WindPower::largestTestedRatio;
    Term ratio = sheet.summarise({atLimit ? "Amplitude over diameter at the curve's end, where the wind's "
                                            "power input exceeds the dissipation"
                                          : "Amplitude over diameter at which power input equals dissipation",
                                  "r", units::none, curve},
                                 value);
    const Term function = sheet.show({"Wind power function", "F", units::none, curve},
                                     ratio * polynomial(WindPower::coefficients, Term("r", value, 8)),
                                     WindPower::function(value));
    const Unit power1{"W/m"};
    sheet.compute({"Wind power input", "P_{w}", power1, curve},
                  power(terms.frequency, 3) * power(terms.diameter, 4) * function /
                      squareRoot(1 + power(Term("I_{v}", oscillator.flow.turbulenceIntensity) /
                                               WindPower::referenceTurbulence,
                                           2)));
    sheet.compute({"Dissipated power", "P_{d}", power1, asDefined},
                  terms.decrement * power(2 * Term::pi() * terms.frequency, 3) * terms.mass *
                      power(ratio * terms.diameter, 2) / (4 * Term::pi()));
    return ratio;
}

Term recordHarmonicLift(const Oscillator& oscillator, const OscillatorTerms& terms, CalcSheet& sheet) {
    const Citation paper{Reference::BasuChi, "section 3.1"};
    const Mode& mode = *oscillator.mode;
    const Term force = sheet.compute({"Lift per length", "q", {"N/m"}, paper},
                                     terms.density * power(terms.speed, 2) * terms.diameter *
                                         Term("C_{L}", oscillator.flow.liftCoefficient, inputDigits) / 2);
    return sheet.show(ratioTitle(paper),
                      Term::pi() * force * lengthTerm("∫|Φ|", mode.absoluteIntegral) /
                          (terms.decrement * terms.mass * power(2 * Term::pi() * terms.frequency, 2) *
                           lengthTerm("∫Φ²", mode.squareIntegral) * terms.diameter),
                      harmonicLiftRatio(oscillator));
}

} // namespace

Term recordAmplitudeRatio(VortexMethod method, const Oscillator& oscillator, CalcSheet& sheet) {
    const OscillatorTerms terms(oscillator);
    switch (method) {
    case VortexMethod::Approach1:
        return recordApproach1(oscillator, terms, sheet);
    case VortexMethod::Approach2:
        return recordApproach2(oscillator, terms, sheet);
    case VortexMethod::HarmonicLift:
        return recordHarmonicLift(oscillator, terms, sheet);
    case VortexMethod::EnergyBalance:
        break;
    }
    return recordEnergyBalance(oscillator, terms, sheet);
}

} // namespace staylife
