#pragma once

#include "core/solvers/meshing/domain.h"

namespace staylife {

/// The upper half of a cut, or the upper right quarter of an opening: from x = 0 clockwise to the x axis.
using Cut = std::vector<Boundary>;

[[nodiscard]] Cut ellipticCut(const Point& halfAxes);
/// A radius of 0 leaves a sharp corner.
[[nodiscard]] Cut roundedCut(const Point& halfSides, double radius);
/// Leaves (0, start) straight outwards, reaches `halfWidth`, and meets the axis at `length`: a sheared half
/// ellipse.
[[nodiscard]] Cut ovalCut(double start, double halfWidth, double length);

struct CutMeasures {
    Point reach{};               ///< The largest x and y.
    double area = 0;             ///< Between it and the axes.
    double leastRadius = 0;      ///< Within its smooth pieces.
    double sharpestLeftTurn = 0; ///< As a curvature; 0 if it is convex.
    double startAngle = 0;       ///< Of its direction, counter-clockwise from the x axis.
    bool crossesItself = false;
    std::vector<Point> points{};
};

[[nodiscard]] CutMeasures measure(const Cut& cut);

/// A uniform cubic B-spline that is smooth across the x axis, on which its last control point lies.
struct CutSpline {
    static constexpr std::size_t usualPoints = 13;

    std::vector<Point> points{};
    /// As in an opening, it is smooth across the y axis too. Otherwise it starts in its first control point.
    bool isMirroredAtStart = true;

    /// The one through points of this cut.
    [[nodiscard]] static CutSpline through(const Cut& cut, bool isMirroredAtStart);
    [[nodiscard]] Point at(double place) const;
    [[nodiscard]] Cut cut() const;
};

} // namespace staylife
