#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace staylife {

struct SizeRange {
    double least = 0;
    double most = 0;
    bool whole = false; ///< Dampers are counted, not scaled.
};

struct SizedLife {
    double size = 0;
    double life = 0;
};

struct DamperSizing {
    std::vector<SizedLife> curve{};   ///< By ascending size.
    std::optional<SizedLife> least{}; ///< That reaches the required life; of size 0 if none is needed.
    SizedLife best{};
};

/// Too strong a damper locks and stops damping, so the life does not grow steadily with the size. The
/// whole range is scanned, the best place is searched closely if no size passes, and the first size that
/// passes is narrowed down to three digits.
[[nodiscard]] DamperSizing sizeDamper(const std::function<double(double size)>& lifeWith,
                                      const SizeRange& range, double requiredLife);

} // namespace staylife
