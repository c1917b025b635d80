#pragma once

#include "core/project/tree/project.h"
#include "core/solvers/crack_growth/cracked_rod.h"

namespace staylife {

struct HumSetting {
    double windSpeed = 0;
    double logDecrement = 0;
    double damperCoefficient = 0; ///< Zero for none.
};

/// The stay of the Hovenring example in a steady wind, which drives the mode whose critical speed is nearest.
struct HummingStay {
    static constexpr double damperPlace = 900;

    explicit HummingStay(const HumSetting& setting);

    [[nodiscard]] double depthAt(double time) const;

    std::shared_ptr<const Project> project; ///< With that vibration, and a year of wind.
    std::size_t mode = 1;
    double frequency = 0;
    double amplitude = 0;
    double stressRange = 0;
    double minerLife = 0;
    double crackLife = 0;
    CrackedRod rod;
    std::vector<CrackState> growth;
};

} // namespace staylife
