#include "core/solvers/fem/mesh.h"

#include <algorithm>
#include <numbers>

namespace staylife {

std::span<const NodeNumber> Mesh::nodesOf(std::size_t element) const {
    const std::size_t count = triangle().nodeCount();
    return std::span(connectivity).subspan(element * count, count);
}

Point Mesh::positionOf(std::span<const NodeNumber> some, std::span<const ShapeValue> shapes) const {
    Point position;
    for (std::size_t index = 0; index < some.size(); ++index) {
        position = position + shapes[index].value * nodes[some[index]];
    }
    return position;
}

Jacobian Mesh::jacobianOf(std::span<const NodeNumber> some, std::span<const ShapeValue> shapes) const {
    Jacobian jacobian;
    for (std::size_t index = 0; index < some.size(); ++index) {
        jacobian = {jacobian.byFirst + shapes[index].gradient.x * nodes[some[index]],
                    jacobian.bySecond + shapes[index].gradient.y * nodes[some[index]]};
    }
    return jacobian;
}

double Mesh::quality() const {
    const LagrangeTriangle& reference = triangle();
    std::vector<std::vector<ShapeValue>> probes;
    for (const Point& place :
         {Point{0, 0}, {1, 0}, {0, 1}, {0.5, 0}, {0.5, 0.5}, {0, 0.5}, {1.0 / 3, 1.0 / 3}}) {
        probes.push_back(reference.shapesAt(place));
    }
    double worst = 1;
    for (std::size_t element = 0; element < elementCount(); ++element) {
        for (const std::vector<ShapeValue>& shapes : probes) {
            const Jacobian map = jacobianOf(nodesOf(element), shapes);
            const auto square = [](const Point& side) { return side.x * side.x + side.y * side.y; };
            const double measure =
                2 * std::numbers::sqrt3 * map.determinant() /
                (square(map.byFirst) + square(map.bySecond) + square(map.byFirst - map.bySecond));
            worst = std::isnan(measure) ? -1 : std::min(worst, measure);
        }
    }
    return worst;
}

std::optional<MeshPlace> Mesh::locate(const Point& point) const {
    const LagrangeTriangle& reference = triangle();
    const std::array corners{reference.nodeAt(0, 0), reference.nodeAt(order, 0), reference.nodeAt(0, order)};
    const auto isWithin = [](const Point& place, double margin) {
        return std::min({place.x, place.y, 1 - place.x - place.y}) >= -margin;
    };
    const auto solved = [](const Jacobian& map, const Point& offset) {
        return 1 / map.determinant() * Point{cross(offset, map.bySecond), cross(map.byFirst, offset)};
    };
    for (std::size_t element = 0; element < elementCount(); ++element) {
        const NodeNumber* own = &connectivity[element * reference.nodeCount()];
        const Point origin = nodes[own[corners[0]]];
        Point place =
            solved({nodes[own[corners[1]]] - origin, nodes[own[corners[2]]] - origin}, point - origin);
        // Newton's method, from where the point would lie if the sides were straight.
        for (int round = 0; round < 8 && isWithin(place, 0.25); ++round) {
            const std::vector<ShapeValue> shapes = reference.shapesAt(place);
            const Point step =
                solved(jacobianOf(nodesOf(element), shapes), point - positionOf(nodesOf(element), shapes));
            place = place + step;
            if (lengthOf(step) < 1e-8) {
                if (isWithin(place, 1e-7)) {
                    return MeshPlace{element, place};
                }
                break;
            }
        }
    }
    return std::nullopt;
}

} // namespace staylife
