#include "core/model/sections/plates/control_points.h"

namespace staylife {

ControlPoints::ControlPoints(Item* owner, std::string_view help, std::function<bool()> shownIf)
    : m_table{owner,
              {.key = "control_points",
               .label = "Control points",
               .symbol = "x, y",
               .help = help,
               .shownIf = std::move(shownIf)},
              {{"x_mm", "Along", "x", units::mm, {-1e5, 1e5}, 0},
               {"y_mm", "Across", "y", units::mm, {-1e5, 1e5}, 0}}} {}

CutSpline ControlPoints::spline(const std::optional<Point>& corner) const {
    CutSpline spline{.isMirroredAtStart = !corner};
    if (corner) {
        spline.points.push_back(*corner);
    }
    for (std::size_t row = 0; row < m_table.rowCount(); ++row) {
        spline.points.push_back({m_table.value(row, 0), m_table.value(row, 1)});
    }
    // The corner may be listed too, as it is in the results.
    if (corner && spline.points.size() > 1 && lengthOf(spline.points[1] - *corner) < 1e-3) {
        spline.points.erase(spline.points.begin() + 1);
    }
    return spline;
}

void ControlPoints::validate(bool hasCorner, Problems& problems) const {
    constexpr std::size_t least = 4;
    constexpr std::size_t most = 30;
    const std::size_t rows = m_table.rowCount();
    if (rows < least || rows > most) {
        m_table.refuse(problems, "must have from {} to {} rows", least, most);
        return;
    }
    if (!hasCorner && m_table.typed(0, 0) != 0) {
        problems.push_back(m_table.cellProblem(0, 0, formatExact(m_table.typed(0, 0)),
                                               "must be 0, as the first point lies on the y axis"));
    }
    if (m_table.typed(rows - 1, 1) != 0) {
        problems.push_back(m_table.cellProblem(rows - 1, 1, formatExact(m_table.typed(rows - 1, 1)),
                                               "must be 0, as the last point lies on the x axis"));
    }
    for (std::size_t row = 1; row < rows; ++row) {
        if (m_table.typed(row, 0) == m_table.typed(row - 1, 0) &&
            m_table.typed(row, 1) == m_table.typed(row - 1, 1)) {
            problems.push_back(
                m_table.cellProblem(row, 0, formatExact(m_table.typed(row, 0)), "repeats the point before"));
        }
    }
}

void ControlPoints::set(std::span<const Point> points, bool hasCorner) {
    std::vector<double> cells;
    for (const Point& point : points.subspan(hasCorner ? 1 : 0)) {
        cells.insert(cells.end(), {roundedTo(point.x, 6), roundedTo(point.y, 6)});
    }
    cells.front() = hasCorner ? cells.front() : 0;
    cells.back() = 0;
    m_table.setCells(std::move(cells));
}

} // namespace staylife
