#pragma once

#include <span>
#include <vector>

namespace staylife {

/// One cycle as a person counts it, on a history that starts and ends at its highest value.
struct HandStep {
    double range = 0;
    std::size_t from =
        0; ///< Rainflow: its two turning points. Reservoir: the valley that is drained, in both.
    std::size_t to = 0;
};

/// Each time the first pair that lies within its two neighbours, and at last what remains.
[[nodiscard]] std::vector<HandStep> rainflowSteps(std::span<const double> history);
/// From the lowest valley up.
[[nodiscard]] std::vector<HandStep> reservoirSteps(std::span<const double> history);

/// The turning points that are left after these rainflow steps.
[[nodiscard]] std::vector<std::size_t> pointsLeft(std::span<const double> history,
                                                  std::span<const HandStep> taken);
/// Between each point and the next, after these reservoir steps. It is dry where the history lies higher.
[[nodiscard]] std::vector<double> waterLevels(std::span<const double> history,
                                              std::span<const HandStep> drained);

} // namespace staylife
