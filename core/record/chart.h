#pragma once

#include "core/base/units.h"
#include "core/record/point.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace staylife {

enum class Scale : std::uint8_t { Linear, Logarithmic };

struct Axis {
    std::string label{};
    Unit unit{}; ///< Points are in core units; this is how the axis shows them.
    Scale scale = Scale::Linear;
    bool showsZero = true; ///< If linear.
};

/// A second reading of the horizontal axis, such as time above cycles.
struct SecondAxis {
    std::string label{};
    Unit unit{};
    double perPrimary = 1; ///< In core units.
};

enum class SeriesStyle : std::uint8_t { Line, Dashed, Points, Bars, Filled };

/// What a series means; the palette turns that into a colour.
enum class SeriesRole : std::uint8_t { Main, Reference, Demand, Limit, Other };

struct Series {
    std::string name{};
    SeriesStyle style = SeriesStyle::Line;
    SeriesRole role = SeriesRole::Main;
    std::vector<Point> points{};
    std::vector<std::string> pointLabels{}; ///< Beside points or under bars: none, or one for each.
};

/// The data of a chart. Its texts are plain.
struct Chart {
    std::string title{};
    Axis x{};
    Axis y{};
    std::vector<Series> series{};
    std::optional<SecondAxis> top{};
};

} // namespace staylife
