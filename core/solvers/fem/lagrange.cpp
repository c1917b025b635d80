#include "core/solvers/fem/lagrange.h"

#include <boost/math/quadrature/gauss.hpp>

namespace staylife {
namespace {

struct Factor {
    double value = 1;
    double slope = 0;
};

/// Is 1 where order·λ = steps, and 0 at each whole number below.
Factor risingFactor(int order, int steps, double coordinate) {
    Factor factor;
    for (int step = 0; step < steps; ++step) {
        const double term = (order * coordinate - step) / (step + 1);
        factor = {factor.value * term, factor.slope * term + factor.value * order / (step + 1)};
    }
    return factor;
}

template <unsigned Count>
std::vector<WeightedPlace> gaussPlaces() {
    using Rule = boost::math::quadrature::gauss<double, Count>;
    std::vector<WeightedPlace> places;
    for (std::size_t index = 0; index < Rule::abscissa().size(); ++index) {
        const double half = Rule::abscissa()[index] / 2;
        places.push_back({{0.5 + half}, Rule::weights()[index] / 2});
        if (half != 0) {
            places.push_back({{0.5 - half}, Rule::weights()[index] / 2});
        }
    }
    return places;
}

} // namespace

const LagrangeTriangle& LagrangeTriangle::ofOrder(int order) {
    static const std::array all{LagrangeTriangle(2), LagrangeTriangle(3), LagrangeTriangle(4)};
    return all.at(static_cast<std::size_t>(order - 2));
}

LagrangeTriangle::LagrangeTriangle(int order) : m_order(order) {
    for (int third = 0; third <= order; ++third) {
        for (int second = 0; second + third <= order; ++second) {
            m_lattice.push_back({order - second - third, second, third});
        }
    }
    // A square's Gauss points, with one side of the square collapsed.
    const std::vector<WeightedPlace> line = order == highestOrder ? gaussPlaces<5>() : gaussPlaces<4>();
    for (const WeightedPlace& outer : line) {
        for (const WeightedPlace& inner : line) {
            m_quadrature.push_back({{outer.at.x, (1 - outer.at.x) * inner.at.x},
                                    outer.weight * inner.weight * (1 - outer.at.x)});
            m_shapes.push_back(shapesAt(m_quadrature.back().at));
        }
    }
}

std::size_t LagrangeTriangle::nodeAt(int second, int third) const {
    const int index = third * (2 * m_order + 3 - third) / 2 + second;
    return static_cast<std::size_t>(index);
}

std::vector<ShapeValue> LagrangeTriangle::shapesAt(const Point& place) const {
    std::vector<ShapeValue> shapes;
    shapes.reserve(m_lattice.size());
    for (const std::array<int, 3>& node : m_lattice) {
        const Factor first = risingFactor(m_order, node[0], 1 - place.x - place.y);
        const Factor second = risingFactor(m_order, node[1], place.x);
        const Factor third = risingFactor(m_order, node[2], place.y);
        shapes.push_back({first.value * second.value * third.value,
                          {(first.value * second.slope - first.slope * second.value) * third.value,
                           (first.value * third.slope - first.slope * third.value) * second.value}});
    }
    return shapes;
}

std::vector<ShapeValue> sideShapesAt(int order, double place) {
    std::vector<ShapeValue> shapes = LagrangeTriangle::ofOrder(order).shapesAt({place, 0});
    shapes.resize(static_cast<std::size_t>(order) + 1);
    return shapes;
}

std::span<const WeightedPlace> sideQuadrature() {
    static const std::vector<WeightedPlace> places = gaussPlaces<5>();
    return places;
}

} // namespace staylife
