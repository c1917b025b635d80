#include "ui/report/report.h"

#include "core/project/files/project_file.h"
#include "ui/report/chapters.h"
#include "ui/report/front_page.h"

namespace staylife {

Blocks reportBlocks(const Assessment& assessment, const ReportSetup& setup) {
    Blocks later;
    Chapters chapters(later);
    chapters.addCalculation(assessment, setup.sections);
    if (setup.sweep && setup.sections.sweep) {
        chapters.addSweep(*setup.sweep);
    }
    const bool isSummary = later.empty();
    chapters.addProblems("Warnings", assessment.problems);

    Blocks blocks = titleBlocks(*assessment.project, setup.logo);
    appendVerdict(blocks, verdictBanner(assessment),
                  {&assessment.problems, chapters.lastSection(), assessment.verdict() == Verdict::Passes},
                  setup.sections);
    if (!assessment.project->schedule().empty()) {
        blocks.emplace_back(Banner{
            RichText::plain("This verdict does not cover the project's schedule, which has its own report."),
            Tone::Caution});
    }
    appendDamping(blocks, assessment);
    appendLives(blocks, assessment);
    // Many findings would push the signatures off the first page.
    const bool hasFewFindings = assessment.findings().size() <= 3;
    if (hasFewFindings) {
        appendFindings(blocks, assessment);
    }
    appendSignatures(blocks, *assessment.project);
    if (!hasFewFindings) {
        appendFindings(blocks, assessment);
    }
    if (!isSummary) {
        blocks.emplace_back(PageBreak{});
    }
    chapters.addReferences();
    if (setup.sections.calculation) {
        chapters.addAppendix(assessment);
    }
    std::ranges::move(later, std::back_inserter(blocks));
    return blocks;
}

ReportPages reportPages(const Assessment& assessment, const ReportSetup& setup) {
    return {reportBlocks(assessment, setup),
            setup.frameFor(*assessment.project, inputChecksum(*assessment.project))};
}

} // namespace staylife
