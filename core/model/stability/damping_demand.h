#pragma once

#include "core/model/interfaces/damping.h"

namespace staylife {

/// What one mechanism asks of one mode.
struct ModeDemand {
    std::size_t index = 0;
    std::optional<Term> decrement{};  ///< Nothing if no damping is known to be enough.
    std::optional<Term> separation{}; ///< From a resonance, as a share. Enough of it needs no damping.
};

/// An instability, with all that it asks of the member, whatever damping that has.
struct Mechanism {
    std::string_view key{};
    std::string_view name{};
    Citation citation{};
    Markup rule{};
    std::vector<ModeDemand> modes{};
    double leastSeparation = 0;
};

inline constexpr std::string_view fatigueKey = "fatigue";

/// The damping that a mechanism or fatigue requires, against what is there, in the mode that governs.
struct DampingCheck {
    std::string_view key{};
    std::string_view name{};
    Citation citation{};
    std::size_t mode = 0; ///< Its number; zero if no mode is concerned.
    double required = 0;  ///< Both are logarithmic decrements.
    double available = 0;
    double utilisation = 0;
    std::optional<double> separation{}; ///< If the distance from a resonance decides, and not the damping.
    double leastSeparation = 0;

    [[nodiscard]] bool passes() const { return utilisation <= 1; }
    /// One sentence, without its full stop.
    [[nodiscard]] Markup inWords() const;
};

[[nodiscard]] DampingCheck checkOf(const Mechanism& mechanism, const ModeDemand& demand,
                                   const Damping& damping);
/// Null if the mechanism concerns no mode.
[[nodiscard]] const ModeDemand* governingDemand(const Mechanism& mechanism, const Damping& damping);
[[nodiscard]] DampingCheck checkOf(const Mechanism& mechanism, const Damping& damping);

/// Works the governing mode line by line, and lists all modes.
void recordMechanism(const Mechanism& mechanism, const Damping& damping, const ModeSeries& modes,
                     CalcSheet& sheet);

} // namespace staylife
