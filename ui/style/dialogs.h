#pragma once

#include <QString>

class QWidget;

namespace staylife {

struct FileKind {
    QString name;
    QString suffix;
};

/// Both return an empty path if the user cancels.
[[nodiscard]] QString askFileToOpen(QWidget* parent, const FileKind& kind, const QString& folder);
[[nodiscard]] QString askFileToWrite(QWidget* parent, const QString& title, const FileKind& kind,
                                     const QString& suggestion);

/// Shows plain text. A long list of causes is cut short, and stands whole under "Show Details".
void showFailure(QWidget* parent, const QString& what, const QStringList& causes);

} // namespace staylife
