#pragma once

#include "core/readers/delimited/head_rows.h"
#include "core/workflows/studies/schedule.h"

namespace staylife {

/// A saved schedule has our own names as its headings. Any other there is an input that has gone.
enum class Wording : std::uint8_t { Own, Any };

/// The lines of a text that belong to a schedule, before any cell is given a meaning.
struct ScheduleTable {
    Wording wording = Wording::Any;
    Separator separator = Separator::Tab;
    Row headings{};
    std::vector<Row> rows{};
    Findings findings{};
    bool hasUnitRow = false; ///< Its first row holds units, and no value.

    /// Empty if that row gives none.
    [[nodiscard]] std::string unitUnder(std::size_t column) const;
    /// The filled cells under any such row.
    [[nodiscard]] std::vector<std::string> valuesOf(std::size_t column) const;
};

/// Refers to the text. Throws StudyFault.
[[nodiscard]] ScheduleTable scheduleTableOf(const TextBlock& text, const InputNames& names, Wording wording);

[[nodiscard]] bool isThread(std::string_view cell);
/// Whether it starts as a number, or is a thread.
[[nodiscard]] bool looksLikeValue(std::string_view cell);
[[noreturn]] void refuseAsWithoutInputs();

} // namespace staylife
