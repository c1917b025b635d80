#include "ui/report/study_blocks.h"

#include "ui/report/item_blocks.h"

namespace staylife {

Tone toneOfVerdictWord(std::string_view text) {
    return text == verdictWord({}, true) ? Tone::Good : Tone::Bad;
}

Grid studyGrid(const Table& table) {
    Grid grid = tableGrid(table);
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        const ColumnUse use = table.columns[column].use;
        if (use == ColumnUse::Name || use == ColumnUse::Sentence) {
            grid.columns[column] = {use == ColumnUse::Name ? 1.2 : 4.1, Qt::AlignLeft};
        }
        grid.columns[column].weight *= use == ColumnUse::Wide ? 1.45 : 1;
        for (std::size_t row = 0; use == ColumnUse::Verdict && row < table.rows.size(); ++row) {
            grid.rows[row][column] =
                grid.rows[row][column].toned(toneOfVerdictWord(table.shown(table.rows[row][column], column)));
        }
    }
    return grid;
}

Blocks studyNotes(const StudyResults& results) {
    Blocks blocks;
    for (const Markup& sentence : results.method) {
        blocks.emplace_back(Paragraph{RichText::markup(sentence)});
    }
    if (!results.problems.empty()) {
        blocks.push_back(problemBlock(results.problems));
    }
    return blocks;
}

Block problemBlock(const Problems& problems) {
    if (problems.empty()) {
        return Paragraph{RichText::plain("None.")};
    }
    Grid grid{.columns = {{1}, {2}}, .header = {RichText::plain("Where"), RichText::plain("Warning")}};
    for (const Problem& problem : problems) {
        const RichText error =
            RichText::plain("Not assessed: ").bold().toned(Tone::Bad) + RichText::plain(problem.value + " ");
        grid.rows.push_back(
            {RichText::plain(problem.place),
             (problem.severity == Severity::Error ? error : RichText()) + RichText::plain(problem.rule)});
    }
    return grid;
}

} // namespace staylife
