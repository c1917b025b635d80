#pragma once

#include "core/fields/table_field.h"
#include "core/solvers/plates/cut.h"

namespace staylife {

/// The input `control_points` of a spline. A hanger's cut starts at the rod's corner, which is not listed.
class ControlPoints {
public:
    ControlPoints(Item* owner, std::string_view help, std::function<bool()> shownIf);

    /// `corner` is that of a hanger's rod; an opening has none.
    [[nodiscard]] CutSpline spline(const std::optional<Point>& corner) const;
    void validate(bool hasCorner, Problems& problems) const;
    /// Rounds them, and puts the ends on their axes.
    void set(std::span<const Point> points, bool hasCorner);

    [[nodiscard]] const TableField& field() const { return m_table; }

private:
    TableField m_table;
};

} // namespace staylife
