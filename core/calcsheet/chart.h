#pragma once

#include "core/base/point.h"
#include "core/base/point3.h"
#include "core/base/units.h"

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace staylife {

/// A date is a moment of the calendar.
enum class Scale : std::uint8_t { Linear, Logarithmic, Date };

struct Axis {
    std::string label{};
    Unit unit{}; ///< Points are in core units; this is how the axis shows them.
    Scale scale = Scale::Linear;
    bool showsZero = true;         ///< If linear.
    std::optional<double> start{}; ///< Where it begins if logarithmic, whatever the data.
    bool isWhole = false;          ///< Then so are its ticks.
};

/// A second reading of the horizontal axis, such as time above cycles.
struct SecondAxis {
    std::string label{};
    Unit unit{};
    double perPrimary = 1; ///< In core units.
};

enum class SeriesStyle : std::uint8_t {
    Line,
    Dashed,
    Points,
    Beyond,  ///< Hollow points, for values that the axis cannot hold.
    RunOuts, ///< Points with an arrow towards longer lives.
    Bars,
    Filled,
    Band,      ///< A light shade from `lows` up to the points.
    Envelope,  ///< The same in full colour, for a signal with more points than pixels.
    Marks,     ///< A vertical line through each point.
    Cells,     ///< A square round each point, shaded by its weight.
    Patches,   ///< Polygons with NaN between them, in the colour of the shade.
    Hairlines, ///< Thin lines with NaN between them.
    Captions,  ///< Only the labels of the points.
    Tags,      ///< The same, just above the points, and left out where they would touch.
};

/// What a series means; the palette turns that into a colour.
enum class SeriesRole : std::uint8_t { Main, Reference, Demand, Limit, Other };

struct Series {
    std::string name{}; ///< Without one it stays out of the legend.
    SeriesStyle style = SeriesStyle::Line;
    SeriesRole role = SeriesRole::Main;
    std::vector<Point> points{};
    std::vector<std::string> pointLabels{}; ///< Beside points or under bars: none, or one for each.
    std::vector<double> lows{};
    std::vector<double> weights{};
    double cellSize = 0;
    double shade = 0; ///< From 0 for the lowest band of contours to 1 for the highest.
};

/// The surface of a solid, with a stress at each vertex.
struct StressedSurface {
    std::vector<Point3> vertices{};
    std::vector<double> stresses{};
    std::vector<std::array<std::uint32_t, 3>> facets{};
};

/// A solid as it is seen from afar. The chart's series are only the legend of its bands.
struct SolidView {
    std::shared_ptr<const StressedSurface> surface{};
    double bandStep = 1;
    Point3 hotSpot{}; ///< It turns about this point.
    std::string hotSpotLabel{};
    double azimuth = 0;            ///< Of the eye, from the x axis towards y.
    double elevation = 0;          ///< Towards z.
    std::optional<double> reach{}; ///< Round the hot spot, if not all of it is shown.
};

/// New cells for a table among the inputs.
struct ProposedTable {
    std::string path{};
    std::vector<double> cells{};
};

/// What a click on a point of a chart offers.
struct PointMenu {
    struct Entry {
        std::string label{};
        bool isCurrent = false;
        ProposedTable edit{};
    };

    Point at{};
    std::string title{};
    std::vector<Entry> entries{};
};

/// The data of a chart. Its texts are plain, but a series may have marked quantities in its name and labels.
struct Chart {
    std::string title{};
    Axis x{};
    Axis y{};
    std::vector<Series> series{};
    std::optional<SecondAxis> top{};
    bool hasEqualScales = false; ///< For a shape.
    std::optional<SolidView> solid{};
    std::vector<PointMenu> menus{};
};

} // namespace staylife
