#pragma once

#include "ui/document/live_assessment.h"

#include <QWidget>

class QLabel;
class QTabWidget;
class QTextBrowser;

namespace staylife {

class ChartPanel;
class ResultMatrix;

/// The right of the window: verdict and matrix, and under them the charts and calculation of one cell.
class ResultPanel final : public QWidget {
    Q_OBJECT

public:
    ResultPanel(Document& document, LiveAssessment& assessment, QWidget* parent = nullptr);

    /// One that is hidden stays so.
    void showTab(int index);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    [[nodiscard]] const Result* currentResult() const;
    void catchUpWithSelection();
    /// Both need current results.
    void followSelection();
    void showChartOfSelection();
    void refreshFindings();
    void showCharts(const Assessment& assessment, const Load* load, const Result* result);
    void refreshTab();

    Document* m_document;
    LiveAssessment* m_assessment;
    ResultMatrix* m_matrix;
    QLabel* m_findings;
    QTabWidget* m_tabs;
    ChartPanel* m_charts;
    QTextBrowser* m_calculation;
    QTextBrowser* m_basis;
    QTextBrowser* m_damping;
    bool m_selectionIsNew = false;
    std::size_t m_load = 0; ///< Whose charts to show while there is no matrix.
};

} // namespace staylife
