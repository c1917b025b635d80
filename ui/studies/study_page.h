#pragma once

#include "ui/document/document.h"
#include "ui/studies/study_view.h"

class QPushButton;

namespace staylife {

/// What the sweep's and the schedule's page share: results that belong to one state of the project.
class StudyPage : public QWidget {
    Q_OBJECT

public:
    /// Asks where to, and writes every variant as a spreadsheet.
    void exportTable();

signals:
    void done(const QString& message);

protected:
    StudyPage(Document& document, StudyView* view);

    [[nodiscard]] Document& document() const { return *m_document; }
    [[nodiscard]] StudyView& view() const { return *m_view; }
    QPushButton* addButton(QLayout& layout, const QString& text, const QString& name,
                           const std::function<void()>& action);

    /// Under a dialog with the progress. False if it is cancelled or refused, which the view then says.
    bool runStudy(const QString& label, const std::function<void(const Progress&)>& work);
    /// They belong to the project as it is now, until isOfProject() says otherwise.
    void present(StudyResults results, const Banner& findings);
    void markAsOfProject();
    [[nodiscard]] bool isOfProject() const;
    void refuse(const QString& cause);

    /// Another project was opened.
    virtual void forget() = 0;
    /// The page has come into view, or the project or its units have changed meanwhile.
    virtual void follow() = 0;
    /// The page has come into view without results that hold.
    virtual void catchUp() = 0;

    void showEvent(QShowEvent* event) override;

private:
    Document* m_document;
    StudyView* m_view;
    std::string m_checksum;
    Worksheet m_sheet;
};

} // namespace staylife
