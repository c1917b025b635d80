#pragma once

#include "core/calcsheet/chart.h"
#include "ui/style/theme.h"

#include <QWidget>

class QCustomPlot;

namespace staylife {

/// A chart on screen: the wheel zooms, a drag pans, a double click resets. A drag or an arrow key turns a
/// solid, and with Shift a drag pans it.
class ChartView final : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    /// A zoom or a turn outlasts new data for a chart of the same title and units.
    void setChart(const Chart& chart);
    [[nodiscard]] const Chart& chart() const { return m_chart; }
    /// What the axes show, in their own units.
    [[nodiscard]] QRectF visibleRange() const;
    [[nodiscard]] QPointF pixelOf(const Point& point) const;
    void zoomBy(double factor);
    void resetZoom();
    /// Of a solid, in radians.
    void turnBy(double azimuth, double elevation);

    /// The chart as it is zoomed, on white, with its title and the case that it belongs to.
    [[nodiscard]] QImage image(const QString& subject) const;
    [[nodiscard]] QByteArray pdf(const QString& subject) const;

signals:
    /// The values under the pointer; empty when it is outside the axes.
    void pointedAt(const QString& values);
    /// A click on a point that has a menu; the place is on the screen.
    void menuAsked(std::size_t index, const QPoint& place);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void redraw();
    [[nodiscard]] std::optional<std::size_t> menuAt(const QPointF& position) const;
    void drawOn(QPaintDevice& device, const QString& subject) const;
    [[nodiscard]] QString valuesAt(const QPointF& position) const;

    QCustomPlot* m_plot;
    Chart m_chart;
    std::optional<SolidView> m_unturned;
    QPointF m_lastPointer;
    bool m_zoomed = false;
};

} // namespace staylife
