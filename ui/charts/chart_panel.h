#pragma once

#include "core/calcsheet/chart.h"

#include <QWidget>

#include <cstdint>
#include <vector>

class QComboBox;
class QLabel;

namespace staylife {

class ChartView;

/// A choice of charts, with zoom, copy and export.
class ChartPanel final : public QWidget {
    Q_OBJECT

public:
    explicit ChartPanel(QWidget* parent = nullptr);

    /// Stays on the chart of the same title, if there is one. `subject` names the case in an export.
    void setCharts(std::vector<Chart> charts, const QString& subject = {});
    /// Turns to the first of these, unless one of them is shown already.
    void showOneOf(const std::vector<Chart>& charts);

    [[nodiscard]] QString shownTitle() const;

signals:
    /// From the menu of a point.
    void editChosen(const staylife::ProposedTable& edit);

private:
    enum class Format : std::uint8_t { Png, Pdf, Csv, Xlsx };

    void showChosen();
    void offerMenu(std::size_t index, const QPoint& place);
    void exportAs(Format format);

    std::vector<Chart> m_charts;
    QString m_subject;
    QComboBox* m_choice;
    ChartView* m_view;
    QLabel* m_readout;
    QWidget* m_tools;
};

} // namespace staylife
