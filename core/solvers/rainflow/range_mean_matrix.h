#pragma once

#include "core/solvers/rainflow/cycle.h"

#include <cstdint>
#include <limits>
#include <vector>

namespace staylife {

/// Cycles by range and mean, for display. Its square cells double whenever the cycles outgrow them, so it
/// needs no bounds in advance, and comes out the same in any order.
class RangeMeanMatrix {
public:
    void add(const Cycle& cycle) {
        const double half = cycle.range / 2;
        if (cycle.mean - half < m_low || cycle.mean + half > m_high) [[unlikely]] {
            cover(cycle.mean - half, cycle.mean + half);
        }
        m_counts[placeOf(cycle)] += cycle.count;
    }

    void add(const RangeMeanMatrix& other);
    /// Before any cycle is added, for those that are known only by their cells of this size.
    void coarsenTo(double cellSize) {
        m_cellSize = cellSize;
        m_perCell = 1 / cellSize;
    }
    [[nodiscard]] double cellSize() const { return m_cellSize; }
    /// The filled cells, each by its middle.
    [[nodiscard]] std::vector<Cycle> cells() const;

private:
    static constexpr std::size_t side = 64;

    /// The columns wrap round, so they stay in place while the bounds grow.
    [[nodiscard]] std::size_t placeOf(const Cycle& cycle) const {
        const double scaled = cycle.mean * m_perCell;
        const auto truncated = static_cast<std::int64_t>(scaled);
        const std::int64_t column =
            truncated - static_cast<std::int64_t>(static_cast<double>(truncated) > scaled);
        const auto row = static_cast<std::size_t>(static_cast<std::int64_t>(cycle.range * m_perCell));
        return row % side * side + static_cast<std::size_t>(column) % side;
    }

    void cover(double low, double high);

    std::vector<double> m_counts = std::vector<double>(side * side);
    double m_low = std::numeric_limits<double>::infinity();
    double m_high = -std::numeric_limits<double>::infinity();
    double m_cellSize = 0x1p-200;
    double m_perCell = 1 / m_cellSize;
};

} // namespace staylife
