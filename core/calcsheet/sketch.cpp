#include "core/calcsheet/sketch.h"

#include <cmath>
#include <numbers>

namespace staylife {

void Sketch::box(Point corner, Point opposite, Ink ink) {
    shapes.push_back({{corner, {opposite.x, corner.y}, opposite, {corner.x, opposite.y}}, ink});
}

void Sketch::line(Point from, Point to, Ink ink) {
    shapes.push_back({{from, to}, ink});
}

void Sketch::disc(Point centre, double radius, Ink ink) {
    shapes.push_back({arcPoints(centre, radius, 0, 2 * std::numbers::pi), ink});
}

std::vector<Point> arcPoints(Point centre, double radius, double fromAngle, double toAngle) {
    const int segments = 2 + static_cast<int>(std::abs(toAngle - fromAngle) * 10);
    std::vector<Point> points;
    for (int index = 0; index <= segments; ++index) {
        const double angle = std::lerp(fromAngle, toAngle, static_cast<double>(index) / segments);
        points.push_back({centre.x + radius * std::cos(angle), centre.y + radius * std::sin(angle)});
    }
    return points;
}

} // namespace staylife
