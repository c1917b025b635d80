#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/fields/table_field.h"
#include "core/solvers/statics/stepped_shell.h"

namespace staylife {

/// The courses of a chimney's shell.
class ShellInputs {
public:
    explicit ShellInputs(Item* owner);

    [[nodiscard]] std::vector<ShellCourse> courses() const;
    void validate(const SteppedShell& shell, const Field& mass, Problems& problems) const;

private:
    TableField m_courses;
};

/// The mass of each course, and the moment and stress over the height.
void recordCourses(const SteppedShell& shell, double frequency, CalcSheet& sheet);

} // namespace staylife
