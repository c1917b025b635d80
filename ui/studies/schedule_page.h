#pragma once

#include "core/workflows/studies/schedule.h"
#include "ui/report/report.h"
#include "ui/studies/study_page.h"

namespace staylife {

/// Assesses a table of cables, ranks them, and reports on them together.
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
    /// Keeps what `read` gives with the project, and assesses it. Nothing changes if it is refused.
    void take(const std::function<Schedule()>& read);
    void assessRows();
    void openRow();

    [[nodiscard]] bool holds() const;

    void forget() override;
    void follow() override;
    void catchUp() override;

    std::optional<AssessedSchedule> m_study;
    std::string m_assessedText;
    Findings m_findings; ///< Of the last paste or import.
    StudyTable* m_rows;
    QList<QWidget*> m_needSchedule;
    QList<QWidget*> m_needResults;
};

} // namespace staylife
