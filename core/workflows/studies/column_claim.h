#pragma once

#include "core/workflows/studies/heading_meaning.h"
#include "core/workflows/studies/schedule_table.h"

namespace staylife {

/// The input that a column's heading names, before it is held against the other columns that name the same.
struct ColumnClaim {
    ScheduleColumn column;
    Likeness likeness = Likeness::None;
    bool isBareWord = false; ///< It is one word of our form, which designers use for other things.

    [[nodiscard]] bool rivals(const ColumnClaim& other) const;
};

[[nodiscard]] ColumnClaim claimOf(const ScheduleTable& table, std::size_t column, const InputNames& names);

} // namespace staylife
