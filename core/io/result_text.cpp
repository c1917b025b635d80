#include "core/base/text.h"
#include "core/io/result_output.h"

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
    for (const Load& load : project.loads.all()) {
        rows.front().push_back(load.name());
    }
    for (std::size_t row = 0; row < assessment.rowCount(); ++row) {
        rows.push_back({assessment.cell(row, 0).detail->name(), assessment.cell(row, 0).check->name()});
        for (std::size_t column = 0; column < project.loads.size(); ++column) {
            const Result& result = assessment.cell(row, column);
            Markup cell =
                formatLifeAgainst(result.life, project.requiredLife()) + (result.passes ? " ok" : " FAILS");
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
    for (const ItemRecord& one : assessment.records) {
        for (const Entry& entry : one.record.entries) {
            if (const auto* step = std::get_if<Step>(&entry); step != nullptr && step->digits == stepDigits) {
                rows.push_back(
                    {one.item->name(), plainText(step->title.description),
                     plainText(formatNumber(step->result) + " " + Markup(step->title.unit.symbol))});
            }
        }
    }
    return rows.size() > 1 ? aligned(rows) : "";
}

std::string csvText(std::string_view text) {
    // A spreadsheet runs a cell that starts like a formula.
    const bool likeFormula = text.find_first_of("=+-@\t\r") == 0;
    return fmt::format("\"{}{}\"", likeFormula ? "'" : "", replaced(text, "\"", "\"\""));
}

std::string csvHeading(const std::string& label, const Unit& unit) {
    return csvText(unit.symbol.empty() ? label : fmt::format("{} ({})", label, plainText(unit.symbol)));
}

} // namespace

std::string resultText(const Assessment& assessment) {
    const Verdict verdict = assessment.verdict();
    if (verdict == Verdict::NothingChecked) {
        return fmt::format("{}\n\n{}\nNo verdict. {}\n", assessment.project->title(),
                           loadValuesText(assessment), assessment.summary());
    }
    std::string findings;
    for (const ItemRecord& one : assessment.records) {
        if (one.record.proposal) {
            findings += one.item->name() + ": " + plainText(one.record.proposal->finding) + "\n";
        }
    }
    return fmt::format("{}\n\n{}\n{}{}. {}\n", assessment.project->title(), matrixText(assessment),
                       findings.empty() ? "" : findings + "\n",
                       verdict == Verdict::Passes ? "PASSES" : "FAILS", assessment.summary());
}

std::string chartCsv(const Chart& chart) {
    // The byte-order mark tells a spreadsheet that Δ and λ are UTF-8.
    std::string csv =
        fmt::format("\uFEFF\"Series\",{},{}{},\"Label\"\r\n", csvHeading(chart.x.label, chart.x.unit),
                    csvHeading(chart.y.label, chart.y.unit),
                    chart.top ? "," + csvHeading(chart.top->label, chart.top->unit) : "");
    for (const Series& series : chart.series) {
        for (std::size_t index = 0; index < series.points.size(); ++index) {
            const Point& point = series.points[index];
            csv += fmt::format("{},{},{}", csvText(series.name), chart.x.unit.fromCore(point.x),
                               chart.y.unit.fromCore(point.y));
            if (chart.top) {
                csv += "," + formatExact(chart.top->unit.fromCore(point.x * chart.top->perPrimary));
            }
            csv += "," + (series.pointLabels.empty() ? "" : csvText(series.pointLabels[index])) + "\r\n";
        }
    }
    return csv;
}

} // namespace staylife
