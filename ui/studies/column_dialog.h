#pragma once

#include "core/workflows/studies/schedule_text.h"
#include "ui/document/document.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QPushButton;
class QTableWidget;

namespace staylife {

class FieldEditor;

/// A designer's table, with what the user has said of its columns.
struct ScheduleSource {
    std::string text{};
    NumberStyle style{};
    std::vector<ColumnChoice> choices{};
};

/// Shows what each column of a table is taken as and lets the user change that. Under the columns stand the
/// usual inputs that none of them gives. It edits a copy of the project.
class ColumnDialog final : public QDialog {
    Q_OBJECT

public:
    /// `isSetUp` tells that the project's stay was made for this table. Throws StudyFault if the text has no
    /// headings.
    ColumnDialog(const Project& project, ScheduleSource source, bool isSetUp, QWidget* parent);

    [[nodiscard]] const ScheduleSource& source() const { return m_source; }
    [[nodiscard]] const Project& project() const { return m_copy.project(); }

private:
    void addColumnRows();
    void choose(int row, const QString& unit);
    void refresh();
    void showColumn(int row, const ScheduleColumn& column);
    void showSharedInputs(const std::vector<StudyInput>& inputs);
    /// Says whether the table can be read, and lets it be taken only then.
    void showOutcome();
    [[nodiscard]] QComboBox& boxAt(int row, int column) const;

    Document m_copy;
    ScheduleSource m_source;
    std::vector<ScheduleColumn> m_columns;
    std::vector<FieldEditor*> m_editors;
    QTableWidget* m_table;
    QLabel* m_sharedTitle;
    QWidget* m_shared;
    QLabel* m_outcome;
    QPushButton* m_take;
};

} // namespace staylife
