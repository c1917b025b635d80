#include "core/solvers/statics/tensioned_beam.h"

#include <cmath>

namespace staylife {

double TensionedBeam::lambda() const {
    return length / 2 * std::sqrt(tension / bendingStiffness);
}

} // namespace staylife
