#pragma once

#include <functional>
#include <optional>
#include <span>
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

/// The sizes that pass, from the least to the largest.
struct SizeWindow {
    double least = 0;
    double most = 0;
    bool whole = false;
    bool isOpen = false;  ///< Then `most` is only the largest size that was tried.
    double practical = 0; ///< No less is recommended, if the window allows it.

    /// In the middle on a logarithmic scale, but at most half as large again as the least size [ours].
    [[nodiscard]] double recommended() const;
};

/// Each run of sizes that pass in a finished search, by ascending size.
[[nodiscard]] std::vector<SizeWindow> passingWindows(const std::function<double(double size)>& lifeWith,
                                                     const DamperSizing& sizing, const SizeRange& range,
                                                     double requiredLife);

/// One size for several members.
struct DamperGroup {
    double size = 0;
    std::vector<std::size_t> members{};
};

/// The fewest sizes such that each member has one inside its window, by ascending size. Each keeps a factor
/// of 1.2 from the window's ends, or lies in the middle half of a narrow one [ours]. A member that needs no
/// damper is left out.
[[nodiscard]] std::vector<DamperGroup> groupDampers(std::span<const SizeWindow> windows);

} // namespace staylife
