#include "core/workflows/studies/schedule_dampers.h"

#include "core/base/unit_systems.h"
#include "core/model/dampers/damper_figures.h"

#include <fmt/format.h>

#include <algorithm>

namespace staylife {

std::string damperTypeName(std::size_t type) {
    return type < 26 ? std::string(1, static_cast<char>('A' + type)) : std::to_string(type + 1);
}

std::string damperTypeOf(const RowResult& result) {
    if (result.damperType) {
        return damperTypeName(*result.damperType);
    }
    return result.damperSizes ? "not needed" : "no size passes";
}

Markup damperSummary(const AssessedSchedule& study, const NumberField& size) {
    const auto rows = [](std::ptrdiff_t count) {
        return fmt::format("{} {}", count, count == 1 ? "row" : "rows");
    };
    std::vector<Markup> parts;
    parts.reserve(study.damperTypes.size() + 2);
    for (const DamperGroup& type : study.damperTypes) {
        parts.push_back(fmt::format("type {}, {}, for {}", damperTypeName(parts.size()),
                                    sizeInWords(size, type.size), rows(std::ssize(type.members))));
    }
    if (const auto count = std::ranges::count_if(
            study.ranking, [](const RowResult& one) { return one.damperSizes && !one.damperType; });
        count > 0) {
        parts.push_back("none for " + rows(count));
    }
    if (const auto count = std::ranges::count_if(
            study.ranking, [](const RowResult& one) { return one.isAssessed() && !one.damperSizes; });
        count > 0) {
        parts.push_back(
            fmt::format("no size passes in {}, so open those to see where to move the damper", rows(count)));
    }
    return fmt::format("Dampers required: {}.", fmt::join(parts, "; "));
}

Schedule withRequiredDampers(const AssessedSchedule& study, const NumberField& size) {
    Schedule schedule = study.schedule;
    const std::size_t column = schedule.columnOf(size.path()).value_or(schedule.columns.size());
    if (column == schedule.columns.size()) {
        schedule.addColumn(InputNames(*study.base).find(size.path()));
    }
    for (const RowResult& one : study.ranking) {
        if (one.damperType) {
            schedule.rows[one.row].cells[column] = formatExact(
                roundedTo(size.number().unit.fromCore(study.damperTypes[*one.damperType].size), 6));
        }
    }
    return schedule;
}

Table damperTable(const AssessedSchedule& study, const NumberField& size, UnitSystem system) {
    const Unit unit = shownUnit(size.number().unit, system);
    Table table{"The utilisation is with the entered damper; each type's size passes in all its rows",
                {{.heading = "Name", .use = ColumnUse::Name},
                 {.heading = "Governing", .use = ColumnUse::Wide},
                 {"Utilisation"},
                 {"Least size", unit},
                 {"Largest size", unit},
                 {"Type"},
                 {"Its size", unit}},
                {},
                3};
    table.rows.resize(study.ranking.size());
    for (const RowResult& one : study.ranking) {
        std::vector<Cell>& row = table.rows[one.row] = std::vector<Cell>(table.columns.size(), "–");
        row[0] = asMarkup(study.schedule.rows[one.row].name);
        if (one.damping) {
            row[1] = Markup(one.damping->name);
            row[2] = one.damping->utilisation;
            row[5] = damperTypeOf(one);
        }
        if (one.damperSizes) {
            row[3] = one.damperSizes->least;
            row[4] = one.damperSizes->most;
        }
        if (one.damperType) {
            row[6] = study.damperTypes[*one.damperType].size;
        }
    }
    return table;
}

} // namespace staylife
