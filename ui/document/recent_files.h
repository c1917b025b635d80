#pragma once

#include <QStringList>

namespace staylife {

/// The newest first.
[[nodiscard]] QStringList recentFiles();
void rememberRecentFile(const QString& path);

} // namespace staylife
