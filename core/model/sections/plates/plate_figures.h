#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/model/sections/plates/contours.h"
#include "core/solvers/plates/shape_search.h"

namespace staylife {

/// How far a chord of an exported outline may stray from the curve.
inline constexpr double outlineTolerance = 0.01;

/// The whole of a symmetric outline, from its upper half or its upper right quarter.
[[nodiscard]] std::vector<Point> mirroredOutline(std::vector<Point> part, bool isQuarter);

[[nodiscard]] Chart shapesChart(const CutSpline& start, const CutSpline& best);
[[nodiscard]] Chart convergenceChart(const SearchState& state);

/// One load on one solved plate, for a picture.
struct PlatePicture {
    const Mesh* mesh = nullptr;
    const SolvedCase* solved = nullptr;
    double factor = 1; ///< From the unit load to the one that is shown.
    PlateView view{};
};

[[nodiscard]] Chart contourChart(std::string title, const PlatePicture& picture);
/// With one legend. Its last series holds the two captions.
[[nodiscard]] Chart beforeAndAfterChart(std::string title, PlatePicture before, PlatePicture after);
[[nodiscard]] Chart meshChart(const SolvedPlate& plate, const PlateView& view);
/// The stress against the distance along the cut's edge.
[[nodiscard]] Series edgeSeries(std::string name, const SolvedCase& solved, double factor, SeriesRole role);

/// How far a figure has converged: its step, and a warning at `path` if it is over 2 %. Returns that share.
double recordConvergence(std::string_view what, double coarse, double fine, const std::string& path,
                         CalcSheet& sheet);
void recordMeshes(const PlateAnalysis& analysis, CalcSheet& sheet);

} // namespace staylife
