#pragma once

#include "core/solvers/wind/climate.h"

#include <span>

namespace staylife {

/// A dated period of measured wind, as the speed across one member. Each mean holds until the next, but for
/// at most the usual interval, and is spread evenly over the speeds that are rounded to it.
class Replay {
public:
    struct Spell {
        double start = 0;
        double duration = 0;
        double lowSpeed = 0;
        double highSpeed = 0;

        [[nodiscard]] double timeBetween(double low, double high) const;
    };

    /// The climate must have dated measurements.
    Replay(const Climate& climate, double inclination, double from, double to);

    /// In the order of their start. A mean without a direction is several, for directions all round.
    [[nodiscard]] std::span<const Spell> spells() const { return m_spells; }
    [[nodiscard]] double from() const { return m_from; }
    [[nodiscard]] double to() const { return m_to; }
    /// The time for which there are measurements, calms included.
    [[nodiscard]] double coveredTime() const { return m_covered; }
    [[nodiscard]] double highestSpeed() const { return m_highest; }
    [[nodiscard]] double shareBetween(double low, double high) const;

private:
    std::vector<Spell> m_spells;
    double m_from;
    double m_to;
    double m_covered = 0;
    double m_highest = 0;
};

} // namespace staylife
