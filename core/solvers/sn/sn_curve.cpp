#include "core/solvers/sn/sn_curve.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace staylife {

double SnCurve::kneeRange() const {
    return category * std::pow(referenceCycles / kneeCycles, 1 / firstSlope);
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
        return referenceCycles * std::pow(category / range, firstSlope);
    case Branch::SecondSlope:
        return kneeCycles * std::pow(kneeRange() / range, secondSlope);
    case Branch::BelowCutOff:
        break;
    }
    return std::numeric_limits<double>::infinity();
}

double SnCurve::rangeAt(double cycles) const {
    if (cycles <= kneeCycles) {
        return category * std::pow(referenceCycles / cycles, 1 / firstSlope);
    }
    return kneeRange() *
           std::pow(kneeCycles / std::min(cycles, cutOffCycles.value_or(cycles)), 1 / secondSlope);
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
