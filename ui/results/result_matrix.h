#pragma once

#include "core/project/assessment/assessment.h"

#include <QTableWidget>

namespace staylife {

/// The lives: a row for each check and a column for each load.
class ResultMatrix final : public QTableWidget {
    Q_OBJECT

public:
    explicit ResultMatrix(QWidget* parent = nullptr);

    /// Keeps the current cell where it can, and starts on the shortest life. Null empties the matrix.
    void display(const Assessment* assessment, bool isCurrent);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitToContents();
};

} // namespace staylife
