#include "ui/forms/proposal_bar.h"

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
        m_document->edit(qtText(proposal.action),
                         [&](Project& project) { return applyProposal(project, proposal); });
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
    const Proposal* proposal = m_assessment->results()->proposalFor(m_document->selectedItem());
    m_proposal = proposal != nullptr ? *proposal : Proposal{};
    if (const Item& selected = m_document->selectedItem();
        dynamic_cast<const Damper*>(&selected) != nullptr) {
        const CalcSheet* own = m_assessment->results()->findSheet(selected);
        for (const Markup& finding : own != nullptr ? own->findings : std::vector<Markup>()) {
            m_proposal.finding += (m_proposal.finding.empty() ? "" : "\n") + finding;
        }
    }
    setVisible(!m_proposal.finding.empty());
    m_finding->setText(RichText::markup(m_proposal.finding).html(Theme::of(palette())));
    m_apply->setText(qtText(m_proposal.action));
    m_apply->setVisible(!m_proposal.inputs.empty());
}

} // namespace staylife
