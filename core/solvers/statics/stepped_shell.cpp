#include "core/solvers/statics/stepped_shell.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace staylife {
namespace {

double topOfCourse(const SteppedShell& shell, std::size_t index) {
    return index + 1 < shell.courses.size() ? shell.courses[index + 1].from : shell.height;
}

} // namespace

double SteppedShell::thicknessAt(double level) const {
    double thinnest = 0;
    for (std::size_t index = 0; index < courses.size(); ++index) {
        if (courses[index].from <= level && level <= topOfCourse(*this, index)) {
            thinnest = thinnest > 0 ? std::min(thinnest, courses[index].thickness) : courses[index].thickness;
        }
    }
    return thinnest;
}

double SteppedShell::areaOf(double thickness) const {
    return std::numbers::pi * (diameter - thickness) * thickness;
}

double SteppedShell::modulusOf(double thickness) const {
    return std::numbers::pi / 32 * (std::pow(diameter, 4) - std::pow(diameter - 2 * thickness, 4)) / diameter;
}

double SteppedShell::otherMass() const {
    double steel = 0;
    for (std::size_t index = 0; index < courses.size(); ++index) {
        const double length = topOfCourse(*this, index) - std::max(courses[index].from, 2 * height / 3);
        steel += steelDensity * areaOf(courses[index].thickness) * std::max(0.0, length);
    }
    return equivalentMass - steel / (height / 3);
}

double SteppedShell::massOf(const ShellCourse& course) const {
    return otherMass() + steelDensity * areaOf(course.thickness);
}

double SteppedShell::inertiaMoment(double level) const {
    const auto integral = [&](double top) {
        const double z = std::max(top, level);
        return (z / 4 - level / 3) * z * z * z / (height * height);
    };
    double moment = otherMass() * (integral(height) - integral(level));
    for (std::size_t index = 0; index < courses.size(); ++index) {
        moment += steelDensity * areaOf(courses[index].thickness) *
                  (integral(topOfCourse(*this, index)) - integral(courses[index].from));
    }
    return moment;
}

} // namespace staylife
