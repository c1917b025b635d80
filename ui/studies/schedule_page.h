#pragma once

#include "core/workflows/studies/schedule.h"
#include "ui/report/report.h"
#include "ui/studies/column_dialog.h"
#include "ui/studies/study_page.h"

namespace staylife {

class ScheduleGrid;

/// Takes or edits a table of cables, assesses and ranks them, and reports on them together.
class SchedulePage final : public StudyPage {
    Q_OBJECT

public:
    explicit SchedulePage(Document& document);

    void importFile(const QString& path);
    /// Assesses the rows first, if need be. Empty if that fails or is cancelled.
    [[nodiscard]] PageMaker prepareReport(RowsInFull rows);
    void exportReport(RowsInFull rows);

signals:
    void rowOpened(const std::shared_ptr<const Project>& project);

private:
    void paste();
    void copyTable();
    void startTable();
    enum class Mapping : std::uint8_t { IfNeeded, Always };
    /// Keeps the table with the project, and assesses it. Nothing changes if it is refused or cancelled.
    void take(ScheduleSource source, Mapping mapping);
    void useRequiredDampers();
    void measureRows();
    void assessRows();
    void openRow();

    [[nodiscard]] bool holds() const;

    void forget() override;
    void follow() override;
    void catchUp() override;

    std::optional<AssessedSchedule> m_study;
    std::string m_assessedText;
    Findings m_findings;                    ///< Of the last paste or import.
    std::optional<ScheduleSource> m_source; ///< The same, while the project's schedule is that table.
    std::string m_textOfSource;
    ScheduleGrid* m_rows;
    QWidget* m_start = nullptr;
    QWidget* m_columns = nullptr;
    QWidget* m_useDampers = nullptr;
    QList<QWidget*> m_needSchedule;
    QList<QWidget*> m_needResults;
};

} // namespace staylife
