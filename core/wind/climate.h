#pragma once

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

/// The wind at the member. It has a characteristic speed, sectors, or both.
struct Climate {
    /// The code's v_m: the mean speed of the 50-year storm, several times the climate's average.
    std::optional<double> characteristicSpeed{};
    std::vector<WindSector> sectors{}; ///< Of equal width. What their shares leave of 1 is calm.
    double axis = 0;                   ///< The compass direction of the member in plan.
};

/// The distribution of the wind's component across a member, which alone sheds vortices.
class CrossWind {
public:
    /// EN 1991-1-4 counts a year as this many seconds.
    static constexpr double codeYear = 3.2e7;

    CrossWind(const Climate& climate, double inclination);

    /// Without sectors the wind is always across the member, and follows the code's law: Weibull with
    /// k = 2 and v0 = 0.2·v_m.
    [[nodiscard]] bool followsCodeLaw() const { return m_followsCodeLaw; }
    [[nodiscard]] double density(double speed) const;
    [[nodiscard]] double exceedance(double speed) const;
    /// Modes above this critical speed are not excited: 1.25·v_m, or without v_m the speed that is
    /// exceeded for one hour in 50 years.
    [[nodiscard]] double reach() const { return m_reach; }

private:
    std::vector<WindSector> m_laws;
    bool m_followsCodeLaw;
    double m_reach = 0;
};

} // namespace staylife
