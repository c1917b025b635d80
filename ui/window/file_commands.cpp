#include "ui/window/file_commands.h"

#include "core/project/import/importing.h"
#include "ui/document/examples.h"
#include "ui/document/recent_files.h"
#include "ui/import/import_flow.h"
#include "ui/style/long_task.h"
#include "ui/style/rich_text.h"

#include <QDir>
#include <QMessageBox>

namespace staylife {
namespace {

FileKind projectFileKind() {
    return {"StayLife project", "staylife"};
}

bool looksLikeProject(const QString& path) {
    QFile file(path);
    return !QFileInfo(path).isFile() || path.endsWith(".staylife", Qt::CaseInsensitive) ||
           (file.open(QIODevice::ReadOnly) && file.read(64)
                                                  .replace('\0', "")
                                                  .replace("\xEF\xBB\xBF", "")
                                                  .replace("\xFF\xFE", "")
                                                  .trimmed()
                                                  .startsWith('{'));
}

} // namespace

FileCommands::FileCommands(Document& document, Recovery& recovery, QWidget* window)
    : QObject(window), m_document(&document), m_recovery(&recovery), m_window(window) {
    connect(&document, &Document::replaced, this, [this] { m_hasProject = true; });
}

void FileCommands::newProject() {
    adopt([] { return ReadProject{starterProject()}; }, {}, {});
}

void FileCommands::open() {
    const QString path =
        askFileToOpen(m_window, projectFileKind(), QFileInfo(suggestedPath(*m_document)).path());
    if (!path.isEmpty()) {
        openFile(path);
    }
}

void FileCommands::openFile(const QString& path) {
    if (adopt([&] { return loadWithData(path); }, path, QFileInfo(path).absoluteFilePath())) {
        rememberRecentFile(path);
        emit recentFilesChanged();
    }
}

void FileCommands::takeFiles(const QStringList& paths) {
    if (paths.size() == 1 && looksLikeProject(paths.front())) {
        openFile(paths.front());
    } else {
        emit aboutToUseProject();
        importData(*m_document, m_hasProject, paths, m_window);
    }
}

void FileCommands::importFiles() {
    takeFiles(askDataFiles(m_window, QFileInfo(suggestedPath(*m_document)).path()));
}

ReadProject FileCommands::loadWithData(const QString& path) const {
    ReadProject read = loadProject(path);
    Problems ofData{{.severity = Severity::Warning,
                     .rule = "Its data files were not read or checked, as that was cancelled.",
                     .id = "data_file_changed"}};
    if (read.project && !read.project->dataSources().empty()) {
        runWithProgress(m_window, "Checking the project's data files…", [&](const Progress& progress) {
            ofData = refreshImports(*read.project, false, progress);
        });
        // The project opens all the same, and validation names the data that it lacks.
        for (Problem& problem : ofData) {
            problem.severity = Severity::Warning;
            read.problems.push_back(problem);
        }
    }
    return read;
}

void FileCommands::openExample(const QString& name) {
    adopt([&] { return parseProject(exampleText(name).value_or("")); }, name, {});
}

bool FileCommands::openCopyOf(const Project& project) {
    return adopt([&] { return ReadProject{project.copy()}; }, {}, {});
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
    const QString path =
        askFileToWrite(m_window, "Save project", projectFileKind(), suggestedPath(*m_document));
    return !path.isEmpty() && saveTo(path);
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

} // namespace staylife
