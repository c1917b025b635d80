#pragma once

#include "core/solvers/wind/measured_wind.h"

#include <memory>
#include <optional>
#include <vector>

namespace staylife {

/// The wind from one range of directions: its share of the time, and the Weibull law of its speed.
struct WindSector {
    double direction = 0; ///< Of its middle, in radians clockwise from north.
    double share = 0;
    double scale = 0;
    double shape = 2;
};

/// The wind at the member. It has a characteristic speed, sectors, measurements, or several of them.
struct Climate {
    /// The code's v_m: the mean speed of the 50-year storm, several times the climate's average.
    std::optional<double> characteristicSpeed{};
    std::vector<WindSector> sectors{}; ///< Of equal width. What their shares leave of 1 is calm.
    double axis = 0;                   ///< The compass direction of the member in plan.
    std::shared_ptr<const MeasuredWind> measured{};
    double measuredFactor = 1; ///< From the measured speeds to the member's height.
    double height = 0;         ///< Above the ground; zero if the speeds were given at the member.
    std::optional<double> terrainIntensity{}; ///< 1/ln(z/z₀), if the terrain is known.

    /// Otherwise it can only be replayed.
    [[nodiscard]] bool hasLaw() const { return characteristicSpeed || !sectors.empty(); }
};

/// The part of a wind at this angle in plan to a member that blows across it.
[[nodiscard]] double shareAcross(double inclination, double angleInPlan);

class Replay;

/// The distribution of the wind's component across a member, which alone sheds vortices.
class CrossWind {
public:
    /// EN 1991-1-4 counts a year as this many seconds.
    static constexpr double codeYear = 3.2e7;

    CrossWind(const Climate& climate, double inclination);
    /// The speeds of a dated period, instead of the climate's laws.
    explicit CrossWind(std::shared_ptr<const Replay> replay);

    /// Null unless it is one.
    [[nodiscard]] const Replay* replay() const { return m_replay.get(); }

    /// Without sectors the wind is always across the member, and follows the code's law: Weibull with
    /// k = 2 and v0 = 0.2·v_m.
    [[nodiscard]] bool followsCodeLaw() const { return m_followsCodeLaw; }
    [[nodiscard]] double density(double speed) const;
    [[nodiscard]] double exceedance(double speed) const;
    /// Modes above this critical speed are not excited: 1.25·v_m, or without v_m the speed that is
    /// exceeded for one hour in 50 years. In a replay, 1.25 times its highest speed.
    [[nodiscard]] double reach() const { return m_reach; }

private:
    std::vector<WindSector> m_laws;
    std::shared_ptr<const Replay> m_replay;
    bool m_followsCodeLaw = false;
    double m_reach = 0;
};

} // namespace staylife
