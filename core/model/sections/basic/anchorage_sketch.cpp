#include "core/model/sections/basic/anchorage_sketch.h"

#include "core/base/number_format.h"

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

constexpr double rodAxis = 80;

Shape threadedOutline(double from, double to, double radius, double pitch) {
    Shape outline{.ink = Ink::Steel};
    const int halves = static_cast<int>((to - from) / pitch) * 2 + 2;
    const auto edge = [&](int index, double side) {
        return Point{from + index * pitch / 2,
                     rodAxis + side * (radius - (index % 2 == 0 ? 0 : 0.55 * pitch))};
    };
    for (int index = 0; index <= halves; ++index) {
        outline.points.push_back(edge(index, -1));
    }
    for (int index = halves; index >= 0; --index) {
        outline.points.push_back(edge(index, 1));
    }
    return outline;
}

} // namespace

Sketch anchorageSketch(const AnchorageDrawing& drawing) {
    constexpr double rodStart = 34;
    constexpr double plate = 92;
    constexpr double socket = 200;
    const double diameter = drawing.thread.nominalDiameter;
    const double radius = 5 + 30 * diameter / (diameter + 90);
    const double pitch =
        std::clamp(drawing.thread.pitch * 6 * radius / diameter, 3.0, std::min(12.0, radius));
    const double cable =
        radius * std::clamp(drawing.cableDiameter.value_or(0.7 * diameter) / diameter, 0.2, 1.2);

    Sketch sketch;
    sketch.box({socket + 50, rodAxis - cable}, {306, rodAxis + cable}, Ink::Steel);
    for (int wire = 0; wire < 5; ++wire) {
        sketch.line({258.0 + 9 * wire, rodAxis + cable}, {268.0 + 9 * wire, rodAxis - cable});
    }
    sketch.shapes.push_back(threadedOutline(rodStart, socket, radius, pitch));
    const double wide = radius + 9;
    sketch.shapes.push_back({{{socket, rodAxis - wide},
                              {socket + 36, rodAxis - wide},
                              {socket + 58, rodAxis - cable - 3},
                              {socket + 58, rodAxis + cable + 3},
                              {socket + 36, rodAxis + wide},
                              {socket, rodAxis + wide}},
                             Ink::Steel});
    sketch.box({plate - 32, rodAxis - wide}, {plate, rodAxis + wide}, Ink::Steel);
    for (const double side : {-1.0, 1.0}) {
        sketch.line({plate - 32, rodAxis + side * wide / 2}, {plate, rodAxis + side * wide / 2});
        sketch.box({plate, rodAxis + side * (radius + 3)}, {plate + 16, rodAxis + side * 50}, Ink::Support);
    }
    sketch.line({rodStart - 6, rodAxis}, {312, rodAxis}, Ink::Guide);

    const Point centre{366, rodAxis};
    const double stressDiameter = std::sqrt(4 * drawing.stressArea / pi);
    sketch.disc(centre, radius, Ink::Void);
    sketch.disc(centre, radius * stressDiameter / diameter * 0.94, Ink::Steel);

    const double crest = rodStart + pitch * std::round((156 - rodStart) / pitch);
    sketch.dimensions = {
        {{rodStart, rodAxis - radius}, {rodStart, rodAxis + radius}, 16, drawing.diameterField},
        {{crest + pitch, rodAxis - radius}, {crest, rodAxis - radius}, 14, drawing.pitchField}};
    sketch.labels = {{{4, rodAxis - wide - 14},
                      "d = " + formatQuantity(diameter, units::mm),
                      drawing.diameterField,
                      Anchor::Left},
                     {{crest + pitch / 2, rodAxis - radius - 27},
                      "P = " + formatQuantity(drawing.thread.pitch, units::mm),
                      drawing.pitchField},
                     {{centre.x - 6, 22},
                      "A_{s} = " + formatQuantity(drawing.stressArea, units::mm2),
                      drawing.areaField,
                      Anchor::Centre,
                      Point{centre.x - 6, rodAxis - radius / 3}},
                     {{plate - 18, 138}, "nut"},
                     {{plate + 8, 18}, "plate"},
                     {{156, 138}, "rod"},
                     {{socket + 26, 138}, "socket"},
                     {{284, 138}, "cable"},
                     {{centre.x, 138}, "section"}};
    return sketch;
}

} // namespace staylife
