#pragma once

#include "core/readers/delimited/head_rows.h"
#include "core/workflows/studies/schedule.h"

namespace staylife {

/// The lines of a text that belong to a schedule, before any cell is given a meaning.
struct ScheduleTable {
    Separator separator = Separator::Tab;
    Row headings{};
    std::vector<Row> rows{};
    Findings findings{};
};

/// Refers to the text. Throws StudyFault.
[[nodiscard]] ScheduleTable scheduleTableOf(const TextBlock& text, const InputNames& names);

[[nodiscard]] bool isThread(std::string_view cell);

} // namespace staylife
