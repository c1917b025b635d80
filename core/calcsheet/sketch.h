#pragma once

#include "core/base/markup.h"
#include "core/base/point.h"

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace staylife {

/// Those up to Water fill a closed outline; the others draw an open line.
enum class Ink : std::uint8_t { Steel, Support, Void, Crack, Water, Outline, Guide, Signal, Highlight };

enum class Anchor : std::uint8_t { Left, Centre, Right };

struct Shape {
    std::vector<Point> points{};
    Ink ink = Ink::Outline;
};

/// A double arrow, drawn `offset` to the right of the way from `from` to `to`. Its text is a Label.
struct Dimension {
    Point from{};
    Point to{};
    double offset = 0;
    std::string_view field{}; ///< The key of the input that it shows.
};

struct Arrow {
    std::vector<Point> points{}; ///< The head is at the last.
    std::string_view field{};
};

struct Label {
    Point at{};
    Markup text{};
    std::string_view field{};
    Anchor anchor = Anchor::Centre;
    std::optional<Point> pointsAt{};
};

/// From a part's own coordinates, with y upwards, to the canvas.
struct SketchScale {
    Point origin{};
    double factor = 1;

    [[nodiscard]] Point toCanvas(const Point& point) const {
        return origin + factor * Point{point.x, -point.y};
    }
    [[nodiscard]] Point fromCanvas(const Point& point) const {
        return 1 / factor * Point{point.x - origin.x, origin.y - point.y};
    }
};

/// A dimensioned drawing on a fixed canvas, with y downwards.
struct Sketch {
    static constexpr double width = 420;
    static constexpr double height = 170;

    std::vector<Shape> shapes{};
    std::vector<Dimension> dimensions{};
    std::vector<Arrow> arrows{};
    std::vector<Label> labels{};
    std::vector<Point> controlPoints{}; ///< Of a section's spline, to be dragged in the window.
    SketchScale controlScale{};

    [[nodiscard]] bool empty() const { return shapes.empty(); }

    void box(Point corner, Point opposite, Ink ink);
    void line(Point from, Point to, Ink ink = Ink::Outline);
    void disc(Point centre, double radius, Ink ink);
};

/// Angles are in radians and run clockwise from the right.
[[nodiscard]] std::vector<Point> arcPoints(Point centre, double radius, double fromAngle, double toAngle);

} // namespace staylife
