#pragma once

#include "core/base/point.h"

#include <cstdint>
#include <span>
#include <vector>

namespace staylife {

/// The effect of a unit load against its place: straight between the points, and zero beyond them. The
/// places do not fall, and two points at one place are a jump.
struct InfluenceLine {
    std::vector<Point> points{};

    /// At a jump, the value just after it.
    [[nodiscard]] double at(double place) const;
    [[nodiscard]] double length() const { return points.back().x - points.front().x; }
};

/// A section of a continuous beam of uniform stiffness on rigid supports. One that lies on an inner support
/// belongs to the span after it.
class BeamCut {
public:
    BeamCut(std::vector<double> spans, double position);

    /// Sagging is positive.
    [[nodiscard]] InfluenceLine momentLine() const;
    [[nodiscard]] InfluenceLine shearLine() const;

    [[nodiscard]] std::span<const double> spans() const { return m_spans; }
    [[nodiscard]] std::size_t spanIndex() const { return m_span; }
    /// From the start of its span.
    [[nodiscard]] double offset() const { return m_offset; }

private:
    enum class Quantity : std::uint8_t { Moment, Shear };

    [[nodiscard]] InfluenceLine lineOf(Quantity quantity) const;

    std::vector<double> m_spans;
    std::size_t m_span = 0;
    double m_offset;
};

} // namespace staylife
