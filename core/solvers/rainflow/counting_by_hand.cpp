#include "core/solvers/rainflow/counting_by_hand.h"

#include <algorithm>
#include <cmath>

namespace staylife {

std::vector<std::size_t> pointsLeft(std::span<const double> history, std::span<const HandStep> taken) {
    std::vector<std::size_t> points{0};
    for (std::size_t index = 1; index < history.size(); ++index) {
        const double rise = history[index] - history[points.back()];
        if (points.size() > 1 && rise * (history[points.back()] - history[points[points.size() - 2]]) >= 0) {
            points.back() = index;
        } else if (rise != 0) {
            points.push_back(index);
        }
    }
    for (const HandStep& step : taken) {
        std::erase_if(points, [&](std::size_t point) { return point == step.from || point == step.to; });
    }
    return points;
}

std::vector<HandStep> rainflowSteps(std::span<const double> history) {
    std::vector<HandStep> steps;
    for (auto points = pointsLeft(history, steps); points.size() >= 3; points = pointsLeft(history, steps)) {
        const auto rangeAfter = [&](std::size_t index) {
            return std::abs(history[points[index + 1]] - history[points[index]]);
        };
        std::size_t first = 1;
        while (first + 2 < points.size() &&
               rangeAfter(first) > std::min(rangeAfter(first - 1), rangeAfter(first + 1))) {
            ++first;
        }
        steps.push_back({rangeAfter(first), points[first], points[first + 1]});
    }
    return steps;
}

std::vector<double> waterLevels(std::span<const double> history, std::span<const HandStep> drained) {
    const auto isOpen = [&](std::size_t point) {
        return std::ranges::count(drained, point, &HandStep::from) > 0;
    };
    std::vector<double> levels(history.size() - 1);
    double dam = history.front();
    for (std::size_t point = 0; point < levels.size(); ++point) {
        dam = isOpen(point) ? history[point] : std::max(dam, history[point]);
        levels[point] = dam;
    }
    dam = history.back();
    for (std::size_t point = levels.size(); point > 0; --point) {
        dam = isOpen(point) ? history[point] : std::max(dam, history[point]);
        levels[point - 1] = std::min(levels[point - 1], dam);
    }
    return levels;
}

std::vector<HandStep> reservoirSteps(std::span<const double> history) {
    const std::vector<std::size_t> points = pointsLeft(history, {});
    std::vector<std::size_t> valleys;
    for (std::size_t index = 1; index < points.size(); index += 2) {
        valleys.push_back(points[index]);
    }
    std::ranges::stable_sort(valleys, {}, [&](std::size_t point) { return history[point]; });
    std::vector<HandStep> steps;
    steps.reserve(valleys.size());
    for (const std::size_t valley : valleys) {
        steps.push_back({waterLevels(history, steps)[valley] - history[valley], valley, valley});
    }
    return steps;
}

} // namespace staylife
