#include "core/solvers/sn/sn_curve.h"

#include <algorithm>

namespace staylife {

double SnCurve::kneeRange() const {
    return rangeAt(kneeCycles);
}

double SnCurve::cutOffRange() const {
    return cutOffCycles ? rangeAt(*cutOffCycles) : 0;
}

Branch SnCurve::branchAt(double range) const {
    if (range >= kneeRange()) {
        return Branch::FirstSlope;
    }
    return range > 0 && range >= cutOffRange() ? Branch::SecondSlope : Branch::BelowCutOff;
}

double SnCurve::endurance(double range) const {
    switch (branchAt(range)) {
    case Branch::FirstSlope:
        return cyclesOnLine(category, referenceCycles, firstSlope, range);
    case Branch::SecondSlope:
        return cyclesOnLine(kneeRange(), kneeCycles, secondSlope, range);
    case Branch::BelowCutOff:
        break;
    }
    return infinity;
}

double SnCurve::rangeAt(double cycles) const {
    if (cycles <= kneeCycles) {
        return rangeOnLine(category, referenceCycles, firstSlope, cycles);
    }
    return rangeOnLine(kneeRange(), kneeCycles, secondSlope, std::min(cycles, cutOffCycles.value_or(cycles)));
}

SnCurve SnCurve::withCategory(double newCategory) const {
    SnCurve curve = *this;
    curve.category = newCategory;
    return curve;
}

SnCurve SnCurve::treated(BelowKnee treatment) const {
    SnCurve curve = *this;
    if (treatment != BelowKnee::SecondSlopeWithCutOff) {
        curve.cutOffCycles.reset();
    }
    if (treatment == BelowKnee::FirstSlope) {
        curve.secondSlope = firstSlope;
    }
    return curve;
}

} // namespace staylife
