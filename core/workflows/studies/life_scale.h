#pragma once

#include "core/calcsheet/chart.h"

#include <span>

namespace staylife {

/// Puts any lives on one logarithmic axis: an unlimited one above the rest, and none at all below them.
class LifeScale {
public:
    LifeScale(std::span<const double> lives, double requiredLife);

    [[nodiscard]] static Axis axis(std::string label) {
        return {std::move(label), units::years, Scale::Logarithmic};
    }
    [[nodiscard]] double place(double life) const;
    /// The series for the points of lives that pass, that fail, and that lie beyond the axis.
    [[nodiscard]] static std::vector<Series> verdictSeries();
    [[nodiscard]] std::size_t seriesOf(double life, bool passes) const;

private:
    double m_lowest;
    double m_highest;
};

} // namespace staylife
