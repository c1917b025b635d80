#include "core/workflows/studies/column_notes.h"

#include "core/base/text.h"
#include "core/fields/path.h"
#include "core/workflows/studies/stay_inputs.h"

#include <fmt/format.h>

namespace staylife {
namespace {

std::string titleOf(const ScheduleColumn& column) {
    return column.heading.empty() ? std::to_string(column.number) : inQuotes(column.heading);
}

void noteInput(const Project& project, const ScheduleColumn& column, Schedule& schedule) {
    using enum ScheduleColumn::Ground;
    const ParsedNumber ratio = headingRatio(column.unit, column.input.number.unit);
    const bool isOwnTable = std::ranges::all_of(schedule.headings, [](const ScheduleColumn& one) {
        return one.use != ScheduleColumn::Use::Input || one.ground == OwnName;
    });
    if (isOwnTable && ratio.value.value_or(1) == 1) {
        return;
    }
    std::string unit = column.unit.empty() ? "" : ", in " + excerpt(column.unit);
    if (ratio.value.value_or(1) != 1) {
        unit += fmt::format(" of {} each",
                            plainText(formatQuantity(column.input.number.unit.toCore(ratio.value.value_or(1)),
                                                     column.input.number.unit, 6)));
    }
    schedule.notes.push_back(fmt::format("The column {} is taken as {}{}{}.", titleOf(column),
                                         column.input.placesIn(project), unit,
                                         column.ground == Guess ? "; that is a guess, so check it" : ""));
    if (column.ground == Guess) {
        schedule.findings.add("column_guessed", schedule.notes.back());
    }
}

} // namespace

void noteColumns(const Project& project, Schedule& schedule) {
    using enum ScheduleColumn::Use;
    const auto noteAndFind = [&](std::string_view id, const std::string& text) {
        schedule.notes.push_back(text);
        schedule.findings.add(id, text);
    };
    std::vector<std::string> unused;
    for (const ScheduleColumn& column : schedule.headings) {
        if (column.use == Input) {
            noteInput(project, column, schedule);
        } else if (column.use == Names && column.ground == ScheduleColumn::Ground::Guess) {
            noteAndFind("names_column",
                        titleOf(column) + " is not an input, and is taken as the rows' names.");
        } else if (column.use == Names && column.ground != ScheduleColumn::Ground::OwnName) {
            schedule.notes.push_back(fmt::format("The column {} names the rows.", titleOf(column)));
        } else if (column.use == LeftOut && column.reason.empty()) {
            unused.push_back(titleOf(column));
        } else if (column.use == LeftOut) {
            noteAndFind("column_left_out",
                        fmt::format("The column {} is left out, as {}.", titleOf(column), column.reason));
        }
    }
    if (!unused.empty()) {
        noteAndFind("column_left_out",
                    unused.size() == 1
                        ? fmt::format("The column {} is left out.", unused.front())
                        : fmt::format("The columns {} are left out.", fmt::join(unused, ", ")));
    }
}

bool isNoteOn(std::string_view note, std::string_view places) {
    return std::ranges::any_of(std::array{',', ';', '.'}, [&](char end) {
        return note.find(fmt::format(" is taken as {}{}", places, end)) != std::string_view::npos;
    });
}

Markup sharedInputsInWords(const Project& project, const Schedule& schedule) {
    std::vector<Markup> parts;
    for (const StudyInput& input : sharedInputs(project, schedule.columns)) {
        const Field& field = fieldAt(project, input.paths.front());
        if (input.kind == FieldKind::Choice) {
            parts.push_back(fmt::format("{}: {}", input.label, field.as<ChoiceField>().chosenLabel()));
        } else if (const std::optional<double> value = field.as<NumberField>().optional()) {
            parts.push_back(fmt::format("{}: {}", input.label, formatQuantity(*value, input.number.unit)));
        }
    }
    return fmt::format("{}", fmt::join(parts, "; "));
}

} // namespace staylife
