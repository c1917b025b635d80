#include "ui/window/workspace.h"

#include "ui/forms/input_panel.h"
#include "ui/results/problem_list.h"
#include "ui/results/result_panel.h"
#include "ui/window/project_tree.h"

namespace staylife {

Workspace::Workspace(Document& document, LiveAssessment& assessment, QWidget* parent)
    : QSplitter(Qt::Vertical, parent), m_tree(new ProjectTree(document, assessment)),
      m_inputs(new InputPanel(document, assessment)), m_results(new ResultPanel(document, assessment)),
      m_problems(new ProblemList(document, assessment)) {
    auto* columns = new QSplitter;
    columns->addWidget(m_tree);
    columns->addWidget(m_inputs);
    columns->addWidget(m_results);
    columns->setStretchFactor(2, 1);
    columns->setSizes({225, 425, 700});
    columns->setChildrenCollapsible(false);
    addWidget(columns);
    addWidget(m_problems);
    setStretchFactor(0, 1);
    setSizes({560, 72});
    setChildrenCollapsible(false);

    connect(m_problems, &ProblemList::chosen, m_inputs, &InputPanel::goTo);
    connect(m_inputs, &InputPanel::formRebuilt, this, &Workspace::restoreTabOrder);
}

void Workspace::restoreTabOrder() {
    QWidgetList editors;
    for (QWidget* widget = m_tree->nextInFocusChain(); widget != m_tree;
         widget = widget->nextInFocusChain()) {
        if (m_inputs->isAncestorOf(widget) && widget->focusProxy() == nullptr &&
            (widget->focusPolicy() & Qt::TabFocus) != 0) {
            editors << widget;
        }
    }
    QWidget* previous = m_tree;
    for (QWidget* editor : std::as_const(editors)) {
        setTabOrder(previous, editor);
        previous = editor;
    }
}

} // namespace staylife
