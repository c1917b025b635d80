#pragma once

#include "ui/document/live_assessment.h"

#include <QTreeWidget>

namespace staylife {

/// The project's items. Its current row is the document's selection.
class ProjectTree final : public QTreeWidget {
    Q_OBJECT

public:
    ProjectTree(Document& document, const LiveAssessment& assessment, QWidget* parent = nullptr);

private:
    void refresh();
    void followSelection();

    Document* m_document;
    const LiveAssessment* m_assessment;
};

} // namespace staylife
