#include "core/model/members/shell_inputs.h"

namespace staylife {

ShellInputs::ShellInputs(Item* owner)
    : m_courses{owner,
                {.key = "shell",
                 .label = "Shell",
                 .symbol = "z, s",
                 .help = "Each thickness applies from its height up to the next row. It gives the mass "
                         "distribution and the shell's section, but does not change the frequency."},
                {{"from_m", "From height", "z", units::m, {0, 1000}},
                 {"thickness_mm", "Thickness", "s", units::mm, {0.5, 200}, 10}}} {}

std::vector<ShellCourse> ShellInputs::courses() const {
    std::vector<ShellCourse> all;
    all.reserve(m_courses.rowCount());
    for (std::size_t row = 0; row < m_courses.rowCount(); ++row) {
        all.push_back({m_courses.value(row, 0), m_courses.value(row, 1)});
    }
    return all;
}

void ShellInputs::validate(const SteppedShell& shell, const Field& mass, Problems& problems) const {
    constexpr std::size_t mostCourses = 100;
    if (shell.courses.size() > mostCourses) {
        m_courses.refuse(problems, "has {} rows, but the limit is {}", shell.courses.size(), mostCourses);
        return;
    }
    const std::size_t before = problems.size();
    for (std::size_t row = 0; row < shell.courses.size(); ++row) {
        const ShellCourse& course = shell.courses[row];
        const auto refuse = [&](std::size_t column, const char* rule) {
            problems.push_back(
                m_courses.cellProblem(row, column, formatExact(m_courses.typed(row, column)), rule));
        };
        if (row == 0 && course.from != 0) {
            refuse(0, "must be 0, as the first row starts at the base");
        } else if (row > 0 && (course.from <= shell.courses[row - 1].from || course.from >= shell.height)) {
            refuse(0, "must lie above the row before, and below the top");
        } else if (2 * course.thickness >= shell.diameter) {
            refuse(1, "must be less than the chimney's radius");
        }
    }
    if (problems.size() == before && shell.otherMass() < 0) {
        mass.refuse(problems, "must be at least the " +
                                  plainQuantity(shell.equivalentMass - shell.otherMass(), units::kgPerM, 5) +
                                  " that the shell's steel alone has in the upper third");
    }
}

void recordCourses(const SteppedShell& shell, double frequency, CalcSheet& sheet) {
    const double acceleration = std::pow(2 * pi * frequency, 2);
    sheet.summarise({"Mass in addition to the shell (7850 kg/m³), uniform over the height", "m_{0}",
                     units::kgPerM, asAssumed},
                    "m_{e} − steel of the upper third", units::kgPerM.fromCore(shell.otherMass()));
    Table table{"Shell courses; moment and stress are at the foot of each, per unit tip amplitude",
                {{"From z", units::m},
                 {"s", units::mm},
                 {"m", units::kgPerM},
                 {"W", units::mm3},
                 {"M", units::kNmPerMm},
                 {"σ", units::MPaPerMm}}};
    Series moments{.role = SeriesRole::Main};
    Series stresses = moments;
    for (std::size_t index = 0; index < shell.courses.size(); ++index) {
        const ShellCourse& course = shell.courses[index];
        const double modulus = shell.modulusOf(course.thickness);
        const double atFoot = acceleration * shell.inertiaMoment(course.from);
        table.rows.push_back(
            {course.from, course.thickness, shell.massOf(course), modulus, atFoot, atFoot / modulus});
        const double top = index + 1 < shell.courses.size() ? shell.courses[index + 1].from : shell.height;
        for (int step = 0; step <= 16; ++step) {
            const double level = std::lerp(course.from, top, step / 16.0);
            moments.points.push_back({level, acceleration * shell.inertiaMoment(level)});
            stresses.points.push_back({level, moments.points.back().y / modulus});
        }
    }
    sheet.entries.emplace_back(std::move(table));
    sheet.summarise({"Base moment of the inertia load, per unit tip amplitude",
                     "M_{j}",
                     {"Nmm/mm"},
                     {Reference::En1991Wind, "Annex E"}},
                    "(2πf)² · ∫ m · (z/h)² · z dz", acceleration * shell.inertiaMoment(0));
    sheet.charts.push_back({"Inertia moment over the height",
                            {"Height", units::m},
                            {"Per unit tip amplitude", units::kNmPerMm},
                            {moments}});
    sheet.charts.push_back({"Shell stress over the height",
                            {"Height", units::m},
                            {"Per unit tip amplitude", units::MPaPerMm},
                            {stresses}});
}

} // namespace staylife
