#include "core/solvers/stochastic_vortex/swing_counter.h"

#include <algorithm>
#include <bit>
#include <stdexcept>

namespace staylife {

void SwingCounter::add(const float* extremes, std::size_t count, std::size_t stride) {
    constexpr std::uint32_t signBit = 1U << 31U;
    m_fresh.resize(count + 1);
    m_open.resize(std::max(m_open.size(), m_depth + count));
    float* const fresh = m_fresh.data();
    std::size_t found = 0;
    // On the bits, which order as the sizes do and need no branch.
    std::uint32_t last = m_lastIsNegative ? signBit : 0;
    auto largest = std::bit_cast<std::uint32_t>(m_largest);
    for (std::size_t index = 0; index < count; ++index) {
        const auto bits = std::bit_cast<std::uint32_t>(extremes[index * stride]);
        fresh[found] = std::bit_cast<float>(bits & ~signBit);
        found += (bits ^ last) >> 31U;
        largest = std::max(largest, bits & ~signBit);
        last = bits;
    }
    m_lastIsNegative = (last & signBit) != 0;
    m_largest = std::bit_cast<float>(largest);
    if (!(m_largest < 1e15F)) {
        throw std::overflow_error("the simulated amplitude grows without limit");
    }
    m_classes.makeRoomFor(2 * m_largest);
    const auto perWidth = static_cast<float>(1 / m_classes.width());
    float* top = &m_open[m_depth - 1];
    for (const float size : std::span(fresh, found)) {
        while (top[-1] <= size && top[0] <= top[-2] && top[0] >= 0) {
            m_classes.halfCycles[static_cast<std::size_t>(static_cast<int>((top[0] + top[-1]) * perWidth))] +=
                2;
            top -= 2;
        }
        *++top = size;
    }
    m_depth = static_cast<std::size_t>(top + 1 - m_open.data());
}

RangeClasses SwingCounter::classes(ResidueRule rule) const {
    std::vector<double> residue(m_depth - guards);
    for (std::size_t index = 0; index < residue.size(); ++index) {
        residue[index] = (index % 2 == 0 ? 1.0 : -1.0) * m_open[guards + index];
    }
    RangeClasses all = m_classes;
    const double perWidth = 1 / all.width();
    for (const Cycle& cycle : residueCycles(residue, rule)) {
        all.halfCycles.at(static_cast<std::size_t>(cycle.range * perWidth)) += cycle.count < 1 ? 1 : 2;
    }
    return all;
}

} // namespace staylife
