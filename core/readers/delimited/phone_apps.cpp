#include "core/readers/delimited/phone_apps.h"

#include "core/base/text.h"
#include "core/base/units.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace staylife {
namespace {

using Axes = std::array<std::size_t, 3>;

/// Three neighbours without a unit whose headings differ only in x, y and z, and name no other quantity.
std::optional<Axes> unitlessAxes(const Layout& layout) {
    for (std::size_t first = 0; first + 2 < layout.columns.size(); ++first) {
        const std::span three = std::span(layout.columns).subspan(first, 3);
        const std::string one = asciiLower(three[0].heading);
        const std::string other = asciiLower(three[1].heading);
        const auto place = static_cast<std::size_t>(std::ranges::mismatch(one, other).in1 - one.begin());
        if (place >= one.size()) {
            continue;
        }
        const std::string stem = std::string(one).erase(place, 1);
        std::string letters;
        for (const DataColumn& column : three) {
            std::string name = asciiLower(column.heading);
            if (column.kind == CellKind::Number && column.unit.empty() && name.size() == one.size()) {
                const char letter = name[place];
                letters += name.erase(place, 1) == stem ? letter : ' ';
            }
        }
        std::ranges::sort(letters);
        if (letters == "xyz" && (stem.empty() || mentions(stem, "a acc accel axis beschl"))) {
            return Axes{first, first + 1, first + 2};
        }
    }
    return std::nullopt;
}

/// The length of the mean vector, which is gravity for a sensor that stays in place.
double meanLength(HeadRows data, const Axes& axes, NumberStyle style) {
    double squares = 0;
    for (const std::size_t column : axes) {
        double sum = 0;
        double count = 0;
        for (const HeadRow& row : data) {
            if (const std::optional<double> value = plainNumber(row.cell(column), plainMarkOf(style))) {
                sum += *value;
                ++count;
            }
        }
        squares += std::pow(sum / count, 2);
    }
    return std::sqrt(squares);
}

void giveAxesUnit(HeadRows data, bool isSensorLogger, Layout& layout) {
    // Our allowance for a phone's calibration.
    constexpr double tolerance = 0.05;
    const std::optional<Axes> axes = unitlessAxes(layout);
    if (!axes) {
        return;
    }
    const double length = meanLength(data, *axes, layout.numbers);
    const bool isInG = std::abs(length - 1) < tolerance;
    const bool holdsGravity = isInG || std::abs(units::m.toCore(length) / units::gravity - 1) < tolerance;
    if (!holdsGravity && !isSensorLogger) {
        return;
    }
    const char* unit = isInG ? "g" : "m/s²";
    for (const std::size_t column : *axes) {
        layout.columns[column].unit = unit;
    }
    layout.findings.add(
        "acceleration_unit_assumed", "Columns {} name no unit. They are taken as accelerations in {}, {}.",
        layout.listOf({axes->begin(), axes->end()}), unit,
        holdsGravity ? fmt::format("since their mean has the size of gravity, {:.3g}", length)
                     : "as in Sensor Logger's accelerometer file; its other sensors have the same headings");
}

} // namespace

void recognisePhoneApp(HeadRows data, Layout& layout) {
    if (layout.format != TableFormat::Plain || layout.columns.size() < 3) {
        return;
    }
    const bool isSensorLogger = layout.named("time") && layout.named("seconds_elapsed");
    if (isSensorLogger) {
        layout.giveUnit("seconds_elapsed", "s");
    }
    // Physics Toolbox writes the g-force as gFx, and the acceleration without gravity as ax.
    if (layout.named("gfx") || (layout.named("ax") && layout.named("at atotal"))) {
        layout.giveUnit("gfx gfy gfz tgf gftotal", "g");
        layout.giveUnit("ax ay az at atotal", "m/s²");
    }
    giveAxesUnit(data, isSensorLogger, layout);
}

} // namespace staylife
