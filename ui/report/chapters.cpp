#include "ui/report/chapters.h"

#include "ui/report/item_blocks.h"
#include "ui/report/study_blocks.h"
#include <utility>

namespace staylife {

void Chapters::startSection(const QString& title) {
    m_part = 0;
    m_blocks->emplace_back(Heading{1, RichText::plain(QString::number(++m_section) + "  " + title)});
}

void Chapters::startPart(const QString& title) {
    m_blocks->emplace_back(
        Heading{2, RichText::plain(QString("%1.%2  ").arg(m_section).arg(++m_part) + title)});
}

void Chapters::addSheet(const QString& title, const CalcSheet& sheet, const ReportSections& sections) {
    if (!sections.calculation && sheet.charts.empty()) {
        return;
    }
    startPart(title);
    if (sections.calculation) {
        appendSheet(*m_blocks, sheet);
        for (const Entry& entry : sheet.entries) {
            if (const auto* step = std::get_if<Step>(&entry)) {
                m_cited.insert(step->title.citation.reference);
            } else if (const auto* remark = std::get_if<Remark>(&entry)) {
                m_cited.insert(remark->citation.reference);
            }
        }
    }
    for (std::size_t figure = 0; sections.charts && figure < sheet.charts.size(); ++figure) {
        Chart chart = sheet.charts[figure];
        chart.title.insert(
            0, QString("Figure %1.%2.%3  ").arg(m_section).arg(m_part).arg(figure + 1).toStdString());
        m_blocks->emplace_back(std::move(chart));
    }
}

void Chapters::addCalculation(const Assessment& assessment, const ReportSections& sections) {
    if (sections.basis) {
        startSection("Basis");
        std::ranges::move(basisBlocks(assessment), std::back_inserter(*m_blocks));
    }
    if (sections.inputs) {
        startSection("Inputs");
        for (const ItemSheet& one : assessment.sheets) {
            if (one.item != assessment.together.get()) {
                startPart(itemTitle(*one.item));
                appendInputs(*m_blocks, *assessment.project, *one.item, assessment.units);
            }
            for (const Field* field : one.item->fields()) {
                m_cited.insert(field->isActive() ? field->info().citation.reference : Reference::User);
            }
        }
    }
    if (!sections.calculation && !sections.charts) {
        return;
    }
    const Item* measurement = assessment.project->measurement.get();
    if (measurement != nullptr) {
        startSection(itemTitle(*measurement));
        addSheet("Frequencies, tension and damping", assessment.sheetOf(*measurement), sections);
    }
    startSection("Loads and resistances");
    for (const ItemSheet& one : assessment.sheets) {
        if (one.item != measurement) {
            addSheet(itemTitle(*one.item), one.sheet, sections);
        }
    }
    startSection("Lives");
    for (const Result& result : assessment.results) {
        addSheet(resultTitle(result), result.sheet, sections);
    }
    if (assessment.results.empty()) {
        m_blocks->emplace_back(Paragraph{RichText::plain(assessment.summary())});
    }
}

void Chapters::addSweep(const StudyResults& sweep) {
    startSection("Sweep");
    for (const Markup& finding : sweep.findings) {
        m_blocks->emplace_back(Banner{RichText::markup(finding), Tone::Muted});
    }
    if (!sweep.table.rows.empty()) {
        m_blocks->emplace_back(sweep.chart);
        m_blocks->emplace_back(studyGrid(sweep.table));
    }
    std::ranges::move(studyNotes(sweep), std::back_inserter(*m_blocks));
}

void Chapters::addProblems(const QString& title, const Problems& problems) {
    startSection(title);
    m_blocks->push_back(problemBlock(problems));
}

void Chapters::addAppendix(const Assessment& assessment) {
    bool isStarted = false;
    for (const ItemSheet& one : assessment.sheets) {
        if (!one.sheet.appendix.empty()) {
            if (!std::exchange(isStarted, true)) {
                startSection("Appendix: for comparison");
            }
            startPart(itemTitle(*one.item));
            appendSheet(*m_blocks, {.entries = one.sheet.appendix});
        }
    }
}

void Chapters::addReferences() {
    Grid grid{.columns = {{1}, {3}}};
    for (const Reference source : m_cited) {
        if (!fullReference(source).empty()) {
            grid.rows.push_back(
                {RichText::plain(citationText({source})), RichText::plain(fullReference(source))});
        }
    }
    if (!grid.rows.empty()) {
        startSection("References");
        m_blocks->emplace_back(std::move(grid));
    }
}

} // namespace staylife
