#pragma once

#include "core/readers/delimited/head_rows.h"
#include "core/workflows/studies/study_input.h"

namespace staylife {

/// What a column of a schedule holds, by its heading.
struct ScheduleColumn {
    enum class Use : std::uint8_t { Names, Input, Remarks };

    Use use = Use::Remarks;
    std::string heading{};
    StudyInput input{};
    std::string unit{}; ///< As the heading or the row under it spells it.

    /// What is entered for a cell: a number in the input's own unit, or an option's key. Throws StudyFault.
    [[nodiscard]] std::string entryFor(const std::string& cell, const Project& project,
                                       NumberStyle style) const;
};

[[nodiscard]] bool headsNames(std::string_view heading);
/// Whether this is the name of an input, with or without a unit.
[[nodiscard]] bool namesInput(const InputNames& names, std::string_view heading);

/// `holdsNames` tells whether it may hold the rows' names under any heading. Throws StudyFault.
[[nodiscard]] ScheduleColumn scheduleColumn(const InputNames& names, const std::string& heading,
                                            bool holdsNames);

/// In UTF-8, on one line, and with its doubled quotes as one.
[[nodiscard]] std::string cellText(const Row& row, std::size_t column);

} // namespace staylife
