#include "core/solvers/rainflow/cycle_tally.h"

#include <bit>
#include <ranges>

namespace staylife {

inline CycleClass& CycleTally::classOf(double range) {
    constexpr unsigned mantissaBits = 52;
    const auto bits = std::bit_cast<std::uint64_t>(range);
    std::unique_ptr<Octave>& octave = m_octaves[bits >> mantissaBits];
    if (!octave) [[unlikely]] {
        octave = std::make_unique<Octave>();
    }
    return (*octave)[(bits >> (mantissaBits - classBits)) % octave->size()];
}

CycleSums CycleTally::add(std::span<const double> closed) {
    CycleSums sums;
    const double gate = m_gate;
    for (std::size_t index = 0; index < closed.size() && isExact(); index += 2) {
        if (const double range = std::abs(closed[index] - closed[index + 1]); passesGate(range, gate)) {
            m_exact.push_back(range);
        }
    }
    for (std::size_t index = 0; index < closed.size(); index += 2) {
        const Cycle cycle{std::abs(closed[index] - closed[index + 1]),
                          (closed[index] + closed[index + 1]) / 2};
        if (passesGate(cycle.range, gate)) {
            sums.add(cycle.range);
            CycleClass& fine = classOf(cycle.range);
            fine = {std::max(fine.range, cycle.range), fine.cycles + 1};
            m_matrix.add(cycle);
        }
    }
    return sums;
}

void CycleTally::add(const CycleTally& other) {
    m_exact.insert(m_exact.end(), other.m_exact.begin(), other.m_exact.end());
    m_matrix.add(other.m_matrix);
    for (const std::unique_ptr<Octave>& octave : other.m_octaves) {
        for (const CycleClass& one :
             octave ? std::span<const CycleClass>(*octave) : std::span<const CycleClass>()) {
            if (one.cycles > 0) {
                CycleClass& fine = classOf(one.range);
                fine = {std::max(fine.range, one.range), fine.cycles + one.cycles};
            }
        }
    }
}

std::vector<CycleClass> CycleTally::classes() const {
    std::vector<CycleClass> classes;
    if (isExact()) {
        for (const double range : m_exact) {
            classes.push_back({range, 1});
        }
        return mergedClasses(std::move(classes));
    }
    for (const std::unique_ptr<Octave>& octave : m_octaves | std::views::reverse) {
        for (std::size_t index = octave ? octave->size() : 0; index-- > 0;) {
            const CycleClass& one = (*octave)[index];
            // Ranges under a millionth of the largest share one class.
            if (!classes.empty() && classes.back().range < 1e-6 * classes.front().range) {
                classes.back().cycles += one.cycles;
            } else if (one.cycles > 0) {
                classes.push_back(one);
            }
        }
    }
    return classes;
}

std::vector<CycleClass> mergedClasses(std::vector<CycleClass> classes) {
    std::ranges::sort(classes, std::greater<>(), &CycleClass::range);
    std::vector<CycleClass> merged;
    for (const CycleClass& one : classes) {
        if (merged.empty() || one.range < merged.back().range * (1 - 1e-12)) {
            merged.push_back({one.range, 0});
        }
        merged.back().cycles += one.cycles;
    }
    return merged;
}

} // namespace staylife
