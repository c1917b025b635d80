#include "core/base/text.h"
#include "core/project/assessment/verdict_tables.h"
#include "core/project/files/result_output.h"
#include "core/project/files/summary.h"
#include "core/project/files/worksheets.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {
namespace {

using TextRows = std::vector<std::vector<std::string>>;

std::string aligned(const TextRows& rows) {
    std::vector<std::size_t> widths(rows.front().size());
    for (const auto& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], characterCount(row[column]));
        }
    }
    std::string text;
    for (const auto& row : rows) {
        for (std::size_t column = 0; column + 1 < row.size(); ++column) {
            text.append(row[column]).append(widths[column] - characterCount(row[column]) + 3, ' ');
        }
        text.append(row.back()).append("\n");
    }
    return text;
}

std::string matrixText(const Assessment& assessment) {
    const Project& project = *assessment.project;
    TextRows rows{{"Detail", "Check"}};
    for (const Load* load : assessment.columns()) {
        rows.front().push_back(columnHeading(*load));
    }
    for (std::size_t row = 0; row < assessment.rowCount(); ++row) {
        rows.push_back({assessment.cell(row, 0).detail->name(), assessment.cell(row, 0).check->name()});
        for (std::size_t column = 0; column < assessment.columns().size(); ++column) {
            const Result& result = assessment.cell(row, column);
            Markup cell = result.lifeInWords(project.requiredLife());
            if (result.decides()) {
                cell += result.passes ? " ok" : " FAILS";
            }
            if (result.published != nullptr) {
                cell += " (published " + formatLife(result.published->life()) + ")";
            }
            rows.back().push_back(plainText(cell));
        }
    }
    return aligned(rows);
}

/// Without a matrix, what the loads computed is the whole answer.
std::string loadValuesText(const Assessment& assessment) {
    TextRows rows{{"Item", "Quantity", "Value"}};
    for (const ItemSheet& one : assessment.sheets) {
        for (const Entry& entry : one.sheet.entries) {
            if (const auto* step = std::get_if<Step>(&entry); step != nullptr && step->digits == stepDigits) {
                rows.push_back(
                    {one.item->name(), plainText(step->title.description),
                     plainText(formatNumber(step->result) + " " + Markup(step->title.unit.symbol))});
            }
        }
    }
    return rows.size() > 1 ? aligned(rows) : "";
}

} // namespace

std::string scopeText(Verdict verdict, const Problems& problems, std::span<const std::string> notChecked) {
    std::string text;
    for (const std::string& line :
         {reservationsInWords(problems), verdict == Verdict::Passes ? notCheckedInWords(notChecked) : ""}) {
        text += line.empty() ? "" : line + "\n";
    }
    return text;
}

std::string resultText(const Assessment& assessment) {
    const Verdict verdict = assessment.verdict();
    std::string tables = assessment.results.empty() ? "" : matrixText(assessment) + "\n";
    if (verdict == Verdict::NothingChecked) {
        return fmt::format("{}\n\n{}No verdict. {}\n", assessment.project->title(),
                           tables.empty() ? loadValuesText(assessment) + "\n" : tables, assessment.summary());
    }
    for (const Table& table : {placeTable(assessment), dampingTable(assessment)}) {
        tables += table.rows.empty() ? "" : tableText(table) + "\n";
    }
    std::string findings;
    for (const Finding& finding : assessment.findings()) {
        findings += finding.subject + ": " + plainText(finding.text) + "\n";
    }
    return fmt::format("{}\n\n{}{}{}{}. {}\n", assessment.project->title(), tables,
                       findings.empty() ? "" : findings + "\n",
                       scopeText(assessment.verdict(), assessment.problems, assessment.notChecked),
                       verdict == Verdict::Passes ? "PASSES" : "FAILS", assessment.summary());
}

std::string tableText(const Table& table) {
    TextRows rows{worksheetOf(Table{.columns = table.columns}).headings};
    for (const std::vector<Cell>& cells : table.rows) {
        std::vector<std::string>& row = rows.emplace_back();
        for (std::size_t column = 0; column < cells.size(); ++column) {
            row.push_back(plainText(table.shown(cells[column], column)));
        }
    }
    return aligned(rows);
}

std::string summaryText(const Summary& summary) {
    TextRows facts;
    for (const Fact& fact : summary.facts) {
        facts.push_back({fact.label, fact.text});
    }
    std::string text = aligned(facts);
    for (const Entry& entry : summary.sheet.entries) {
        if (const auto* table = std::get_if<Table>(&entry)) {
            text += "\n" + tableText(*table);
        }
    }
    return text;
}

} // namespace staylife
