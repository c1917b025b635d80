#include "core/solvers/crack_growth/growth_table.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace staylife {

GrowthTable::GrowthTable(CrackPath path, const SpectrumGrowthRate& rate, std::span<const double> breaks)
    : m_path(std::move(path)), m_rate(&rate), m_nodes{{m_path.initialDepth}} {
    const std::size_t steps = m_path.leastSteps();
    for (std::size_t step = 1; step <= steps && m_path.finalDepth > m_path.initialDepth; ++step) {
        const std::vector<double> depths =
            m_path.smoothPieces(m_nodes.back().depth, m_path.depthAt(step, steps), breaks);
        for (const double depth : std::span(depths).subspan(1)) {
            m_nodes.push_back({depth});
        }
    }
    // From the fast end, so that a short stretch there is not the difference of two long ones.
    for (std::size_t index = m_nodes.size() - 1; index-- > 0;) {
        const Node& next = m_nodes[index + 1];
        const double cycles = withinPiece(m_nodes[index].depth, next.depth);
        m_nodes[index].cyclesToEnd = next.cyclesToEnd + (std::isinf(cycles) ? 0 : cycles);
        m_nodes[index].stallsToEnd = next.stallsToEnd + (std::isinf(cycles) ? 1 : 0);
    }
}

double GrowthTable::cyclesBetween(double from, double to) const {
    if (to <= from) {
        return 0;
    }
    const auto first = std::ranges::lower_bound(m_nodes, from, {}, &Node::depth);
    const auto last = std::ranges::upper_bound(m_nodes, to, {}, &Node::depth) - 1;
    if (first > last) {
        return withinPiece(from, to);
    }
    if (first->stallsToEnd != last->stallsToEnd) {
        return std::numeric_limits<double>::infinity();
    }
    return withinPiece(from, first->depth) + (first->cyclesToEnd - last->cyclesToEnd) +
           withinPiece(last->depth, to);
}

/// The two-point Gauss rule, which is within 10⁻⁶ over a step of 5 %.
double GrowthTable::withinPiece(double from, double to) const {
    const double half = (to - from) / 2;
    const auto slowness = [&](double side) {
        return 1 / m_rate->rate(m_path.unitIntensity(from + half * (1 + side * std::numbers::inv_sqrt3)));
    };
    return half > 0 ? half * (slowness(-1) + slowness(1)) : 0;
}

} // namespace staylife
