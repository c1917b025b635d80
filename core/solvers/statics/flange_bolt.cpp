#include "core/solvers/statics/flange_bolt.h"

#include <cmath>

namespace staylife {

FlangeBolt::Stage FlangeBolt::stageAt(double tension) const {
    if (tension <= openingTension()) {
        return Stage::Closed;
    }
    return tension < openTension() ? Stage::Opening : Stage::Open;
}

double FlangeBolt::force(double tension) const {
    switch (stageAt(tension)) {
    case Stage::Closed:
        return preload + stiffnessShare * tension;
    case Stage::Opening:
        return std::lerp(preload + stiffnessShare * openingTension(), lever() * openTension(),
                         (tension - openingTension()) / (openTension() - openingTension()));
    case Stage::Open:
        break;
    }
    return lever() * tension;
}

} // namespace staylife
