#include "core/model/loads/traffic/line_inputs.h"

#include <algorithm>
#include <numeric>

namespace staylife {

const ItemType LineInputs::itemType{"", "Influence line", "The effect of a unit load against its position.",
                                    [] {
                                        auto line = std::make_unique<LineInputs>();
                                        line->m_spans.setTyped({30});
                                        return std::unique_ptr<Item>(std::move(line));
                                    }};

Effect LineInputs::effect() const {
    const Effect::Kind kind = m_source().value_or(Effect::Kind::Moment);
    Effect effect = kind == Effect::Kind::Moment ? effects::moment : effects::force;
    effect = kind == Effect::Kind::Stress ? effects::stress : effect;
    effect.hasShear = !isTable();
    effect.hasWheels = true;
    return effect;
}

Unit LineInputs::ordinateUnit() const {
    if (m_source() == Effect::Kind::Stress) {
        return {"MPa/kN", 1 / units::kN.size};
    }
    return m_source() == Effect::Kind::Force ? units::none : units::m;
}

std::optional<BeamCut> LineInputs::beam() const {
    return isTable() ? std::nullopt : std::optional(BeamCut(m_spans(), m_position()));
}

InfluenceLine LineInputs::line() const {
    if (const std::optional<BeamCut> cut = beam()) {
        return cut->momentLine();
    }
    InfluenceLine line;
    for (std::size_t row = 0; row < m_points.rowCount(); ++row) {
        line.points.push_back({m_points.value(row, 0), ordinateUnit().toCore(m_points.typed(row, 1))});
    }
    return line;
}

void LineInputs::warn(CalcSheet& sheet) const {
    const std::vector<Point> points = line().points;
    const auto size = [](const Point& point) { return std::abs(point.y); };
    const double peak = size(std::ranges::max(points, {}, size));
    if (peak == 0) {
        sheet.warn("section_on_end_support", m_position.path(),
                   "The section lies on an end support, where there is no moment.");
    } else if (std::max(size(points.front()), size(points.back())) > 0.05 * peak) {
        sheet.warn("influence_line_jumps", m_points.path(),
                   "The line does not end at zero, so each axle causes a jump. Check that it is complete.");
    }
}

void LineInputs::validateTogether(Problems& problems) const {
    if (isTable()) {
        validateTable(problems);
        return;
    }
    const std::vector<double> spans = m_spans();
    const double length = std::reduce(spans.begin(), spans.end());
    if (spans.empty()) {
        m_spans.refuse(problems, "must have at least one span");
    } else if (m_position() > length * (1 + 1e-12)) {
        m_position.refuse(problems, "must lie on the beam, which is {} long",
                          plainQuantity(length, units::m, 9));
    }
}

void LineInputs::validateTable(Problems& problems) const {
    if (m_points.rowCount() > mostPoints) {
        m_points.refuse(problems, "has {} rows, but the limit is {}", m_points.rowCount(), mostPoints);
        return;
    }
    const InfluenceLine table = line();
    if (const auto falls = std::ranges::is_sorted_until(table.points, {}, &Point::x);
        falls != table.points.end()) {
        const auto row = static_cast<std::size_t>(falls - table.points.begin());
        problems.push_back(m_points.cellProblem(row, 0, formatExact(m_points.typed(row, 0)),
                                                "must not be less than the position in the row above"));
    } else if (table.length() == 0 || std::ranges::all_of(table.points, std::logical_not(), &Point::y)) {
        m_points.refuse(problems, "must have two different positions, and an ordinate that is not 0");
    }
}

} // namespace staylife
