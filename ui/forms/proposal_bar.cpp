#include "ui/forms/proposal_bar.h"

#include "core/fields/path.h"
#include "ui/style/rich_text.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace staylife {

ProposalBar::ProposalBar(Document& document, const LiveAssessment& assessment, QWidget* parent)
    : QWidget(parent), m_document(&document), m_assessment(&assessment), m_finding(new QLabel),
      m_apply(new QPushButton) {
    m_finding->setObjectName("finding");
    m_finding->setTextFormat(Qt::RichText);
    m_finding->setWordWrap(true);
    m_apply->setObjectName("applyProposal");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(2, 0, 0, 0);
    layout->addWidget(m_finding, 1);
    layout->addWidget(m_apply);
    hide();

    connect(m_apply, &QPushButton::clicked, this, [this] {
        const Proposal proposal = m_proposal;
        m_document->edit(qtText(proposal.action), [&](Project& project) {
            if (!proposal.controlPoints.empty()) {
                setControlPoints(project, fieldAt(project, proposal.path).owner().path(),
                                 proposal.controlPoints);
            }
            return setFieldText(project, proposal.path, proposal.value);
        });
    });
    connect(&assessment, &LiveAssessment::updated, this, &ProposalBar::refresh);
    connect(&document, &Document::replaced, this, &QWidget::hide);
    connect(&document, &Document::selectionChanged, this, [this] {
        hide();
        refresh();
    });
}

void ProposalBar::refresh() {
    // An older finding stays, greyed, so that the form does not jump with each keystroke.
    setEnabled(m_assessment->isCurrent());
    if (!m_assessment->isCurrent()) {
        return;
    }
    const CalcSheet* sheet = m_assessment->results()->findSheet(m_document->selectedItem());
    m_proposal = sheet != nullptr ? sheet->proposal.value_or(Proposal{}) : Proposal{};
    setVisible(!m_proposal.finding.empty());
    m_finding->setText(RichText::markup(m_proposal.finding).html(Theme::of(palette())));
    m_apply->setText(qtText(m_proposal.action));
    m_apply->setVisible(!m_proposal.path.empty());
}

} // namespace staylife
