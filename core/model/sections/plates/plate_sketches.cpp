#include "core/model/sections/plates/plate_sketches.h"

#include "core/model/sections/plates/plate_figures.h"

#include <algorithm>

namespace staylife {
namespace {

constexpr double detailLeft = 262;
constexpr double detailRight = 410;
constexpr double detailAxis = 142;

std::vector<Point> onCanvas(std::vector<Point> points, const SketchScale& scale) {
    std::ranges::transform(points, points.begin(), [&](const Point& point) { return scale.toCanvas(point); });
    return points;
}

Markup briefCaption(const NumberField& field) {
    return Markup(field.info().symbol) + " = " + formatNumber(field());
}

/// `margin` is what shows before x = 0. The scale moves in steps, so that it stays while a point is dragged a
/// little.
SketchScale detailScale(const Point& reach, double margin) {
    const double fitting =
        std::min((detailRight - detailLeft - margin - 10) / reach.x, (detailAxis - 28) / reach.y);
    return {{detailLeft + margin, detailAxis}, std::exp2(std::floor(3 * std::log2(fitting)) / 3)};
}

void addDetail(const Cut& cut, const CutSpline& spline, const SketchScale& scale, std::string_view alongField,
               std::string_view acrossField, Sketch& sketch) {
    const Point reach = measure(cut).reach;
    std::vector<Point> outline = onCanvas(polylineOf(cut, 0.2 / scale.factor), scale);
    outline.push_back(scale.origin);
    sketch.shapes.push_back({std::move(outline), Ink::Void});
    sketch.line({detailLeft - 4, detailAxis}, {detailRight + 4, detailAxis}, Ink::Guide);
    const double both = spline.isMirroredAtStart ? 2 : 1;
    sketch.labels.insert(
        sketch.labels.end(),
        {{{detailLeft, 156}, formatNumber(both * reach.x, 3) + " along", alongField, Anchor::Left},
         {{detailRight, 156}, formatNumber(2 * reach.y, 3) + " across", acrossField, Anchor::Right},
         {{(detailLeft + detailRight) / 2, 9},
          spline.isMirroredAtStart ? "a quarter, in mm" : "half the cut, in mm"}});
    sketch.controlPoints = spline.points;
    sketch.controlScale = scale;
}

} // namespace

Sketch openingSketch(const OpeningDrawing& drawing, const Cut& cut, const CutSpline& spline) {
    const Point half{(*drawing.length)() / 2, (*drawing.width)() / 2};
    const SketchScale whole{{130, 72}, std::min(88 / half.x, 48 / half.y)};
    const Point topLeft = whole.toCanvas({-half.x, half.y});
    const Point bottomRight = whole.toCanvas({half.x, -half.y});
    Sketch sketch;
    sketch.box(topLeft, bottomRight, Ink::Steel);
    sketch.shapes.push_back(
        {onCanvas(mirroredOutline(polylineOf(cut, 0.2 / whole.factor), true), whole), Ink::Void});
    sketch.arrows = {{{{topLeft.x - 3, 72}, {topLeft.x - 24, 72}}},
                     {{{bottomRight.x + 3, 72}, {bottomRight.x + 24, 72}}}};
    sketch.dimensions = {
        {{topLeft.x, bottomRight.y}, bottomRight, 12, drawing.length->key()},
        {{topLeft.x + 14, bottomRight.y}, {topLeft.x + 14, topLeft.y}, 0, drawing.width->key()}};
    sketch.labels = {
        {{130, bottomRight.y + 24}, drawing.length->caption(), drawing.length->key()},
        {{topLeft.x, topLeft.y - 11}, drawing.width->caption(), drawing.width->key(), Anchor::Left},
        {{130, 160}, drawing.thickness->caption(), drawing.thickness->key()}};
    sketch.box({detailLeft, 20}, {detailRight, detailAxis}, Ink::Steel);
    addDetail(cut, spline, detailScale(measure(cut).reach, 0), drawing.alongField, drawing.acrossField,
              sketch);
    return sketch;
}

Sketch hangerPlateSketch(const HangerDrawing& drawing, const Cut& cut, const CutSpline& spline) {
    const double weld = (*drawing.weldLength)();
    const double free = (*drawing.freeLength)();
    const double rod = (drawing.roundRod ? *drawing.roundRod : (*drawing.rodWidth)()) / 2;
    const double tip = (*drawing.tipWidth)() / 2;
    const double root = (*drawing.rootWidth)() / 2;
    const double factor = std::min(128 / (weld + free), 52 / std::max(root, tip));
    const SketchScale whole{{120 - factor * (free - weld) / 2, 76}, factor};
    const auto at = [&](double x, double y) { return whole.toCanvas({x, y}); };
    Sketch sketch;
    sketch.box(at(free, root) - Point{0, 4}, at(free, -root) + Point{7, 4}, Ink::Support);
    sketch.shapes.push_back({{at(-weld, tip), at(free, root), at(free, -root), at(-weld, -tip)}, Ink::Steel});
    sketch.shapes.push_back(
        {onCanvas(mirroredOutline(polylineOf(cut, 0.2 / factor), false), whole), Ink::Void});
    sketch.box(at(-weld, rod) - Point{26, 0}, at(0, -rod), Ink::Steel);
    for (const double side : {rod, -rod}) {
        sketch.line(at(-weld, side), at(0, side), Ink::Signal);
    }
    const double foot = at(0, -std::max(root, tip)).y;
    sketch.dimensions = {{{at(-weld, 0).x, foot}, {at(0, 0).x, foot}, 10, drawing.weldLength->key()},
                         {{at(0, 0).x, foot}, {at(free, 0).x, foot}, 10, drawing.freeLength->key()},
                         {at(free, -root), at(free, root), 14, drawing.rootWidth->key()}};
    const auto label = [&](const NumberField* field, const Point& place, Anchor anchor,
                           std::optional<Point> target = {}) {
        sketch.labels.push_back({place, briefCaption(*field), field->key(), anchor, target});
    };
    label(drawing.weldLength, {at(0, 0).x - 5, foot + 21}, Anchor::Right);
    label(drawing.freeLength, {at(0, 0).x + 5, foot + 21}, Anchor::Left);
    label(drawing.rootWidth, {at(free, 0).x + 18, 76}, Anchor::Left);
    label(drawing.tipWidth, {2, 36}, Anchor::Left, at(-weld, tip));
    const Point onRod = at(-weld, -rod) - Point{14, 0};
    if (drawing.roundRod) {
        sketch.labels.push_back(
            {{2, 116}, "d = " + formatNumber(2 * rod), drawing.rodShapeField, Anchor::Left, onRod});
    } else {
        label(drawing.rodWidth, {2, 116}, Anchor::Left, onRod);
        label(drawing.rodThickness, {2, 10}, Anchor::Left);
    }
    label(drawing.leg, {66, 10}, Anchor::Left, at(-weld / 3, rod));
    label(drawing.thickness, {130, 10}, Anchor::Left);

    constexpr double margin = 26;
    const SketchScale enlarged = detailScale(measure(cut).reach, margin);
    sketch.box({detailLeft, 20}, {detailRight, detailAxis}, Ink::Steel);
    sketch.box({detailLeft, enlarged.toCanvas({0, rod}).y}, enlarged.origin, Ink::Support);
    addDetail(cut, spline, enlarged, drawing.cutLengthField, drawing.cutWidthField, sketch);
    return sketch;
}

} // namespace staylife
