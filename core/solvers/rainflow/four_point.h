#pragma once

#include <span>
#include <vector>

namespace staylife {

/// The four-point rainflow rule, one value at a time: of four turning points in a row, the middle two are a
/// cycle if they lie within the outer two. What stays is the residue, with the first and the last value.
class FourPointStack {
public:
    /// Takes any samples. Appends the two ends of each cycle that they close.
    void add(std::span<const double> samples, std::vector<double>& closed);
    [[nodiscard]] const std::vector<double>& residue() const { return m_points; }

private:
    std::vector<double> m_points;
};

[[nodiscard]] std::vector<double> turningPointsOf(std::span<const double> samples);

} // namespace staylife
