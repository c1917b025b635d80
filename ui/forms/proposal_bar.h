#pragma once

#include "ui/document/live_assessment.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace staylife {

/// What the calculation proposes for the selected item, such as the least damper, and a button to enter it.
class ProposalBar final : public QWidget {
    Q_OBJECT

public:
    ProposalBar(Document& document, const LiveAssessment& assessment, QWidget* parent = nullptr);

private:
    void refresh();

    Document* m_document;
    const LiveAssessment* m_assessment;
    QLabel* m_finding;
    QPushButton* m_apply;
    Proposal m_proposal;
};

} // namespace staylife
