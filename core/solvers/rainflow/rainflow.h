#pragma once

#include "core/solvers/rainflow/cycle_tally.h"
#include "core/solvers/rainflow/four_point.h"
#include "core/solvers/rainflow/residue.h"

#include <memory>

namespace staylife {

/// What a record's samples come to, before any rule for the residue.
struct RainflowCount {
    CycleSums closedSums{};
    std::vector<CycleClass> closed{}; ///< Largest range first.
    bool isExact = true;              ///< Otherwise `closed` holds fine classes.
    std::vector<Cycle> matrix{};      ///< Of the closed cycles, as RangeMeanMatrix gives them.
    double matrixCell = 0;
    std::vector<double> residue{};

    /// Of the signal times a positive factor, without the matrix.
    [[nodiscard]] RainflowCount scaled(double factor) const;
};

struct CountedCycles {
    CycleSums sums{};
    std::vector<CycleClass> classes{}; ///< Largest range first.
    std::vector<Cycle> ofResidue{};
};

/// The closed cycles and those of the residue, as far as they pass the gate.
[[nodiscard]] CountedCycles countedCycles(const RainflowCount& count, ResidueRule rule, double gate);

/// Streaming rainflow counting without bins. A cycle that closes inside a piece of a signal closes in the
/// whole signal too, so pieces are counted independently, and only their residues in order.
class RainflowCounter {
public:
    struct Piece {
        CycleSums sums{};
        std::vector<double> residue{};
    };

    /// Closed cycles under the gate are left out.
    explicit RainflowCounter(double gate = 0);
    RainflowCounter(const RainflowCounter&) = delete;
    RainflowCounter(RainflowCounter&&) = delete;
    RainflowCounter& operator=(const RainflowCounter&) = delete;
    RainflowCounter& operator=(RainflowCounter&&) = delete;
    ~RainflowCounter();

    /// The next samples, which must be finite. Many are counted on all cores.
    void add(std::span<const double> samples);

    /// May run on several threads at once. Each piece must then be appended, in the signal's order.
    [[nodiscard]] Piece countPiece(std::span<const double> samples);
    void append(const Piece& piece);

    [[nodiscard]] std::size_t residueSize() const { return m_stack.residue().size(); }
    [[nodiscard]] RainflowCount result() const;

private:
    struct Workers;

    std::unique_ptr<Workers> m_workers;
    FourPointStack m_stack;
    CycleSums m_sums;
};

} // namespace staylife
