#include "core/model/sections/plates/plate_figures.h"

#include <algorithm>

namespace staylife {
namespace {

Chart planChart(std::string title, std::vector<Series> series) {
    return {.title = std::move(title),
            .x = {"Along", units::mm},
            .y = {"Across", units::mm},
            .series = std::move(series),
            .hasEqualScales = true};
}

std::vector<Point> wholeOutline(const CutSpline& spline) {
    const Cut cut = spline.cut();
    return mirroredOutline(polylineOf(cut, 1e-3 * lengthOf(spline.points.back())), spline.isMirroredAtStart);
}

} // namespace

std::vector<Point> mirroredOutline(std::vector<Point> part, bool isQuarter) {
    for (std::size_t index = part.size() - 1; index-- > 0;) {
        part.push_back({part[index].x, -part[index].y});
    }
    for (std::size_t index = part.size() - 1; isQuarter && index-- > 0;) {
        part.push_back({-part[index].x, part[index].y});
    }
    return part;
}

Chart shapesChart(const CutSpline& start, const CutSpline& best) {
    return planChart(
        "Shape of the cut",
        {{"Start of the search", SeriesStyle::Dashed, SeriesRole::Reference, wholeOutline(start)},
         {"Best", SeriesStyle::Line, SeriesRole::Main, wholeOutline(best)},
         {"Control points", SeriesStyle::Points, SeriesRole::Demand, best.points}});
}

Chart convergenceChart(const SearchState& state) {
    Series best{""};
    for (const Point& improved : state.history) {
        if (!best.points.empty()) {
            best.points.push_back({improved.x, best.points.back().y});
        }
        best.points.push_back(improved);
    }
    best.points.push_back({static_cast<double>(state.evaluations), best.points.back().y});
    return {"Convergence of the search",
            {"Shapes tried"},
            {"Weighted peak stress", units::none, Scale::Linear, false},
            {best}};
}

Chart contourChart(std::string title, const PlatePicture& picture) {
    const CaseStresses& stresses = picture.solved->stresses;
    Contours contours(picture.factor * stresses.edgePeak.stress);
    contours.add(*picture.mesh, *picture.solved, picture.factor, picture.view);
    return planChart(std::move(title), contours.series());
}

Chart beforeAndAfterChart(std::string title, PlatePicture before, PlatePicture after) {
    const PlateView& view = after.view;
    const double left = view.isQuarter ? -view.most.x : view.least.x;
    before.view = view;
    after.view.shift = 1.12 * (view.most.x - left);
    Contours contours(before.factor * std::max(before.solved->stresses.edgePeak.stress,
                                               after.solved->stresses.edgePeak.stress));
    for (const PlatePicture& picture : {before, after}) {
        contours.add(*picture.mesh, *picture.solved, picture.factor, picture.view);
    }
    Chart chart = planChart(std::move(title), contours.series());
    const Point caption{(left + view.most.x) / 2, 1.18 * view.most.y};
    chart.series.push_back({"",
                            SeriesStyle::Captions,
                            SeriesRole::Main,
                            {caption, caption + Point{view.shift, 0}},
                            {"Before", "After"}});
    return chart;
}

Chart meshChart(const SolvedPlate& plate, const PlateView& view) {
    return planChart("Mesh", {meshLines(plate.mesh, view)});
}

Series edgeSeries(std::string name, const SolvedCase& solved, double factor, SeriesRole role) {
    Series series{std::move(name), SeriesStyle::Line, role};
    Point last = solved.stresses.alongEdge.front().at;
    double distance = 0;
    for (const BoundaryStress& one : solved.stresses.alongEdge) {
        distance += lengthOf(one.at - std::exchange(last, one.at));
        series.points.push_back({distance, factor * one.stress});
    }
    return series;
}

double recordConvergence(std::string_view what, double coarse, double fine, const std::string& path,
                         CalcSheet& sheet) {
    const double change = std::abs(fine / coarse - 1);
    sheet.remark({Reference::Definition, "convergence"}, "{} is {} on the coarser mesh, which differs by {}.",
                 what, formatNumber(coarse), formatQuantity(change, units::percent, 2));
    if (change > 0.02) {
        sheet.warn("mesh_not_converged", path,
                   "{} changes by {} between the two meshes, more than 2 %. The stress has not converged.",
                   what, formatQuantity(change, units::percent, 2));
    }
    return change;
}

void recordMeshes(const PlateAnalysis& analysis, CalcSheet& sheet) {
    sheet.remark({Reference::Definition, "finite elements"},
                 "Curved triangles of the fourth order: {} on the coarser mesh and {} on the "
                 "finer, which gives the results.",
                 analysis.coarse.mesh.elementCount(), analysis.fine.mesh.elementCount());
    sheet.publish("elements", static_cast<double>(analysis.fine.mesh.elementCount()));
}

} // namespace staylife
