#pragma once

#include "core/project/assessment/unchecked_places.h"

namespace staylife {

/// A load that decides the verdict, with its cycles under the member's damping as it is.
struct DecidingLoad {
    const Load* load = nullptr;
    const LoadCycles* cycles = nullptr;
};

/// What a design must meet. It refers to the member, the checks and the loads.
struct DesignBrief {
    const MemberProperties* member = nullptr;
    std::span<const Mechanism> mechanisms{};
    std::vector<DecidingLoad> loads{};
    std::span<const UncheckedPlace> places{}; ///< With and without a detail.
    double requiredLife = 0;
    std::stop_token stop{};
};

/// The damping of each mode that does damage, at which the shortest life is just the required one.
struct FatigueDemand {
    DampingCheck check{};
    std::string place{};
    std::vector<Point> decrements{}; ///< Against the mode's number.
};

struct SizeSearch {
    DamperSizing byStability{};         ///< Its "lives" are the reciprocals of the utilisation.
    DamperSizing byFatigue{};           ///< Among the stable sizes.
    std::optional<SizeWindow> window{}; ///< The widest, if there are several.
    double least = infinity;            ///< Of all that pass.
};

struct Relocation {
    double distance = 0; ///< From the end from which the damper is measured.
    SizeWindow window{};
};

/// Tries the project with other damping than it has. Throws Stopped.
class DampingSearch {
public:
    explicit DampingSearch(DesignBrief brief);

    [[nodiscard]] const DesignBrief& brief() const { return m_brief; }
    /// Whether a checked load depends on the member's damping.
    [[nodiscard]] bool hasFatigue() const { return m_hasFatigue; }

    /// Of those loads, by themselves and with any others that act together with them.
    [[nodiscard]] Governing fatigue(const Damping& damping, double turbulenceFactor = 1) const {
        return outcome(damping, turbulenceFactor).governing;
    }
    /// Of the mechanisms that damping can cure, the one with the highest utilisation.
    [[nodiscard]] DampingCheck stability(const Damping& damping) const;

    /// By one factor on the damping of all modes, so the utilisation is 1 where the life is the required one.
    [[nodiscard]] FatigueDemand fatigueDemand() const;
    [[nodiscard]] LifeBand lifeBand() const;
    /// Of the first damper, which the others of its type follow.
    [[nodiscard]] SizeSearch sizes(const Damping& damping) const;
    /// The nearest of a few other positions of the first damper at which some size passes.
    [[nodiscard]] std::optional<Relocation> relocation() const;

private:
    struct Outcome {
        Governing governing{};
        std::vector<double> decrements{}; ///< Of each mode under the governing load.
    };

    [[nodiscard]] Outcome outcome(const Damping& damping, double turbulenceFactor) const;
    [[nodiscard]] SizeRange rangeOf(const Damping& damping) const;
    [[nodiscard]] bool isFree(double distance) const;

    DesignBrief m_brief;
    bool m_hasFatigue;
};

} // namespace staylife
