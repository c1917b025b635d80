#include "ui/report/item_blocks.h"

#include "core/base/text.h"

#include <algorithm>

namespace staylife {
namespace {

RichText sourceText(const Citation& citation) {
    constexpr qsizetype longestOnOneLine = 21;
    QString text = qtText(citationText(citation));
    if (text.size() > longestOnOneLine && !citation.clause.empty()) {
        text = qtText(citationText({citation.reference})) + ",\n" + qtText(citation.clause);
    }
    return RichText::plain(text).toned(Tone::Muted);
}

GridRow stepRow(const Step& step) {
    constexpr std::size_t longLine = 38;
    Markup working = Markup(step.title.symbol) + " = ";
    if (!step.formula.empty()) {
        const bool breaks =
            !step.numbers.empty() && characterCount(plainText(step.formula + step.numbers)) > longLine;
        working += step.formula + (breaks ? "\n= " : " = ");
    }
    if (!step.numbers.empty()) {
        const bool fillsItsLine = characterCount(plainText(step.numbers)) > longLine;
        working += step.numbers + (fillsItsLine ? "\n= " : " =\u00A0");
    }
    Markup result = formatNumber(step.result, step.digits);
    if (!step.title.unit.symbol.empty()) {
        result.append("\u00A0").append(step.title.unit.symbol);
    }
    const RichText converted =
        RichText::markup(step.converted.empty() ? "" : " (" + replaced(step.converted, " ", "\u00A0") + ")")
            .bold();
    return {RichText::markup(step.title.description),
            RichText::markup(working) + RichText::markup(result).bold() + converted,
            sourceText(step.title.citation)};
}

void appendItem(Blocks& blocks, const Assessment& assessment, const Item& item) {
    blocks.emplace_back(Heading{2, RichText::plain(itemTitle(item))});
    appendSheet(blocks, assessment.sheetOf(item));
}

} // namespace

Grid tableGrid(const Table& table) {
    Grid grid{.caption = RichText::markup(table.title), .rowPadding = 1.5};
    for (const Column& column : table.columns) {
        grid.columns.push_back({column.isNarrow ? 0.62 : 1, Qt::AlignRight});
        const Markup unit = column.unit.symbol.empty() ? "" : "\n" + Markup(column.unit.symbol);
        grid.header.push_back(RichText::markup(column.heading + unit));
    }
    for (const std::vector<Cell>& cells : table.rows) {
        GridRow& row = grid.rows.emplace_back();
        for (std::size_t index = 0; index < cells.size(); ++index) {
            row.push_back(RichText::markup(table.shown(cells[index], index)));
        }
    }
    return grid;
}

void appendSheet(Blocks& blocks, const CalcSheet& sheet) {
    Grid lines{.columns = {{27}, {53}, {20}}};
    const auto flush = [&] {
        if (!lines.rows.empty()) {
            blocks.emplace_back(lines);
            lines.rows.clear();
        }
    };
    for (const Entry& entry : sheet.entries) {
        if (const auto* step = std::get_if<Step>(&entry)) {
            lines.rows.push_back(stepRow(*step));
        } else if (const auto* remark = std::get_if<Remark>(&entry)) {
            lines.rows.push_back({{}, RichText::markup(remark->text), sourceText(remark->citation)});
        } else {
            flush();
            blocks.emplace_back(tableGrid(std::get<Table>(entry)));
        }
    }
    flush();
    for (const Warning& warning : sheet.warnings) {
        blocks.emplace_back(
            Banner{RichText::plain("Warning: ").bold() + RichText::markup(warning.text), Tone::Caution});
    }
}

void appendNote(Blocks& blocks, const Item& item) {
    if (const Field* note = item.field(FieldRole::Note)) {
        for (const QString& paragraph : qtText(note->as<TextField>()()).split('\n')) {
            if (!paragraph.trimmed().isEmpty()) {
                blocks.emplace_back(Paragraph{RichText::plain(paragraph.simplified())});
            }
        }
    }
}

QString itemTitle(const Item& item) {
    const QString name = qtText(item.name());
    if (dynamic_cast<const Check*>(&item) != nullptr) {
        return "Check: " + qtText(item.parent()->name()) + " › " + name;
    }
    if (dynamic_cast<const Load*>(&item) != nullptr) {
        return "Load: " + name;
    }
    if (dynamic_cast<const Detail*>(&item) != nullptr) {
        return "Detail: " + name;
    }
    return dynamic_cast<const Member*>(&item) != nullptr ? "Member: " + name : name;
}

QString resultTitle(const Result& result) {
    return qtText("Life: " + result.subject());
}

Blocks calculationBlocks(const Assessment& assessment, const Load* load, const Result* result) {
    Blocks blocks;
    if (const Member* member = assessment.project->member.get()) {
        appendItem(blocks, assessment, *member);
    }
    for (const ItemSheet& one : assessment.sheets) {
        if (dynamic_cast<const Damper*>(one.item) != nullptr || one.item == assessment.project->wind.get() ||
            one.item == assessment.project->stability.get() ||
            one.item == assessment.project->measurement.get()) {
            appendItem(blocks, assessment, *one.item);
        }
    }
    if (load != nullptr) {
        appendItem(blocks, assessment, *load);
    }
    if (result != nullptr) {
        appendItem(blocks, assessment, *result->detail);
        appendItem(blocks, assessment, *result->check);
        blocks.emplace_back(Heading{2, RichText::plain(resultTitle(*result))});
        appendSheet(blocks, result->sheet);
    }
    if (load != nullptr && !assessment.sheetOf(*load).appendix.empty()) {
        blocks.emplace_back(Heading{2, RichText::plain("Appendix: for comparison")});
        appendSheet(blocks, {.entries = assessment.sheetOf(*load).appendix});
    }
    return blocks;
}

Blocks basisBlocks(const Assessment& assessment) {
    Blocks blocks;
    appendNote(blocks, *assessment.project);
    std::vector<Markup> statements{
        Markup("A check passes if its life is at least the required life. Each load is assessed by itself") +
            (assessment.together ? ", and those that act together also jointly." : "."),
        "Formulas are in N, mm and MPa unless a unit is shown, and times are in hours. Numbers are printed "
        "rounded and carried on unrounded.",
        "Constants and clause numbers of standards come from the cited papers and other public sources. None "
        "was compared with a purchased standard, and national annexes may differ."};
    if (assessment.units == UnitSystem::UsCustomary) {
        statements.emplace_back(
            "Tables, charts and sketches are in US customary units. Formulas stay metric, as their sources "
            "have them, so inputs and results are given in both.");
    }
    if (const Markup execution = assessment.project->execution.statement(); !execution.empty()) {
        statements.push_back(execution);
    }
    const auto collect = [&](const CalcSheet& sheet) {
        for (const Markup& statement : sheet.basis) {
            if (std::ranges::find(statements, statement) == statements.end()) {
                statements.push_back(statement);
            }
        }
    };
    for (const ItemSheet& one : assessment.sheets) {
        collect(one.sheet);
    }
    for (const Result& result : assessment.results) {
        collect(result.sheet);
    }
    blocks.emplace_back(Heading{2, RichText::plain("Methods and assumptions")});
    Grid list{.columns = {{1}, {22}}};
    for (const Markup& statement : statements) {
        list.rows.push_back(
            {RichText::plain(QString::number(list.rows.size() + 1)), RichText::markup(statement)});
    }
    blocks.emplace_back(list);
    return blocks;
}

} // namespace staylife
