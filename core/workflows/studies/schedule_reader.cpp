#include "core/workflows/studies/schedule_text.h"

#include "core/base/text.h"
#include "core/base/unit_systems.h"
#include "core/readers/containers/table_file.h"
#include "core/readers/delimited/column_units.h"
#include "core/workflows/studies/column_mapping.h"
#include "core/workflows/studies/column_notes.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace staylife {
namespace {

/// A sum or a sentence; but "End stay" is a name.
bool isRemarkUnder(const Row& row) {
    return !row.text.starts_with('"') && isFooter(row) &&
           (row.filledCount() == 1 ||
            std::ranges::count(split("total,total:,sum,summe,totaal", ','), asciiLower(row.cell(0))) > 0);
}

class ScheduleReader {
public:
    ScheduleReader(const Project& project, const TextBlock& text, NumberStyle style, Wording wording,
                   std::span<const ColumnChoice> choices)
        : m_project(&project), m_names(project), m_table(scheduleTableOf(text, m_names, wording)),
          m_style(style), m_columns(mapColumns(m_table, project, m_names, choices)),
          m_schedule{.findings = m_table.findings} {
        m_style.units = m_style.units.value_or(UnitSystem::Metric);
    }

    [[nodiscard]] std::vector<ScheduleColumn> filledColumns() const {
        std::vector<ScheduleColumn> filled = m_columns;
        std::erase_if(filled, [](const ScheduleColumn& one) { return one.number == 0; });
        for (ScheduleColumn& one : filled) {
            one.unit = isNoUnit(one.unit) ? m_table.unitUnder(one.number - 1) : one.unit;
        }
        return filled;
    }

    Schedule read() {
        takeColumns();
        readUnits();
        findDecimalMark();
        if (m_table.rows.size() > 1 && isRemarkUnder(m_table.rows.back())) {
            m_schedule.findings.add("remark_line", "Line {} is taken as a remark under the table.",
                                    m_table.rows.back().line);
            m_table.rows.pop_back();
        }
        if (m_table.rows.empty()) {
            throw StudyFault("there is no row under the headings of line {}", m_table.headings.line);
        }
        std::ranges::for_each(m_table.rows, [this](const Row& row) { readRow(row); });
        m_schedule.headings = filledColumns();
        noteColumns(*m_project, m_schedule);
        // Those of a saved schedule would be in lines that the user never saw.
        if (m_table.wording == Wording::Any) {
            noteEmptyCells();
        }
        return std::move(m_schedule);
    }

private:
    void takeColumns() {
        for (const ScheduleColumn& column : m_columns) {
            if (column.use == ScheduleColumn::Use::InDoubt) {
                throw ColumnInDoubt(fmt::format("line {}, column {}: {}", m_table.headings.line,
                                                column.number, column.reason),
                                    column.number);
            }
            if (column.use == ScheduleColumn::Use::Input) {
                m_schedule.columns.push_back(column.input);
            }
        }
        if (m_schedule.columns.empty()) {
            refuseAsWithoutInputs();
        }
    }

    /// The first row gives units if some number's cell is one, and none holds anything else.
    [[nodiscard]] bool startsWithUnits() const {
        bool hasUnit = false;
        for (std::size_t column = 0; column < m_columns.size() && !m_table.rows.empty(); ++column) {
            const ScheduleColumn& one = m_columns[column];
            const std::string cell(withoutBrackets(cellText(m_table.rows.front(), column)));
            if (one.use == ScheduleColumn::Use::Input && !isNoUnit(cell)) {
                const bool isOverridden =
                    m_table.hasUnitRow && one.ground == ScheduleColumn::Ground::Choice && !one.unit.empty();
                if (!headingRatio(cell, one.input.number.unit).value && !isOverridden) {
                    return false;
                }
                hasUnit = true;
            }
        }
        return hasUnit;
    }

    void takeUnit(ScheduleColumn& column, const std::string& unit) const {
        if (isNoUnit(unit) || (column.ground == ScheduleColumn::Ground::Choice && !column.unit.empty())) {
            return;
        }
        const Unit& own = column.input.number.unit;
        const std::string ofHeading =
            column.unit.empty() && column.input.wasNamedByKey ? std::string(own.symbol) : column.unit;
        if (!ofHeading.empty() && headingRatio(ofHeading, own).value != headingRatio(unit, own).value) {
            throw StudyFault("line {}: {} is not the unit of its heading, {}", m_table.rows.front().line,
                             inQuotes(unit), inQuotes(column.heading));
        }
        column.unit = unit;
    }

    /// A spreadsheet also leaves empty what is merged, or was never calculated.
    void noteEmptyCells() {
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            const auto isEmpty = [column](const Row& row) { return row.cell(column).empty(); };
            if (const auto first = std::ranges::find_if(m_table.rows, isEmpty);
                first != m_table.rows.end() && m_columns[column].use == ScheduleColumn::Use::Input) {
                const auto more = std::ranges::count_if(m_table.rows, isEmpty) - 1;
                m_schedule.findings.add("empty_cell",
                                        "{} is empty in line {}{}, so the project's value holds there.",
                                        inQuotes(m_columns[column].heading), first->line,
                                        more == 0 ? "" : fmt::format(" and {} more", more));
            }
        }
    }

    void readUnits() {
        const bool hasUnitRow = startsWithUnits();
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            ScheduleColumn& one = m_columns[column];
            if (one.use != ScheduleColumn::Use::Input || isNoUnit(one.unit)) {
                one.unit.clear();
            }
            if (hasUnitRow && one.use == ScheduleColumn::Use::Input) {
                takeUnit(one, std::string(withoutBrackets(cellText(m_table.rows.front(), column))));
            }
            const Unit& own = one.input.number.unit;
            if (const ParsedNumber ratio = headingRatio(one.unit, own); !one.unit.empty() && !ratio.value) {
                throw StudyFault("line {}: {} does not fit {}, which {}", m_table.headings.line,
                                 inQuotes(one.unit), inQuotes(one.input.label), ratio.fault);
            }
            if (one.use == ScheduleColumn::Use::Input && one.unit.empty() && !own.symbol.empty() &&
                !one.input.wasNamedByKey) {
                m_schedule.findings.add(
                    "unit_assumed", "{} names no unit, and is taken in {}.", inQuotes(one.heading),
                    plainText(shownUnit(own, m_style.units.value_or(UnitSystem::Metric)).symbol));
            }
        }
        m_table.rows.erase(m_table.rows.begin(), m_table.rows.begin() + (hasUnitRow ? 1 : 0));
        m_table.hasUnitRow = false;
    }

    void findDecimalMark() {
        std::set<char> proven;
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            for (const Row& row : m_table.rows) {
                const ScheduleColumn& one = m_columns[column];
                const std::optional<char> mark = provenDecimalMark(row.cell(column));
                if (mark && one.use == ScheduleColumn::Use::Input && one.input.kind == FieldKind::Number) {
                    proven.insert(*mark);
                }
            }
        }
        using enum MarkReading;
        if (proven.size() == 1) {
            m_style.point = proven.contains('.') ? Decimal : Thousands;
            m_style.comma = proven.contains(',') ? Decimal : Thousands;
        } else if (proven.size() == 2 || m_table.separator == Separator::Semicolon) {
            m_style.point = m_style.comma = Ambiguous;
        }
    }

    void readRow(const Row& row) {
        if (row.filledWidth() > m_columns.size()) {
            throw StudyFault("line {} has {} cells, but line {} has only {} headings", row.line,
                             row.filledWidth(), m_table.headings.line, m_columns.size());
        }
        if (m_table.separator == Separator::Blanks && row.filledWidth() < m_columns.size()) {
            throw StudyFault("line {} lacks a cell, and it is unclear which", row.line);
        }
        ScheduleRow read;
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            const std::string cell = cellText(row, column);
            if (m_columns[column].use == ScheduleColumn::Use::Input) {
                read.cells.push_back(cell.empty() ? cell : entryAt(row, column, cell));
            } else if (m_columns[column].use == ScheduleColumn::Use::Names && !cell.empty()) {
                read.name += (read.name.empty() ? "" : " ") + cell;
            }
        }
        if (read.name.empty()) {
            read.name = fmt::format("Row {}", m_schedule.rows.size() + 1);
        }
        if (const auto [earlier, isNew] = m_lines.emplace(read.name, row.line); !isNew) {
            throw StudyFault("lines {} and {} are both named {}", earlier->second, row.line,
                             inQuotes(read.name));
        }
        m_schedule.rows.push_back(std::move(read));
    }

    [[nodiscard]] std::string entryAt(const Row& row, std::size_t column, const std::string& cell) const {
        try {
            return m_columns[column].entryFor(cell, *m_project, m_style);
        } catch (const StudyFault& fault) {
            throw StudyFault("line {}, under {}: {} {}", row.line, inQuotes(m_columns[column].heading),
                             inQuotes(cell), fault.what());
        }
    }

    const Project* m_project;
    InputNames m_names;
    ScheduleTable m_table;
    NumberStyle m_style;
    std::vector<ScheduleColumn> m_columns;
    std::map<std::string, std::size_t> m_lines;
    Schedule m_schedule;
};

constexpr std::size_t mostMegabytes = 4;
constexpr std::size_t mostScheduleBytes = mostMegabytes << 20U;

TextBlock blockOf(std::string text) {
    try {
        BlockReader blocks(std::make_unique<TextInMemory>(std::move(text)));
        TextBlock block = blocks.next(mostScheduleBytes).value_or(TextBlock{});
        if (blocks.next(mostScheduleBytes)) {
            throw StudyFault("the table is larger than the limit of {} MB", mostMegabytes);
        }
        return block;
    } catch (const ImportFault& fault) {
        throw StudyFault(fault.what());
    }
}

} // namespace

Schedule readSchedule(const Project& project, std::string text, NumberStyle style,
                      std::span<const ColumnChoice> choices) {
    return ScheduleReader(project, blockOf(std::move(text)), style, Wording::Any, choices).read();
}

std::vector<ScheduleColumn> scheduleColumns(const Project& project, std::string text,
                                            std::span<const ColumnChoice> choices) {
    return ScheduleReader(project, blockOf(std::move(text)), {}, Wording::Any, choices).filledColumns();
}

std::string scheduleFileText(const QString& path, const FileOptions& options) {
    FileOptions asShown = options;
    asShown.percentCells = PercentCells::AsShown;
    std::string text;
    // Enough to tell that it is too large.
    unwrapFile(path, asShown).text->appendTo(text, 2 * mostScheduleBytes);
    return text;
}

Schedule savedSchedule(const Project& project) {
    std::string_view text = project.schedule();
    std::vector<std::string> notes;
    while (text.starts_with(savedNoteMark) && text.find('\n') != std::string_view::npos) {
        notes.emplace_back(text.substr(0, text.find('\n')).substr(savedNoteMark.size()));
        text.remove_prefix(text.find('\n') + 1);
    }
    Schedule schedule = ScheduleReader(project, blockOf(std::string(text)), {}, Wording::Own, {}).read();
    schedule.notes.insert(schedule.notes.begin(), notes.begin(), notes.end());
    return schedule;
}

} // namespace staylife
