#include "core/model/checks/crack_growth/geometry_steps.h"

namespace staylife {
namespace {

Term threadFormula(const ThreadFactor& factor, const Term& x) {
    return polynomial(factor.polynomial, x) + ThreadFactor::notch * exponential(-(ThreadFactor::decay * x));
}

struct BarTerms {
    Term common;
    Term complement; ///< 1 − sin β.
};

BarTerms recordBarTerms(const Term& x, Record& record) {
    const Term angle = record.compute({"Angle of the semicircular flaw", "β", units::rad, {Source::Bs7910}},
                                      Term::pi() * x / 2);
    return {record.compute({"Its common factor", "g", units::none, {Source::Bs7910}},
                           1.84 / Term::pi() * squareRoot(tangent(angle) / angle) / cosine(angle)),
            1 - sine(angle)};
}

} // namespace

Term recordTensionFactor(Surface surface, const Term& x, std::string_view symbol, Record& record) {
    const double value = geometryFactors(surface, x.value()).tension;
    if (surface == Surface::Thread) {
        return record.show(
            {"Geometry factor there, thread in tension", symbol, units::none, {Source::Bs7910}},
            threadFormula(threadInTension, x), value);
    }
    const BarTerms bar = recordBarTerms(x, record);
    return record.show({"Geometry factor there, bar in tension", symbol, units::none, {Source::Bs7910}},
                       bar.common * (0.752 + 2.02 * x + 0.37 * power(bar.complement, 3)), value);
}

Term recordBendingFactor(Surface surface, const Term& x, std::string_view symbol, Record& record) {
    const double value = geometryFactors(surface, x.value()).bending;
    if (surface == Surface::Thread) {
        return record.show(
            {"Geometry factor there, thread in bending", symbol, units::none, {Source::Snijder, "eq. (6)"}},
            threadFormula(threadInBending, x), value);
    }
    const BarTerms bar = recordBarTerms(x, record);
    return record.show({"Geometry factor there, bar in bending", symbol, units::none, {Source::Bs7910}},
                       bar.common * (0.923 + 0.199 * power(bar.complement, 4)), value);
}

Term recordInitialFactor(const CrackGeometry& geometry, const Term& x, Record& record) {
    if (geometry.axialShare == 0) {
        return recordBendingFactor(geometry.surface, x, "Y_{i}", record);
    }
    if (geometry.axialShare == 1) {
        return recordTensionFactor(geometry.surface, x, "Y_{i}", record);
    }
    const Term tension = recordTensionFactor(geometry.surface, x, "Y_{t}", record);
    const Term bending = recordBendingFactor(geometry.surface, x, "Y_{b}", record);
    const Term share("η", geometry.axialShare, inputDigits);
    return record.compute({"Geometry factor of both together", "Y_{i}", units::none, {Source::Definition}},
                          share * tension + (1 - share) * bending);
}

} // namespace staylife
