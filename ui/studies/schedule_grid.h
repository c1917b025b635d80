#pragma once

#include "core/workflows/studies/schedule.h"
#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QMenu;
class QTableView;

namespace staylife {

class ScheduleModel;

/// The project's schedule as a table to type into. Each change is one undo step.
class ScheduleGrid final : public QWidget {
    Q_OBJECT

public:
    explicit ScheduleGrid(Document& document);

    /// Shows the schedule as the project has it now.
    void display();
    /// −1 if there is none.
    [[nodiscard]] int currentRow() const;

private:
    /// Nothing changes if `change` throws StudyFault, or leaves what cannot be read again.
    void edit(const QString& label, const std::function<void(Schedule&)>& change);
    void say(const QString& text, bool isRefusal);
    void typeCell(const QModelIndex& index, const QString& text);
    void addRow();
    void removeRows();
    void offerColumns();
    void removeColumn();

    Document* m_document;
    ScheduleModel* m_model;
    QTableView* m_view;
    QMenu* m_columnMenu;
    QLabel* m_message;
};

} // namespace staylife
