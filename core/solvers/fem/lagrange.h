#pragma once

#include "core/base/point.h"

#include <array>
#include <span>
#include <vector>

namespace staylife {

inline constexpr int highestOrder = 4;
inline constexpr int mostTriangleNodes = (highestOrder + 1) * (highestOrder + 2) / 2;

struct ShapeValue {
    double value = 0;
    Point gradient{}; ///< In the reference coordinates.
};

struct WeightedPlace {
    Point at{};
    double weight = 0;
};

/// The polynomials of one order on the triangle (0, 0), (1, 0), (0, 1), with evenly spaced nodes.
class LagrangeTriangle {
public:
    /// From 2 to highestOrder.
    [[nodiscard]] static const LagrangeTriangle& ofOrder(int order);

    [[nodiscard]] int order() const { return m_order; }
    [[nodiscard]] std::size_t nodeCount() const { return m_lattice.size(); }
    /// Each node's barycentric coordinates times the order.
    [[nodiscard]] std::span<const std::array<int, 3>> lattice() const { return m_lattice; }
    /// Of the node with the second and third of those.
    [[nodiscard]] std::size_t nodeAt(int second, int third) const;
    [[nodiscard]] std::vector<ShapeValue> shapesAt(const Point& place) const;

    /// Exact to twice the order.
    [[nodiscard]] std::span<const WeightedPlace> quadrature() const { return m_quadrature; }
    [[nodiscard]] std::span<const ShapeValue> shapesAtQuadrature(std::size_t place) const {
        return m_shapes[place];
    }

private:
    explicit LagrangeTriangle(int order);

    int m_order;
    std::vector<std::array<int, 3>> m_lattice;
    std::vector<WeightedPlace> m_quadrature;
    std::vector<std::vector<ShapeValue>> m_shapes;
};

/// The same along a side, from 0 to 1. The derivative is the gradient's x.
[[nodiscard]] std::vector<ShapeValue> sideShapesAt(int order, double place);
/// Five Gauss points from 0 to 1, at x.
[[nodiscard]] std::span<const WeightedPlace> sideQuadrature();

} // namespace staylife
