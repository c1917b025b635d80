#include "ui/window/file_commands.h"

#include "core/io/files.h"
#include "ui/document/examples.h"
#include "ui/document/recent_files.h"
#include "ui/report/report.h"
#include "ui/style/dialogs.h"

#include <QApplication>
#include <QDir>
#include <QMessageBox>
#include <QRegularExpression>

namespace staylife {
namespace {

FileKind projectFileKind() {
    return {"StayLife project", "staylife"};
}

} // namespace

FileCommands::FileCommands(Document& document, LiveAssessment& assessment, Recovery& recovery,
                           QWidget* window)
    : QObject(window), m_document(&document), m_assessment(&assessment), m_recovery(&recovery),
      m_window(window) {}

void FileCommands::newProject() {
    adopt([] { return ReadProject{starterProject()}; }, {}, {});
}

void FileCommands::open() {
    const QString path = askFileToOpen(m_window, projectFileKind(), QFileInfo(suggestedPath()).path());
    if (!path.isEmpty()) {
        openFile(path);
    }
}

void FileCommands::openFile(const QString& path) {
    if (adopt([&] { return loadProject(path); }, path, QFileInfo(path).absoluteFilePath())) {
        rememberRecentFile(path);
        emit recentFilesChanged();
    }
}

void FileCommands::openExample(const QString& name) {
    adopt([&] { return parseProject(exampleText(name).value_or("")); }, name, {});
}

void FileCommands::recover(const LostWork& work) {
    if (adopt([&] { return loadProject(work.copyPath); }, work.copyPath, work.originalPath)) {
        m_document->markModified();
        if (m_recovery->writeNow()) {
            Recovery::discard(work.copyPath);
        }
    }
}

bool FileCommands::save() {
    return m_document->filePath().isEmpty() ? saveAs() : saveTo(m_document->filePath());
}

bool FileCommands::saveAs() {
    emit aboutToUseProject();
    const QString path = askFileToWrite(m_window, "Save project", projectFileKind(), suggestedPath());
    return !path.isEmpty() && saveTo(path);
}

void FileCommands::exportReport() {
    emit aboutToUseProject();
    if (!m_assessment->isCurrent()) {
        showFailure(m_window, "The report was not exported.",
                    {"The results do not belong to the present inputs yet."});
        return;
    }
    const std::shared_ptr<const Assessment> results = m_assessment->results();
    const QString path = askFileToWrite(m_window, "Export report", {"PDF report", "pdf"}, suggestedPath());
    if (path.isEmpty()) {
        return;
    }
    QApplication::setOverrideCursor(Qt::WaitCursor);
    const auto fault = writeFile(path, reportPdf(*results, results->project->paper()).toStdString());
    QApplication::restoreOverrideCursor();
    if (fault) {
        showFailure(m_window, "The report was not exported.", {qtText(*fault)});
    } else {
        emit done("Report written to " + QDir::toNativeSeparators(path));
    }
}

bool FileCommands::mayDiscard() {
    emit aboutToUseProject();
    if (!m_document->isModified()) {
        return true;
    }
    QMessageBox question(QMessageBox::Question, "StayLife", {},
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_window);
    question.setTextFormat(Qt::PlainText);
    question.setText(QString("Save the changes to “%1”?").arg(qtText(m_document->project().title())));
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileCommands::adopt(const std::function<ReadProject()>& read, const QString& name,
                         const QString& filePath) {
    // A bad file is refused before any question. A good one is read again if the answer was to save, since
    // that may have been over this very file.
    ReadProject opened = read();
    if (opened.project) {
        emit aboutToUseProject();
        const bool wasModified = m_document->isModified();
        if (!mayDiscard()) {
            return false;
        }
        if (wasModified && !m_document->isModified()) {
            opened = read();
        }
    }
    if (!opened.project) {
        QStringList causes;
        for (const Problem& problem : opened.problems) {
            causes << qtText(describe(problem));
        }
        showFailure(m_window, QDir::toNativeSeparators(name) + " was not opened:", causes);
        return false;
    }
    m_document->reset(std::move(opened.project), filePath, std::move(opened.problems));
    return true;
}

bool FileCommands::saveTo(const QString& path) {
    emit aboutToUseProject();
    if (const auto fault = m_document->saveAs(path)) {
        showFailure(m_window, "The project was not saved. Your changes are still here.", {qtText(*fault)});
        return false;
    }
    rememberRecentFile(path);
    emit recentFilesChanged();
    emit done("Saved as " + QDir::toNativeSeparators(path));
    return true;
}

QString FileCommands::suggestedPath() const {
    if (!m_document->filePath().isEmpty()) {
        const QFileInfo file(m_document->filePath());
        return file.dir().filePath(file.completeBaseName());
    }
    const QString name =
        qtText(m_document->project().title()).replace(QRegularExpression(R"([\\/:*?"<>|.])"), "-").left(80);
    const QStringList recent = recentFiles();
    return (recent.isEmpty() ? QDir::current() : QFileInfo(recent.front()).dir()).filePath(name);
}

} // namespace staylife
