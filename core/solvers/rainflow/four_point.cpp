#include "core/solvers/rainflow/four_point.h"

#include <algorithm>

namespace staylife {
namespace {

/// Whether the value is a new point; otherwise it carries the last one on.
bool turnsBack(std::span<const double> points, double value) {
    return points.size() < 2 || (value > points.back()) != (points.back() > points[points.size() - 2]);
}

} // namespace

void FourPointStack::add(std::span<const double> samples, std::vector<double>& closed) {
    for (const double value : samples) {
        if (!m_points.empty() && value == m_points.back()) {
            continue;
        }
        if (!turnsBack(m_points, value)) {
            m_points.pop_back();
        }
        for (std::size_t size = m_points.size(); size >= 3; size -= 2) {
            const double before = m_points[size - 3];
            const double from = m_points[size - 2];
            const double to = m_points[size - 1];
            if (std::min(from, to) < std::min(before, value) ||
                std::max(from, to) > std::max(before, value)) {
                break;
            }
            closed.push_back(from);
            closed.push_back(to);
            m_points.pop_back();
            m_points.pop_back();
        }
        m_points.push_back(value);
    }
}

std::vector<double> turningPointsOf(std::span<const double> samples) {
    std::vector<double> points;
    for (const double value : samples) {
        if (points.empty() || value != points.back()) {
            points.resize(points.size() + (turnsBack(points, value) ? 1 : 0));
            points.back() = value;
        }
    }
    return points;
}

} // namespace staylife
