#pragma once

#include "ui/document/live_assessment.h"

#include <QSplitter>

namespace staylife {

class InputPanel;
class ProblemList;
class ProjectTree;
class ResultPanel;

/// Tree, inputs and results side by side, with the problems below.
class Workspace final : public QSplitter {
    Q_OBJECT

public:
    Workspace(Document& document, LiveAssessment& assessment, QWidget* parent = nullptr);

    [[nodiscard]] ProjectTree& tree() const { return *m_tree; }
    [[nodiscard]] InputPanel& inputs() const { return *m_inputs; }
    [[nodiscard]] ResultPanel& results() const { return *m_results; }
    [[nodiscard]] ProblemList& problems() const { return *m_problems; }

private:
    void restoreTabOrder();

    ProjectTree* m_tree;
    InputPanel* m_inputs;
    ResultPanel* m_results;
    ProblemList* m_problems;
};

} // namespace staylife
