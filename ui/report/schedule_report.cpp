#include "core/project/assessment/shown_assessment.h"
#include "core/project/files/project_file.h"
#include "core/workflows/studies/schedule_dampers.h"
#include "core/workflows/studies/schedule_results.h"
#include "core/workflows/studies/variants.h"
#include "ui/report/chapters.h"
#include "ui/report/front_page.h"
#include "ui/report/report.h"
#include "ui/report/study_blocks.h"

namespace staylife {
namespace {

/// In tables narrow enough for a page, each with the rows' numbers and names.
void appendRowInputs(Blocks& blocks, const Table& whole) {
    constexpr std::ptrdiff_t leading = 2;
    constexpr std::ptrdiff_t inputsPerTable = 6;
    for (std::ptrdiff_t first = leading; first < std::ssize(whole.columns); first += inputsPerTable) {
        const auto narrow = [&](auto& cells) {
            cells.erase(cells.begin() + std::min(first + inputsPerTable, std::ssize(cells)), cells.end());
            cells.erase(cells.begin() + leading, cells.begin() + first);
        };
        Table part = whole;
        narrow(part.columns);
        std::ranges::for_each(part.rows, narrow);
        blocks.emplace_back(studyGrid(part));
    }
}

} // namespace

std::vector<Assessment> rowsToPrint(const AssessedSchedule& study, RowsInFull rows, UnitSystem system,
                                    const Progress& progress) {
    std::vector<std::size_t> wanted;
    for (const RowResult& one : study.ranking) {
        if (one.isAssessed() && (rows == RowsInFull::All || wanted.empty())) {
            wanted.push_back(one.row);
        }
    }
    if (wanted.size() > mostRowsInFull) {
        throw StudyFault("a report holds the calculations of at most " + std::to_string(mostRowsInFull) +
                         " rows");
    }
    std::vector<Assessment> assessments(wanted.size());
    forEachVariant(wanted.size(), progress, [&](std::size_t index) {
        assessments[index] = shownIn(assessVariant(study.projectOf(wanted[index]), progress.stop), system);
    });
    return assessments;
}

ReportPages reportPages(const AssessedSchedule& study, const std::vector<Assessment>& printedRows,
                        const ReportSetup& setup, UnitSystem system) {
    const StudyResults results = resultsOf(study, system);
    Blocks blocks = titleBlocks(*study.base, setup.logo);
    appendVerdict(blocks,
                  verdictBanner(study.verdict(), RichText::markup(results.findings.front()), results.problems,
                                study.notChecked()),
                  {&results.problems, 2, study.verdict() == Verdict::Passes}, setup.sections);
    blocks.emplace_back(Heading{1, RichText::plain("Lives, from the shortest")});
    blocks.emplace_back(studyGrid(results.table));
    if (const NumberField* size = study.damperSize()) {
        blocks.emplace_back(Heading{1, RichText::plain("Dampers")});
        blocks.emplace_back(studyGrid(damperTable(study, *size, system)));
    }
    appendSignatures(blocks, *study.base);

    Chapters chapters(blocks);
    chapters.startSection("Schedule");
    std::ranges::move(studyNotes({.method = results.method}), std::back_inserter(blocks));
    appendRowInputs(blocks, inputTableOf(study.schedule, system));
    blocks.emplace_back(results.chart);
    chapters.addProblems("Warnings of all rows", results.problems);
    ReportSections sections = setup.sections;
    for (const Assessment& row : printedRows) {
        if (!sections.inputs && !sections.calculation && !sections.charts) {
            break;
        }
        blocks.emplace_back(PageBreak{});
        chapters.startSection(qtText(row.project->title()));
        blocks.emplace_back(verdictBanner(row));
        blocks.emplace_back(Paragraph{RichText::plain(
            "Opened as a project, this row has the input checksum " + inputChecksum(*row.project) + ".")});
        appendDamping(blocks, row);
        appendLives(blocks, row);
        chapters.addCalculation(row, sections);
        chapters.addProblems("Warnings", row.problems);
        sections.basis = false;
    }
    chapters.addReferences();
    return {std::move(blocks), setup.frameFor(*study.base, study.checksum())};
}

} // namespace staylife
