#pragma once

#include "core/solvers/rainflow/cycle.h"

#include <cstdint>
#include <span>
#include <vector>

namespace staylife {

/// What becomes of the turning points that close no cycle.
enum class ResidueRule : std::uint8_t {
    HalfCycles,     ///< Each of their ranges is half a cycle, as in ASTM E1049.
    Repeated,       ///< The record follows itself, so they all close.
    Ignored,        ///< None counts.
    ClormannSeeger, ///< Only loops that a material closes when it is loaded from zero.
    Reservoir,      ///< They are drained as a reservoir, which counts as Repeated does.
};

[[nodiscard]] std::vector<Cycle> residueCycles(std::span<const double> residue, ResidueRule rule);

/// The reservoir method (ECCS manual, section 1.1.4). The history is cut at its highest peak and the first
/// part put last. Filled with water, it is drained from the lowest valley up, and the fall of the level at
/// each valley is one cycle.
[[nodiscard]] std::vector<Cycle> reservoirCycles(std::span<const double> history);

} // namespace staylife
