#pragma once

#include "core/solvers/identification/mode_ladder.h"

#include <vector>

namespace staylife {

struct PeakToNumber {
    double frequency = 0;
    double deviation = 0; ///< Relative, with the doubt about the model.
    double prominence = 0;
    std::optional<int> given{}; ///< By the user: its mode, or 0 for none of the member's.
};

struct Numbering {
    std::vector<int> modes{}; ///< For each peak; 0 if it is not the member's.
    LadderFit fit{};
    /// The logarithm of how much likelier the peaks are so than if none belonged to the member.
    double evidence = 0;

    [[nodiscard]] std::size_t count() const;
};

/// Every numbering that is worth a thought, the likeliest first. A numbering gains
/// by each peak that it explains, and loses by each mode that it needs to be missing and by an unusual
/// stress. The peaks ascend.
[[nodiscard]] std::vector<Numbering> numberingsOf(std::span<const PeakToNumber> peaks,
                                                  const ModeLadder& ladder);

[[nodiscard]] std::vector<Rung> rungsOf(std::span<const PeakToNumber> peaks, std::span<const int> modes);

} // namespace staylife
