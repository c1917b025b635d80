#include "ui/studies/study_page.h"

#include "core/project/files/project_file.h"
#include "core/workflows/studies/study_input.h"
#include "ui/document/recent_files.h"
#include "ui/style/dialogs.h"
#include "ui/style/long_task.h"

#include <QLayout>
#include <QPushButton>
#include <QShowEvent>

namespace staylife {

StudyPage::StudyPage(Document& document, StudyView* view) : m_document(&document), m_view(view) {
    connect(&document, &Document::replaced, this, [this] {
        m_checksum.clear();
        m_view->clear();
        forget();
    });
    for (const auto change : {&Document::projectChanged, &Document::unitsChanged}) {
        connect(&document, change, this, [this] {
            if (isVisible()) {
                follow();
            }
        });
    }
}

QPushButton* StudyPage::addButton(QLayout& layout, const QString& text, const QString& name,
                                  const std::function<void()>& action) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(true); // So that Return presses it too.
    connect(button, &QPushButton::clicked, this, action);
    layout.addWidget(button);
    return button;
}

bool StudyPage::runStudy(const QString& label, const std::function<void(const Progress&)>& work) {
    try {
        return runWithProgress(window(), label, work);
    } catch (const StudyFault& fault) {
        refuse(QString("Nothing was run: %1.").arg(fault.what()));
    }
    return false;
}

void StudyPage::present(StudyResults results, const Banner& findings) {
    m_view->display(results, findings, qtText(m_document->project().title()));
    m_sheet = std::move(results.worksheet);
}

void StudyPage::markAsOfProject() {
    m_checksum = inputChecksum(m_document->project());
}

bool StudyPage::isOfProject() const {
    return m_checksum == inputChecksum(m_document->project());
}

void StudyPage::refuse(const QString& cause) {
    m_view->setOutdated({RichText::plain(cause).toned(Tone::Bad), Tone::Bad});
}

void StudyPage::exportTable() {
    emit done(exportFile(window(), "table", {"Excel workbook, or CSV by its ending", "xlsx"},
                         suggestedPath(*m_document) + " " + qtText(m_sheet.title).toLower(),
                         [this](const QString& path) { return writeWorksheets(path, {m_sheet}); }));
}

void StudyPage::showEvent(QShowEvent* event) {
    if (event->spontaneous()) {
        return;
    }
    follow();
    // Queued, so that the page is drawn before a dialog covers it.
    QMetaObject::invokeMethod(this, [this] { isVisible() ? catchUp() : void(); }, Qt::QueuedConnection);
}

} // namespace staylife
