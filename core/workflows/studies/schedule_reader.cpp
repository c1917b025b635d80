#include "core/workflows/studies/schedule_text.h"

#include "core/base/text.h"
#include "core/base/unit_systems.h"
#include "core/readers/containers/table_file.h"
#include "core/readers/delimited/column_units.h"
#include "core/workflows/studies/schedule_columns.h"
#include "core/workflows/studies/schedule_table.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace staylife {
namespace {

/// A saved schedule is not told of empty cells, as that would speak of lines that the user never saw.
enum class EmptyCells : std::uint8_t { Noted, PassedOver };

/// A sum or a sentence; but "End stay" is a name.
bool isRemarkUnder(const Row& row) {
    return !row.text.starts_with('"') && isFooter(row) &&
           (row.filledCount() == 1 ||
            std::ranges::count(split("total,total:,sum,summe,totaal", ','), asciiLower(row.cell(0))) > 0);
}

bool startsAsNumber(std::string_view cell) {
    return cell.find_first_of("0123456789+-.,") == 0;
}

bool isNoUnit(std::string_view cell) {
    return cell.empty() || cell == "-" || cell == "–";
}

class ScheduleReader {
public:
    ScheduleReader(const Project& project, const TextBlock& text, NumberStyle style)
        : m_project(&project), m_names(project), m_table(scheduleTableOf(text, m_names)), m_style(style),
          m_schedule{.findings = m_table.findings} {}

    Schedule read(EmptyCells emptyCells) {
        readColumns();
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
        if (emptyCells == EmptyCells::Noted) {
            noteEmptyCells();
        }
        return std::move(m_schedule);
    }

private:
    [[nodiscard]] std::size_t cellsThat(std::size_t column,
                                        const std::function<bool(std::string_view)>& are) const {
        return static_cast<std::size_t>(std::ranges::count_if(m_table.rows, [&](const Row& row) {
            return !row.cell(column).empty() && are(row.cell(column));
        }));
    }

    [[nodiscard]] std::size_t filledCells(std::size_t column) const {
        return cellsThat(column, std::not_fn(looksLikeUnit));
    }

    /// Under a heading that does not say so, a misspelt input must not pass for the names.
    [[nodiscard]] bool mayHoldNames(std::size_t column, const std::string& heading) const {
        for (std::size_t other = 0; other < m_table.headings.filledWidth(); ++other) {
            if (headsNames(cellText(m_table.headings, other))) {
                return false;
            }
        }
        const std::size_t values =
            cellsThat(column, [](std::string_view cell) { return startsAsNumber(cell) || isThread(cell); });
        return heading.empty() ||
               (heading.find('[') == std::string::npos && 2 * values < filledCells(column));
    }

    void readColumns() {
        std::set<std::string> paths;
        bool hasNames = false;
        bool isFirst = true;
        for (std::size_t column = 0; column < m_table.headings.filledWidth(); ++column) {
            const std::string heading = cellText(m_table.headings, column);
            if (heading.empty() && cellsThat(column, [](std::string_view) { return true; }) == 0) {
                m_columns.emplace_back();
                continue;
            }
            const bool holdsNames = std::exchange(isFirst, false) && mayHoldNames(column, heading);
            ScheduleColumn& found = m_columns.emplace_back(columnAt(column, heading, holdsNames));
            if (found.use == ScheduleColumn::Use::Names && std::exchange(hasNames, true)) {
                found.use = ScheduleColumn::Use::Remarks;
            }
            takeColumn(found, column);
            if (!std::ranges::all_of(found.input.paths,
                                     [&](const std::string& path) { return paths.insert(path).second; })) {
                throw StudyFault("line {}: {} sets the same input as an earlier column",
                                 m_table.headings.line, inQuotes(heading));
            }
        }
    }

    void takeColumn(const ScheduleColumn& found, std::size_t column) {
        const std::string heading = inQuotes(found.heading);
        if (found.use == ScheduleColumn::Use::Input) {
            m_schedule.columns.push_back(found.input);
        } else if (foldedCase(found.heading) == "rod" &&
                   2 * cellsThat(column, isThread) > filledCells(column)) {
            throw StudyFault("line {}: {} may hold names or threads; call it Name or Thread",
                             m_table.headings.line, heading);
        } else if (found.use == ScheduleColumn::Use::Remarks) {
            m_schedule.findings.add("column_left_out", "The column {} is left out.", heading);
        } else if (!found.heading.empty() && !headsNames(found.heading)) {
            m_schedule.findings.add("names_column", "{} is not an input, and is taken as the rows' names.",
                                    heading);
        }
    }

    [[nodiscard]] ScheduleColumn columnAt(std::size_t column, const std::string& heading,
                                          bool holdsNames) const {
        try {
            return scheduleColumn(m_names, heading, holdsNames);
        } catch (const StudyFault& fault) {
            throw StudyFault("line {}, column {}: {}", m_table.headings.line, column + 1, fault.what());
        }
    }

    /// The first row gives units if some number's cell is one, and none holds anything else.
    [[nodiscard]] bool startsWithUnits() const {
        bool hasUnit = false;
        for (std::size_t column = 0; column < m_columns.size() && !m_table.rows.empty(); ++column) {
            const ScheduleColumn& one = m_columns[column];
            const std::string cell(withoutBrackets(cellText(m_table.rows.front(), column)));
            if (one.use == ScheduleColumn::Use::Input && !isNoUnit(cell)) {
                if (!unitRatio(cell, one.input.number.unit).value) {
                    return false;
                }
                hasUnit = true;
            }
        }
        return hasUnit;
    }

    void takeUnit(ScheduleColumn& column, const std::string& unit) const {
        if (isNoUnit(unit)) {
            return;
        }
        const Unit& own = column.input.number.unit;
        const std::string ofHeading =
            column.unit.empty() && column.input.wasNamedByKey ? std::string(own.symbol) : column.unit;
        if (!ofHeading.empty() && unitRatio(ofHeading, own).value != unitRatio(unit, own).value) {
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
            if (const ParsedNumber ratio = unitRatio(one.unit, own); !one.unit.empty() && !ratio.value) {
                throw StudyFault("line {}: {} does not fit {}, which {}", m_table.headings.line,
                                 inQuotes(one.unit), inQuotes(one.input.label), ratio.fault);
            }
            if (one.unit.empty() && !own.symbol.empty() && !one.input.wasNamedByKey) {
                m_schedule.findings.add(
                    "unit_assumed", "{} names no unit, and is taken in {}.", inQuotes(one.heading),
                    plainText(shownUnit(own, m_style.units.value_or(UnitSystem::Metric)).symbol));
            }
        }
        m_table.rows.erase(m_table.rows.begin(), m_table.rows.begin() + (hasUnitRow ? 1 : 0));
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
        ScheduleRow read{fmt::format("Row {}", m_schedule.rows.size() + 1)};
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            const std::string cell = cellText(row, column);
            if (m_columns[column].use == ScheduleColumn::Use::Input) {
                read.cells.push_back(cell.empty() ? cell : entryAt(row, column, cell));
            } else if (m_columns[column].use == ScheduleColumn::Use::Names && !cell.empty()) {
                read.name = cell;
            }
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

Schedule readScheduleFrom(const Project& project, std::unique_ptr<ByteStream> source, NumberStyle style,
                          EmptyCells emptyCells = EmptyCells::Noted) {
    constexpr std::size_t mostMegabytes = 4;
    BlockReader blocks(std::move(source));
    const TextBlock text = blocks.next(mostMegabytes << 20U).value_or(TextBlock{});
    if (blocks.next(mostMegabytes << 20U)) {
        throw StudyFault("the table is larger than the limit of {} MB", mostMegabytes);
    }
    style.units = style.units.value_or(UnitSystem::Metric);
    return ScheduleReader(project, text, style).read(emptyCells);
}

} // namespace

Schedule readSchedule(const Project& project, std::string text, NumberStyle style) {
    try {
        return readScheduleFrom(project, std::make_unique<TextInMemory>(std::move(text)), style);
    } catch (const ImportFault& fault) {
        throw StudyFault(fault.what());
    }
}

Schedule readScheduleFile(const Project& project, const QString& path, const FileOptions& options,
                          UnitSystem system) {
    FileOptions asShown = options;
    asShown.percentCells = PercentCells::AsShown;
    return readScheduleFrom(project, unwrapFile(path, asShown).text, {.units = system});
}

Schedule savedSchedule(const Project& project) {
    try {
        return readScheduleFrom(project, std::make_unique<TextInMemory>(project.schedule()), {},
                                EmptyCells::PassedOver);
    } catch (const ImportFault& fault) {
        throw StudyFault(fault.what());
    }
}

} // namespace staylife
