#pragma once

#include "core/project/files/project_file.h"
#include "ui/document/recovery.h"
#include "ui/style/dialogs.h"

#include <QObject>

class QWidget;

namespace staylife {

/// Everything that replaces or saves the project. What could lose work passes mayDiscard().
class FileCommands final : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, Recovery& recovery, QWidget* window);

    void newProject();
    void open();
    void openFile(const QString& path);
    /// Opens a project, or imports any other files.
    void takeFiles(const QStringList& paths);
    void importFiles();
    void openExample(const QString& name);
    bool openCopyOf(const Project& project);
    void recover(const LostWork& work);
    bool save();
    bool saveAs();

    /// Asks about unsaved work. False if the user cancels, or chooses to save and that fails.
    [[nodiscard]] bool mayDiscard();

signals:
    /// The project is about to be read, so editors must enter what is half typed.
    void aboutToUseProject();
    void recentFilesChanged();
    void done(const QString& message);

private:
    /// Takes the project if it is readable and the user agrees; otherwise the open one stays as it is.
    bool adopt(const std::function<ReadProject()>& read, const QString& name, const QString& filePath);
    /// With its data files read or checked.
    [[nodiscard]] ReadProject loadWithData(const QString& path) const;
    bool saveTo(const QString& path);

    Document* m_document;
    Recovery* m_recovery;
    QWidget* m_window;
    bool m_hasProject = false;
};

} // namespace staylife
