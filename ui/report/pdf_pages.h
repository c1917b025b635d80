#pragma once

#include "ui/report/blocks.h"

#include <QByteArray>
#include <QPageSize>

namespace staylife {

/// What every page carries.
struct PageFrame {
    QPageSize::PageSizeId size = QPageSize::A4;
    QString title{};
    QString program{};
    QString checksum{};
};

[[nodiscard]] QByteArray pdfOf(const Blocks& blocks, const PageFrame& frame);

} // namespace staylife
