#include "core/solvers/rainflow/residue.h"

#include "core/solvers/rainflow/four_point.h"

#include <cmath>

namespace staylife {
namespace {

Cycle cycleBetween(double from, double to, double count = 1) {
    return {std::abs(to - from), (from + to) / 2, count};
}

/// The turning points from the highest peak round to the same peak.
std::vector<double> closedAtPeak(std::span<const double> history) {
    const auto peak = std::ranges::max_element(history);
    std::vector<double> loop(peak, history.end());
    loop.insert(loop.end(), history.begin(), peak + 1);
    return turningPointsOf(loop);
}

std::vector<Cycle> repeatedCycles(std::span<const double> residue) {
    FourPointStack stack;
    std::vector<double> closed;
    stack.add(closedAtPeak(residue), closed);
    std::vector<Cycle> cycles{cycleBetween(stack.residue().at(0), stack.residue().at(1))};
    for (std::size_t index = 0; index < closed.size(); index += 2) {
        cycles.push_back(cycleBetween(closed[index], closed[index + 1]));
    }
    return cycles;
}

/// The hysteresis counting method. The first `primary` points of the stack lie on the curve of first loading
/// from zero; a loop closes only between points after the last of them, or from it.
std::vector<Cycle> clormannSeegerCycles(std::span<const double> residue) {
    std::vector<Cycle> cycles;
    std::vector<double> stack;
    std::size_t primary = 1;
    for (const double value : residue) {
        while (stack.size() >= primary) {
            const double last = stack.back();
            const double before = stack.size() > primary ? stack[stack.size() - 2] : 0;
            if ((value - last) * (last - before) >= 0) {
                stack.pop_back();
            } else if (stack.size() > primary && std::abs(value - last) >= std::abs(last - before)) {
                cycles.push_back(cycleBetween(before, last));
                stack.resize(stack.size() - 2);
            } else {
                primary += stack.size() == primary && std::abs(value) > std::abs(last) ? 1U : 0U;
                break;
            }
        }
        stack.push_back(value);
    }
    return cycles;
}

/// For each valley, the highest peak on its left up to the nearest valley that is drained before it.
std::vector<double> leftDams(std::span<const double> points, bool leftDrainsFirstOnTies) {
    struct Valley {
        double depth;
        double dam;
    };
    std::vector<Valley> drainedEarlier;
    std::vector<double> dams;
    for (std::size_t index = 1; index < points.size(); index += 2) {
        Valley valley{points[index], points[index - 1]};
        while (!drainedEarlier.empty() &&
               (leftDrainsFirstOnTies ? drainedEarlier.back().depth > valley.depth
                                      : drainedEarlier.back().depth >= valley.depth)) {
            valley.dam = std::max(valley.dam, drainedEarlier.back().dam);
            drainedEarlier.pop_back();
        }
        drainedEarlier.push_back(valley);
        dams.push_back(valley.dam);
    }
    return dams;
}

} // namespace

std::vector<Cycle> reservoirCycles(std::span<const double> history) {
    if (history.empty()) {
        return {};
    }
    const std::vector<double> points = closedAtPeak(history);
    const std::vector<double> left = leftDams(points, true);
    const std::vector<double> right = leftDams(std::vector(points.rbegin(), points.rend()), false);
    std::vector<Cycle> cycles;
    cycles.reserve(left.size());
    for (std::size_t valley = 0; valley < left.size(); ++valley) {
        cycles.push_back(
            cycleBetween(std::min(left[valley], right[left.size() - 1 - valley]), points[2 * valley + 1]));
    }
    return cycles;
}

std::vector<Cycle> residueCycles(std::span<const double> residue, ResidueRule rule) {
    const std::vector<double> points = turningPointsOf(residue);
    std::vector<Cycle> halves;
    if (points.size() < 2) {
        return halves;
    }
    switch (rule) {
    case ResidueRule::HalfCycles:
        for (std::size_t index = 1; index < points.size(); ++index) {
            halves.push_back(cycleBetween(points[index - 1], points[index], 0.5));
        }
        break;
    case ResidueRule::Repeated:
        return repeatedCycles(points);
    case ResidueRule::ClormannSeeger:
        return clormannSeegerCycles(points);
    case ResidueRule::Reservoir:
        return reservoirCycles(points);
    case ResidueRule::Ignored:
        break;
    }
    return halves;
}

} // namespace staylife
