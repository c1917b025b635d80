#include "ui/document/recent_files.h"

#include <QFileInfo>
#include <QSettings>

namespace staylife {

QStringList recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

void rememberRecentFile(const QString& path) {
    constexpr qsizetype mostRecentFiles = 8;
    const QString absolute = QFileInfo(path).absoluteFilePath();
    QStringList files = recentFiles();
    files.removeAll(absolute);
    files.prepend(absolute);
    QSettings().setValue("recentFiles", files.mid(0, mostRecentFiles));
}

} // namespace staylife
