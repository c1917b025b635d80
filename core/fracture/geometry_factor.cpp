#include "core/fracture/geometry_factor.h"

#include <cmath>

namespace staylife {

double GeometryFactor::operator()(double relativeDepth) const {
    double sum = 0;
    for (std::size_t order = polynomial.size(); order-- > 0;) {
        sum = sum * relativeDepth + polynomial.at(order);
    }
    return notch * std::exp(-decay * relativeDepth) + sum;
}

GeometryFactor geometryFactor(CrackGeometry geometry) {
    if (geometry == CrackGeometry::ThreadBending) {
        // Snijder and Maljaars, equation (6).
        return {{0.6301, 0.03488, -3.3365, 13.406, -6.0021}};
    }
    // The BS 7910 solution for a bolt in tension, from one public source.
    return {{0.6507, 0.5367, 3.0469, -19.504, 45.647}};
}

} // namespace staylife
