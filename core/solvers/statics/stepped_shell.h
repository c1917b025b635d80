#pragma once

#include <vector>

namespace staylife {

struct ShellCourse {
    double from = 0; ///< It reaches up to the next, or to the top.
    double thickness = 0;
};

/// A steel chimney of one outer diameter. Without courses, only its equivalent mass is known.
struct SteppedShell {
    static constexpr double steelDensity = 7850e-12;

    double height = 0;
    double diameter = 0;
    double equivalentMass = 0; ///< The mean of the upper third.
    std::vector<ShellCourse> courses{};

    /// At a step, the thinner of the two. Zero without courses.
    [[nodiscard]] double thicknessAt(double level) const;
    [[nodiscard]] double areaOf(double thickness) const;
    [[nodiscard]] double modulusOf(double thickness) const;
    /// Per length, of all but the shell's steel. It is taken as even over the height.
    [[nodiscard]] double otherMass() const;
    [[nodiscard]] double massOf(const ShellCourse& course) const;
    /// ∫ m·Φ·(z − level) dz above the level, with Φ = (z/h)². Times ω² and the amplitude it is the moment.
    [[nodiscard]] double inertiaMoment(double level) const;
};

} // namespace staylife
