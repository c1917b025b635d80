#pragma once

#include <cmath>

namespace staylife {

struct Point {
    double x = 0;
    double y = 0;
};

[[nodiscard]] constexpr Point operator+(const Point& left, const Point& right) {
    return {left.x + right.x, left.y + right.y};
}
[[nodiscard]] constexpr Point operator-(const Point& left, const Point& right) {
    return {left.x - right.x, left.y - right.y};
}
[[nodiscard]] constexpr Point operator*(double factor, const Point& point) {
    return {factor * point.x, factor * point.y};
}
[[nodiscard]] constexpr double cross(const Point& left, const Point& right) {
    return left.x * right.y - left.y * right.x;
}
[[nodiscard]] inline double lengthOf(const Point& point) {
    return std::sqrt(point.x * point.x + point.y * point.y);
}

} // namespace staylife
