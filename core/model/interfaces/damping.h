#pragma once

#include "core/model/interfaces/bending.h"
#include "core/model/interfaces/damper.h"

#include <map>
#include <memory>

namespace staylife {

/// A friction damper sticks at the small amplitudes of vortex shedding, and slips at those of an instability.
enum class Swing : std::uint8_t { Small, Large };

/// The amplitude of a large swing over the diameter, unless the stability checks give another [ours].
inline constexpr double usualTolerableDiameters = 0.5;

/// The damping of a member without any damper.
struct OwnDamping {
    double decrement = 0;                     ///< Of each mode that was not measured.
    std::map<std::size_t, double> measured{}; ///< By the mode's index.
    std::string path{};                       ///< The input to which warnings lead.
};

/// The factors by which each of these may plausibly be larger or smaller.
struct DampingDoubt {
    double own = 1;
    double dampers = 1;
    double turbulence = 1;
};

struct FittedDamper {
    const Damper* damper = nullptr;
    double size = 0;
    std::optional<double> distance{}; ///< From the first end.
    std::size_t site = 0;             ///< Its index among those that have a distance.
};

/// The damping of each mode of a member: its own, and that of its dampers. Damped modes are solved when they
/// are first asked for, and shared between copies. It refers to the dampers, and one thread at a time may
/// use it.
class Damping {
public:
    Damping() = default;
    Damping(std::shared_ptr<const ModeSeries> modes, std::optional<OwnDamping> own, double largeAmplitude);

    [[nodiscard]] const std::optional<OwnDamping>& own() const { return m_own; }
    [[nodiscard]] std::span<const FittedDamper> dampers() const { return m_dampers; }
    [[nodiscard]] bool hasDamperAtAPlace() const { return m_sites != nullptr; }
    [[nodiscard]] bool dependsOnStroke() const;

    [[nodiscard]] const DampedMode& mode(std::size_t index, Swing swing = Swing::Small) const;
    [[nodiscard]] double ownDecrement(std::size_t index) const;
    /// With the dampers.
    [[nodiscard]] double decrement(std::size_t index, Swing swing = Swing::Small) const;
    /// Per unit of the mode's amplitude.
    [[nodiscard]] Bending bending(std::size_t index) const;

    /// Each of these gives a copy with one change.
    [[nodiscard]] Damping withOwn(OwnDamping own) const;
    [[nodiscard]] Damping withLargeAmplitude(double amplitude) const;
    [[nodiscard]] Damping withDampers(std::span<const Damper* const> dampers, double length) const;
    /// A load's own damper is no part of the member, so nothing is assessed where it sits.
    [[nodiscard]] Damping withWhatIf(const Damper& damper, double length) const;
    [[nodiscard]] Damping withSizeOf(std::size_t damper, double size) const;
    /// The first damper has this size, and the others of its type change in proportion.
    [[nodiscard]] Damping resized(double size) const;
    [[nodiscard]] Damping withFirstAt(double distance) const;
    /// Multiplies the decrements, and leaves the modes as they are.
    [[nodiscard]] Damping scaled(double ownFactor, double damperFactor) const;

private:
    using Solved = std::map<std::size_t, DampedMode>;
    using Strokes = std::array<double, mostDampers>;

    [[nodiscard]] DampedMode solve(std::size_t index, const Strokes& strokes) const;
    /// With each damper at the stroke that it then has.
    [[nodiscard]] DampedMode solveLargeSwing(std::size_t index) const;
    void placeDampers();
    void forgetModes() { m_solved = std::make_shared<std::array<Solved, 2>>(); }

    std::shared_ptr<const ModeSeries> m_modes;
    std::optional<OwnDamping> m_own;
    std::vector<FittedDamper> m_dampers;
    std::shared_ptr<const DamperSites> m_sites;
    std::shared_ptr<std::array<Solved, 2>> m_solved; ///< For each swing.
    double m_largeAmplitude = 0;
    bool m_isWhatIf = false;
    double m_ownFactor = 1;
    double m_damperFactor = 1;
};

/// Names a load's empty decrement if the member has none either.
void refuseIfUndamped(const NumberField& decrement, const Damping& ofMember, Problems& problems);

} // namespace staylife
