#pragma once

#include "core/calcsheet/chart.h"
#include "ui/style/theme.h"

#include <QWidget>

class QCustomPlot;

namespace staylife {

/// A chart on screen: the wheel zooms, a drag pans, a double click resets.
class ChartView final : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    /// A zoom outlasts new data for a chart of the same title and units.
    void setChart(const Chart& chart);
    [[nodiscard]] const Chart& chart() const { return m_chart; }
    /// What the axes show, in their own units.
    [[nodiscard]] QRectF visibleRange() const;
    void zoomBy(double factor);
    void resetZoom();

    /// The chart as it is zoomed, on white, with its title and the case that it belongs to.
    [[nodiscard]] QImage image(const QString& subject) const;
    [[nodiscard]] QByteArray pdf(const QString& subject) const;

signals:
    /// The values under the pointer; empty when it is outside the axes.
    void pointedAt(const QString& values);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void redraw();
    void drawOn(QPaintDevice& device, const QString& subject) const;
    [[nodiscard]] QString valuesAt(const QPointF& position) const;

    QCustomPlot* m_plot;
    Chart m_chart;
    bool m_zoomed = false;
};

} // namespace staylife
