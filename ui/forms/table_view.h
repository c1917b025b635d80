#pragma once

#include <QTableView>

namespace staylife {

/// Enter moves down, as in a spreadsheet.
class CellView final : public QTableView {
protected:
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override {
        QTableView::closeEditor(editor, hint);
        if (hint == QAbstractItemDelegate::SubmitModelCache) {
            setCurrentIndex(moveCursor(MoveDown, Qt::NoModifier));
        }
    }
};

} // namespace staylife
