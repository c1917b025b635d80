#pragma once

#include "core/workflows/studies/schedule_table.h"

namespace staylife {

/// Marks the column that names the rows, unless the user has chosen it or there is none.
void chooseNameColumn(const ScheduleTable& table, std::span<ScheduleColumn> columns);

} // namespace staylife
