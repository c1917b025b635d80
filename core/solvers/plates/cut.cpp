#include "core/solvers/plates/cut.h"

#include <algorithm>
#include <limits>
#include <numbers>

namespace staylife {
namespace {

bool chordsCross(const Point& from, const Point& to, const Point& otherFrom, const Point& otherTo) {
    return cross(to - from, otherFrom - from) * cross(to - from, otherTo - from) < 0 &&
           cross(otherTo - otherFrom, from - otherFrom) * cross(otherTo - otherFrom, to - otherFrom) < 0;
}

/// On a straight piece, a point in the middle keeps an evenly spaced spline from overshooting.
std::vector<Point> evenlyAlong(const Cut& cut, std::size_t count) {
    std::vector<Point> points(count);
    const std::vector<Point> fine = cut.size() == 1 ? std::vector<Point>() : measure(cut).points;
    std::vector<double> lengths{0};
    for (std::size_t index = 1; index < fine.size(); ++index) {
        lengths.push_back(lengths.back() + lengthOf(fine[index] - fine[index - 1]));
    }
    for (std::size_t index = 0; index < count; ++index) {
        const double share = static_cast<double>(index) / static_cast<double>(count - 1);
        points[index] =
            fine.empty() ? cut.front().at(share)
                         : fine.at(static_cast<std::size_t>(
                               std::ranges::lower_bound(lengths, share * lengths.back()) - lengths.begin()));
    }
    return points;
}

} // namespace

Cut ellipticCut(const Point& halfAxes) {
    return {Boundary::arc({}, halfAxes, std::numbers::pi / 2, 0)};
}

Cut roundedCut(const Point& halfSides, double radius) {
    const Point centre = halfSides - Point{radius, radius};
    const double negligible = 1e-6 * std::min(halfSides.x, halfSides.y);
    Cut cut;
    if (centre.x > negligible) {
        cut.push_back(Boundary::line({0, halfSides.y}, {centre.x, halfSides.y}, BoundaryTag::Notch));
    }
    if (radius > 0) {
        const Point snapped{centre.x > negligible ? centre.x : 0, centre.y > negligible ? centre.y : 0};
        cut.push_back(Boundary::arc(snapped, halfSides - snapped, std::numbers::pi / 2, 0));
    }
    if (centre.y > negligible) {
        cut.push_back(Boundary::line({halfSides.x, centre.y}, {halfSides.x, 0}, BoundaryTag::Notch));
    }
    return cut;
}

Cut ovalCut(double start, double halfWidth, double length) {
    const double bulge = std::sqrt(halfWidth * (halfWidth - start));
    return {{[=](double place) {
                 const double angle = std::numbers::pi * place;
                 return Point{length / 2 * (1 - std::cos(angle)),
                              start / 2 * (1 + std::cos(angle)) + bulge * std::sin(angle)};
             },
             BoundaryTag::Notch}};
}

CutMeasures measure(const Cut& cut) {
    constexpr int steps = 96;
    CutMeasures measures{.leastRadius = std::numeric_limits<double>::infinity(),
                         .points = {cut.front().at(0)}};
    measures.reach = measures.points.front();
    for (const Boundary& piece : cut) {
        measures.leastRadius = std::min(measures.leastRadius, 1 / std::abs(piece.curvatureAt(0)));
        for (int step = 1; step <= steps; ++step) {
            const double place = static_cast<double>(step) / steps;
            const Point point = piece.at(place);
            // With the parabola's share beyond the chord.
            const Point before = measures.points.back();
            measures.area += cross(point, before) / 2 +
                             cross(point - before, piece.at(place - 0.5 / steps) - before) * 2 / 3;
            measures.reach = {std::max(measures.reach.x, point.x), std::max(measures.reach.y, point.y)};
            const double curvature = piece.curvatureAt(place);
            measures.leastRadius = std::min(measures.leastRadius, 1 / std::abs(curvature));
            measures.sharpestLeftTurn = std::max(measures.sharpestLeftTurn, curvature);
            measures.points.push_back(point);
        }
    }
    const Point direction = cut.front().at(1e-6) - cut.front().at(0);
    measures.startAngle = std::atan2(direction.y, direction.x);
    const std::vector<Point>& points = measures.points;
    for (std::size_t first = 1; first < points.size(); ++first) {
        for (std::size_t second = first + 2; second < points.size() && cut.size() == 1; ++second) {
            measures.crossesItself =
                measures.crossesItself ||
                chordsCross(points[first - 1], points[first], points[second - 1], points[second]);
        }
    }
    return measures;
}

CutSpline CutSpline::through(const Cut& cut, bool isMirroredAtStart) {
    const std::vector<Point> targets = evenlyAlong(cut, usualPoints);
    CutSpline spline{targets, isMirroredAtStart};
    for (int round = 0; round < 60; ++round) {
        const CutSpline before = spline;
        for (std::size_t index = 0; index < usualPoints; ++index) {
            spline.points[index] =
                spline.points[index] +
                (targets[index] - before.at(static_cast<double>(index) / (usualPoints - 1)));
        }
    }
    spline.points.front().x = 0;
    spline.points.back().y = 0;
    return spline;
}

Point CutSpline::at(double place) const {
    const auto last = std::ssize(points) - 1;
    const auto control = [&](std::ptrdiff_t index) -> Point {
        if (index < 0) {
            return isMirroredAtStart ? Point{-points[1].x, points[1].y} : 2 * points[0] - points[1];
        }
        const Point point = points[static_cast<std::size_t>(index > last ? last - 1 : index)];
        return {point.x, index > last ? -point.y : point.y};
    };
    const double along = place * static_cast<double>(last);
    const auto span = std::clamp(static_cast<std::ptrdiff_t>(along), std::ptrdiff_t{0}, last - 1);
    const double t = along - static_cast<double>(span);
    const double s = 1 - t;
    return 1.0 / 6 *
           (s * s * s * control(span - 1) + (4 - 3 * t * t * (1 + s)) * control(span) +
            (4 - 3 * s * s * (1 + t)) * control(span + 1) + t * t * t * control(span + 2));
}

Cut CutSpline::cut() const {
    return {{[spline = *this](double place) { return spline.at(place); }, BoundaryTag::Notch}};
}

} // namespace staylife
