#include "ui/results/result_panel.h"

#include "ui/charts/chart_panel.h"
#include "ui/report/front_page.h"
#include "ui/report/item_blocks.h"
#include "ui/results/result_matrix.h"
#include "ui/results/verdict_bar.h"

#include <QAbstractTextDocumentLayout>
#include <QEvent>
#include <QLabel>
#include <QScrollBar>
#include <QTabWidget>
#include <QTextBlock>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace staylife {
namespace {

void showBlocks(QTextBrowser& browser, const Blocks& blocks) {
    const int position = browser.verticalScrollBar()->value();
    browser.setHtml(blocksHtml(blocks, Theme::of(browser.palette())));
    browser.verticalScrollBar()->setValue(position);
}

void scrollToHeading(QTextBrowser& browser, const QString& heading) {
    if (const QTextCursor found = browser.document()->find(heading); browser.isVisible() && !found.isNull()) {
        browser.verticalScrollBar()->setValue(
            qRound(browser.document()->documentLayout()->blockBoundingRect(found.block()).top()));
    }
}

bool isWithin(const Item& inner, const Item& outer) {
    return &inner == &outer || (inner.parent() != nullptr && isWithin(*inner.parent(), outer));
}

} // namespace

ResultPanel::ResultPanel(Document& document, LiveAssessment& assessment, QWidget* parent)
    : QWidget(parent), m_document(&document), m_assessment(&assessment), m_matrix(new ResultMatrix),
      m_findings(new QLabel), m_tabs(new QTabWidget), m_charts(new ChartPanel),
      m_calculation(new QTextBrowser), m_basis(new QTextBrowser), m_damping(new QTextBrowser) {
    m_findings->setObjectName("findings");
    m_findings->setTextFormat(Qt::RichText);
    m_findings->setWordWrap(true);
    m_findings->hide();
    m_calculation->setObjectName("calculation");
    m_basis->setObjectName("basis");
    m_calculation->setFrameShape(QFrame::NoFrame);
    // A scroll bar that comes and goes would make every edit lay the text out twice.
    m_calculation->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    m_basis->setFrameShape(QFrame::NoFrame);
    m_tabs->addTab(m_charts, "Charts");
    m_tabs->addTab(m_calculation, "Calculation");
    m_tabs->addTab(m_basis, "Notes and basis");
    m_damping->setObjectName("damping");
    m_damping->setFrameShape(QFrame::NoFrame);
    m_tabs->setTabVisible(m_tabs->addTab(m_damping, "Damping and places"), false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 6, 0);
    layout->addWidget(new VerdictBar(assessment));
    layout->addWidget(m_matrix);
    layout->addWidget(m_findings);
    layout->addWidget(m_tabs, 1);

    connect(&assessment, &LiveAssessment::updated, this, &ResultPanel::refresh);
    connect(m_charts, &ChartPanel::editChosen, this, [this](const ProposedTable& edit) {
        m_document->edit("choice in a chart",
                         [&](Project& project) { return applyProposal(project, {.tables = {edit}}); });
    });
    connect(&document, &Document::replaced, this, [this] {
        m_matrix->display(nullptr, false);
        m_charts->setCharts({});
        m_load = 0;
        m_selectionIsNew = false;
    });
    connect(&document, &Document::selectionChanged, this, [this] {
        m_selectionIsNew = true;
        catchUpWithSelection();
    });
    const auto turnToCell = [this] {
        refreshTab();
        if (const Result* result = currentResult()) {
            scrollToHeading(*m_calculation, resultTitle(*result));
        }
    };
    connect(m_matrix, &QTableWidget::currentCellChanged, this, turnToCell);
    connect(m_tabs, &QTabWidget::currentChanged, this, turnToCell);
}

void ResultPanel::showTab(int index) {
    if (m_tabs->isTabVisible(index)) {
        m_tabs->setCurrentIndex(index);
    }
}

void ResultPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        refreshTab();
    }
}

void ResultPanel::refresh() {
    m_matrix->display(m_assessment->results().get(), m_assessment->isCurrent());
    for (int tab = 0; tab < m_tabs->count(); ++tab) {
        m_tabs->widget(tab)->setEnabled(m_assessment->isCurrent());
    }
    const Assessment* results = m_assessment->results().get();
    m_tabs->setTabVisible(m_tabs->indexOf(m_damping),
                          results != nullptr && (results->governingDamping() || !results->places.empty()));
    const QString shown = m_charts->shownTitle();
    refreshTab();
    if (!shown.isEmpty() && shown != m_charts->shownTitle() && m_assessment->isCurrent()) {
        showChartOfSelection();
    }
    catchUpWithSelection();
}

const Result* ResultPanel::currentResult() const {
    if (!m_assessment->results() || m_matrix->currentItem() == nullptr ||
        m_matrix->currentRow() >= static_cast<int>(m_assessment->results()->rowCount())) {
        return nullptr;
    }
    return &m_assessment->results()->cell(static_cast<std::size_t>(m_matrix->currentRow()),
                                          static_cast<std::size_t>(m_matrix->currentColumn()));
}

void ResultPanel::catchUpWithSelection() {
    // A new item is selected before its results arrive.
    if (m_selectionIsNew && m_assessment->isCurrent()) {
        m_selectionIsNew = false;
        followSelection();
        showChartOfSelection();
        scrollToHeading(*m_calculation, itemTitle(m_document->selectedItem()));
    }
}

void ResultPanel::showChartOfSelection() {
    const Assessment& assessment = *m_assessment->results();
    const Item& selected = m_document->selectedItem();
    const bool isOfDamping =
        dynamic_cast<const Damper*>(&selected) != nullptr || &selected == assessment.project->stability.get();
    const CalcSheet* sheet = assessment.findSheet(isOfDamping ? *assessment.project->member : selected);
    if (dynamic_cast<const Detail*>(&selected) != nullptr && sheet->outlines.empty()) {
        return;
    }
    if (dynamic_cast<const Check*>(&selected) != nullptr && currentResult() != nullptr &&
        sheet->charts.empty()) {
        sheet = &currentResult()->sheet;
    }
    if (sheet != nullptr) {
        m_charts->showOneOf(sheet->charts);
    }
}

void ResultPanel::followSelection() {
    const Assessment& assessment = *m_assessment->results();
    const Item& selected = m_document->selectedItem();
    if (selected.container() == &assessment.project->loads) {
        m_load = selected.container()->indexOf(selected);
        m_matrix->setCurrentCell(m_matrix->currentRow(), static_cast<int>(m_load));
        refreshTab();
        return;
    }
    const auto concerns = [&](int row) {
        const Check& check = *assessment.cell(static_cast<std::size_t>(row), 0).check;
        return isWithin(check, selected) || isWithin(selected, check);
    };
    for (int row = 0;
         row < static_cast<int>(assessment.rowCount()) && !concerns(std::max(0, m_matrix->currentRow()));
         ++row) {
        if (concerns(row)) {
            m_matrix->setCurrentCell(row, m_matrix->currentColumn());
        }
    }
}

void ResultPanel::refreshFindings() {
    const Result* result = currentResult();
    Markup findings;
    if (result != nullptr) {
        for (const Markup& ofLoad : m_assessment->results()->sheetOf(*result->load).findings) {
            findings += ofLoad + " ";
        }
        findings += result->findings();
    }
    m_findings->setText(RichText::markup(findings).html(Theme::of(palette())));
    m_findings->setVisible(!findings.empty());
    m_findings->setEnabled(m_assessment->isCurrent());
}

void ResultPanel::showCharts(const Assessment& assessment, const Load* load, const Result* result) {
    std::vector<Chart> charts = load != nullptr ? assessment.sheetOf(*load).charts : std::vector<Chart>();
    if (result != nullptr) {
        charts.insert(charts.end(), result->sheet.charts.begin(), result->sheet.charts.end());
    }
    const Project& project = *assessment.project;
    for (const Item* item : std::initializer_list<const Item*>{
             result != nullptr ? result->check : nullptr, result != nullptr ? result->detail : nullptr,
             project.member.get(), project.measurement.get(), project.wind.get()}) {
        if (item != nullptr) {
            std::ranges::copy(assessment.sheetOf(*item).charts, std::back_inserter(charts));
        }
    }
    if (assessment.governingDamping()) {
        // Where the wind drives the answer, the damping leads.
        const auto leading = std::ranges::find(
            charts, assessment.sheetOf(*project.member).charts.front().title, &Chart::title);
        std::rotate(charts.begin(), leading, leading + 1);
    }
    const QString ofLoad = qtText(load != nullptr ? load->name() : project.title());
    m_charts->setCharts(std::move(charts), result != nullptr ? qtText(result->subject()) : ofLoad);
}

void ResultPanel::refreshTab() {
    refreshFindings();
    const Assessment* assessment = m_assessment->results().get();
    if (assessment == nullptr) {
        m_charts->setCharts({});
        m_calculation->clear();
        m_basis->clear();
        m_damping->clear();
        return;
    }
    const List<Load>& loads = assessment->project->loads;
    const Load* load = loads.empty() ? nullptr : &loads[std::min(m_load, loads.size() - 1)];
    const Result* result = currentResult();
    if (result != nullptr) {
        load = result->load;
    }
    if (m_tabs->currentWidget() == m_charts) {
        showCharts(*assessment, load, result);
    } else if (m_tabs->currentWidget() == m_calculation) {
        showBlocks(*m_calculation, calculationBlocks(*assessment, load, result));
    } else if (m_tabs->currentWidget() == m_damping) {
        Blocks blocks;
        appendDamping(blocks, *assessment, Room::Narrow);
        appendPlaces(blocks, *assessment);
        showBlocks(*m_damping, blocks);
    } else {
        showBlocks(*m_basis, basisBlocks(*assessment));
    }
}

} // namespace staylife
