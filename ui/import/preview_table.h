#pragma once

#include "core/project/import/preview.h"

#include <QTableWidget>

namespace staylife {

/// The first lines of a file as they were split: the header greyed, the columns in use marked, and bad cells
/// red.
class PreviewTable final : public QTableWidget {
    Q_OBJECT

public:
    explicit PreviewTable(QWidget* parent = nullptr);

    void display(const Preview& preview, const DataSource& source);

signals:
    void columnClicked(int column);
};

} // namespace staylife
