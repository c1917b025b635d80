#include "core/model/checks/crack_growth/crack_steps.h"

namespace staylife {
namespace {

Term threadFormula(const ThreadFactor& factor, const Term& x) {
    return polynomial(factor.polynomial, x) + ThreadFactor::notch * exponential(-(ThreadFactor::decay * x));
}

struct BarTerms {
    Term common;
    Term complement; ///< 1 − sin β.
};

BarTerms recordBarTerms(const Term& x, CalcSheet& sheet) {
    const Term angle = sheet.compute({"Angle of the semicircular flaw", "β", units::rad, {Reference::Bs7910}},
                                     Term::pi() * x / 2);
    return {sheet.compute({"Auxiliary factor", "g", units::none, {Reference::Bs7910}},
                          1.84 / Term::pi() * squareRoot(tangent(angle) / angle) / cosine(angle)),
            1 - sine(angle)};
}

} // namespace

Term recordTensionFactor(Surface surface, const Term& x, std::string_view symbol, CalcSheet& sheet) {
    const double value = geometryFactors(surface, x.value()).tension;
    if (surface == Surface::Thread) {
        return sheet.show({"Geometry factor, thread in tension", symbol, units::none, {Reference::Bs7910}},
                          threadFormula(threadInTension, x), value);
    }
    const BarTerms bar = recordBarTerms(x, sheet);
    return sheet.show({"Geometry factor, bar in tension", symbol, units::none, {Reference::Bs7910}},
                      bar.common * (0.752 + 2.02 * x + 0.37 * power(bar.complement, 3)), value);
}

Term recordBendingFactor(Surface surface, const Term& x, std::string_view symbol, CalcSheet& sheet) {
    const double value = geometryFactors(surface, x.value()).bending;
    if (surface == Surface::Thread) {
        return sheet.show(
            {"Geometry factor, thread in bending", symbol, units::none, {Reference::Snijder, "eq. (6)"}},
            threadFormula(threadInBending, x), value);
    }
    const BarTerms bar = recordBarTerms(x, sheet);
    return sheet.show({"Geometry factor, bar in bending", symbol, units::none, {Reference::Bs7910}},
                      bar.common * (0.923 + 0.199 * power(bar.complement, 4)), value);
}

Term recordInitialFactor(const CrackGeometry& geometry, const Term& x, CalcSheet& sheet) {
    if (geometry.axialShare == 0) {
        return recordBendingFactor(geometry.surface, x, "Y_{i}", sheet);
    }
    if (geometry.axialShare == 1) {
        return recordTensionFactor(geometry.surface, x, "Y_{i}", sheet);
    }
    const Term tension = recordTensionFactor(geometry.surface, x, "Y_{t}", sheet);
    const Term bending = recordBendingFactor(geometry.surface, x, "Y_{b}", sheet);
    const Term share("η", geometry.axialShare, inputDigits);
    return sheet.compute({"Geometry factor for tension and bending", "Y_{i}", units::none, asDefined},
                         share * tension + (1 - share) * bending);
}

} // namespace staylife
