#include "core/workflows/studies/name_column.h"

#include "core/base/text.h"
#include "core/workflows/studies/heading_meaning.h"

#include <algorithm>
#include <set>

namespace staylife {
namespace {

bool holdsWords(const std::vector<std::string>& cells) {
    return 2 * std::ranges::count_if(cells, looksLikeValue) < std::ssize(cells);
}

bool holdsDistinctWords(const ScheduleTable& table, const ScheduleColumn& column) {
    const std::vector<std::string> cells = table.valuesOf(column.number - 1);
    return holdsWords(cells) && std::set(cells.begin(), cells.end()).size() == cells.size();
}

/// Beside a running number, the designer's own marks make the better names.
ScheduleColumn* headedAsNames(const ScheduleTable& table, const std::vector<ScheduleColumn*>& free) {
    std::vector<ScheduleColumn*> headed;
    std::ranges::copy_if(free, std::back_inserter(headed), [&](const ScheduleColumn* one) {
        return headsNames(one->heading) || (table.wording == Wording::Any && meansNames(one->heading));
    });
    const auto ofMarks = std::ranges::find_if(
        headed, [&](const ScheduleColumn* one) { return holdsDistinctWords(table, *one); });
    if (ofMarks != headed.end() &&
        !std::ranges::all_of(headed, [](const ScheduleColumn* one) { return headsNames(one->heading); })) {
        return *ofMarks;
    }
    return headed.empty() ? nullptr : headed.front();
}

/// The first column if it has no heading or holds words, and else any with words that differ.
ScheduleColumn* filledAsNames(const ScheduleTable& table, const std::vector<ScheduleColumn*>& free,
                              std::size_t firstNumber) {
    for (ScheduleColumn* one : free) {
        if (headsRemarks(one->heading) || one->heading.find('[') != std::string::npos) {
            continue;
        }
        const bool isFirst = one->number == firstNumber;
        if (table.wording == Wording::Own
                ? isFirst && (one->heading.empty() || holdsWords(table.valuesOf(one->number - 1)))
                : (isFirst && one->heading.empty()) || holdsDistinctWords(table, *one)) {
            return one;
        }
    }
    return nullptr;
}

} // namespace

void chooseNameColumn(const ScheduleTable& table, std::span<ScheduleColumn> columns) {
    using enum ScheduleColumn::Use;
    if (std::ranges::count(columns, Names, &ScheduleColumn::use) > 0) {
        return;
    }
    std::vector<ScheduleColumn*> free;
    std::size_t firstNumber = 0;
    for (ScheduleColumn& column : columns) {
        firstNumber = firstNumber == 0 ? column.number : firstNumber;
        if (column.number > 0 && column.use != Input && column.ground != ScheduleColumn::Ground::Choice) {
            free.push_back(&column);
        }
    }
    ScheduleColumn* headed = headedAsNames(table, free);
    ScheduleColumn* found = headed != nullptr ? headed : filledAsNames(table, free, firstNumber);
    if (found == nullptr) {
        return;
    }
    const std::vector<std::string> cells = table.valuesOf(found->number - 1);
    if (foldedCase(found->heading) == "rod" &&
        2 * std::ranges::count_if(cells, isThread) > std::ssize(cells)) {
        found->use = InDoubt;
        found->reason = inQuotes(found->heading) + " may hold names or threads; call it Name or Thread";
        return;
    }
    using enum ScheduleColumn::Ground;
    const ScheduleColumn::Ground ofDesigner = headed != nullptr ? Synonym : Guess;
    *found = {.use = Names,
              .heading = found->heading,
              .ground = found->heading.empty() || headsNames(found->heading) ? OwnName : ofDesigner,
              .number = found->number,
              .firstCells = found->firstCells};
}

} // namespace staylife
