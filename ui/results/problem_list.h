#pragma once

#include "ui/document/live_assessment.h"

#include <QTreeWidget>

namespace staylife {

/// Errors, then warnings. Each leads to its field.
class ProblemList final : public QTreeWidget {
    Q_OBJECT

public:
    ProblemList(const Document& document, const LiveAssessment& assessment, QWidget* parent = nullptr);

    /// Leads to the problem after the current one, and from the last to the first.
    void goToNext();

signals:
    void chosen(const std::string& path);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    void choose(const QTreeWidgetItem* row);

    const Document* m_document;
    const LiveAssessment* m_assessment;
};

} // namespace staylife
