#pragma once

#include "core/solvers/rainflow/range_mean_matrix.h"
#include "core/solvers/sn/spectrum.h"

#include <array>
#include <memory>
#include <span>

namespace staylife {

/// Keeps any number of closed cycles in bounded memory: each by itself up to a limit, and beyond it in
/// classes under 0.2 % wide, each of which takes the largest range that fell into it.
class CycleTally {
public:
    static constexpr std::size_t mostExactCycles = 50000;

    explicit CycleTally(double gate = 0) : m_gate(gate) {}

    /// Takes the two ends of each cycle, and returns the sums of those that pass the gate.
    CycleSums add(std::span<const double> closed);
    void add(const CycleTally& other);

    [[nodiscard]] bool isExact() const { return m_exact.size() <= mostExactCycles; }
    [[nodiscard]] std::vector<CycleClass> classes() const;
    [[nodiscard]] const RangeMeanMatrix& matrix() const { return m_matrix; }

private:
    /// A range's exponent picks the octave, and the first bits of its mantissa the class.
    static constexpr unsigned classBits = 9;
    using Octave = std::array<CycleClass, std::size_t{1} << classBits>;

    CycleClass& classOf(double range);

    double m_gate;
    std::vector<double> m_exact;
    std::vector<std::unique_ptr<Octave>> m_octaves = std::vector<std::unique_ptr<Octave>>(2048);
    RangeMeanMatrix m_matrix;
};

/// Largest range first. Ranges that agree to twelve digits are one, since they differ by rounding alone.
[[nodiscard]] std::vector<CycleClass> mergedClasses(std::vector<CycleClass> classes);

} // namespace staylife
