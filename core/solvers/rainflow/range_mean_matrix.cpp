#include "core/solvers/rainflow/range_mean_matrix.h"

namespace staylife {

void RangeMeanMatrix::cover(double low, double high) {
    low = std::min(low, m_low);
    high = std::max(high, m_high);
    double size = m_cellSize;
    // The second bound keeps the numbers of the columns exact.
    while (std::floor(high / size) - std::floor(low / size) >= side - 1 ||
           std::max(-low, high) > 0x1p50 * size) {
        size *= 2;
    }
    const std::vector<Cycle> old = size > m_cellSize ? cells() : std::vector<Cycle>();
    m_low = low;
    m_high = high;
    if (size > m_cellSize) {
        m_cellSize = size;
        m_perCell = 1 / size;
        std::ranges::fill(m_counts, 0);
        for (const Cycle& cell : old) {
            m_counts[placeOf(cell)] += cell.count;
        }
    }
}

void RangeMeanMatrix::add(const RangeMeanMatrix& other) {
    if (other.m_low <= other.m_high) {
        cover(other.m_low, other.m_high);
        for (const Cycle& cell : other.cells()) {
            m_counts[placeOf(cell)] += cell.count;
        }
    }
}

std::vector<Cycle> RangeMeanMatrix::cells() const {
    std::vector<Cycle> filled;
    const double firstColumn = std::floor(m_low * m_perCell);
    for (std::size_t row = 0; row < side && m_low <= m_high; ++row) {
        for (std::size_t column = 0; column < side; ++column) {
            Cycle cell{(static_cast<double>(row) + 0.5) * m_cellSize,
                       (firstColumn + static_cast<double>(column) + 0.5) * m_cellSize};
            cell.count = m_counts[placeOf(cell)];
            if (cell.count > 0) {
                filled.push_back(cell);
            }
        }
    }
    return filled;
}

} // namespace staylife
