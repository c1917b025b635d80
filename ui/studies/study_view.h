#pragma once

#include "core/workflows/studies/study_results.h"
#include "ui/report/blocks.h"

#include <QTabWidget>

class QLabel;
class QTableView;
class QTextBrowser;

namespace staylife {

class ChartPanel;
class ShownTable;

/// A view of a table of results, which only selects.
class StudyTable final : public QWidget {
    Q_OBJECT

public:
    explicit StudyTable(const QString& name, QWidget* parent = nullptr);

    void setTable(Table table);
    /// −1 if there is none.
    [[nodiscard]] int currentRow() const;

signals:
    void rowActivated();

private:
    ShownTable* m_model;
    QTableView* m_view;
};

/// A study's findings over its chart, its table and its notes.
class StudyView final : public QWidget {
    Q_OBJECT

public:
    /// Its parts are named after `name`.
    StudyView(const QString& name, QString hint, QWidget* parent = nullptr);

    void display(const StudyResults& results, const Banner& findings, const QString& subject);
    /// The results stay, in grey.
    void setOutdated(const Banner& cause);
    void clear();

    [[nodiscard]] QTabWidget& tabs() const { return *m_tabs; }
    [[nodiscard]] StudyTable& table() const { return *m_table; }

private:
    /// A page that its owner has added stays as it is.
    void setResultsEnabled(bool areEnabled);
    void say(const Banner& banner);

    QString m_hint;
    QLabel* m_findings;
    QTabWidget* m_tabs;
    ChartPanel* m_chart;
    StudyTable* m_table;
    QTextBrowser* m_notes;
};

} // namespace staylife
