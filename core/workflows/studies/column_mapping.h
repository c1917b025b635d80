#pragma once

#include "core/workflows/studies/schedule_table.h"

namespace staylife {

/// What each column holds, by the user's choice, else by our own name for an input, else by a designer's
/// word for it. A column that is empty throughout has the number 0. Throws StudyFault for a choice that names
/// no column or no input.
[[nodiscard]] std::vector<ScheduleColumn> mapColumns(const ScheduleTable& table, const Project& project,
                                                     const InputNames& names,
                                                     std::span<const ColumnChoice> choices);

} // namespace staylife
