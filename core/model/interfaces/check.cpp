#include "core/model/interfaces/check.h"

#include <numbers>

namespace staylife {

Term Demand::peakRangeTerm(CalcSheet& sheet) const {
    if (stresses.peakRange() == stresses.largestRegularRange()) {
        return largestRangeTerm();
    }
    return sheet.summarise({"Largest range that is expected at least once in the required life", "Δσ_{peak}",
                            units::MPa, asAssumed},
                           stresses.peakRange());
}

double damageOf(const Spectrum& spectrum, double cyclesToFailure) {
    return cyclesToFailure > 0 ? spectrum.totalCycles() / cyclesToFailure : infinity;
}

void warnIfBelowOne(const NumberField& factor, CalcSheet& sheet) {
    if (factor() < 1) {
        sheet.warn("factor_below_one", factor.path(),
                   "A factor below 1 lowers every stress range. Check it.");
    }
}

void warnBeyondElasticRange(double range, const SectionProperties& section, bool shear, const Check& check,
                            CalcSheet& sheet) {
    if (!section.yieldStrength) {
        return;
    }
    const double limit = 1.5 * *section.yieldStrength / (shear ? std::numbers::sqrt3 : 1);
    if (range > limit) {
        sheet.warn("range_beyond_yield", check.path(),
                   "The largest factored range, {}, exceeds 1.5 · yield strength{} = {}. The "
                   "steel yields in each cycle, which this method does not cover.",
                   formatQuantity(range, units::MPa), shear ? "/√3" : "", formatQuantity(limit, units::MPa));
    }
}

} // namespace staylife
