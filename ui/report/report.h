#pragma once

#include "core/assessment/assessment.h"
#include "ui/report/blocks.h"

#include <QByteArray>

namespace staylife {

/// Both need a computed assessment, and the second a QApplication.
[[nodiscard]] Blocks reportBlocks(const Assessment& assessment);
[[nodiscard]] QByteArray reportPdf(const Assessment& assessment, Paper paper);

} // namespace staylife
