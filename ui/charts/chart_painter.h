#pragma once

#include "core/calcsheet/chart.h"

#include <QFont>
#include <QPainter>

#include <memory>

class QCPPainter;
class QCustomPlot;

namespace staylife {

/// The font of everything that is printed or exported.
[[nodiscard]] QFont paperFont(int pixelSize);

/// A painter that can also draw charts, as vectors where the device keeps them.
class ChartCanvas {
public:
    explicit ChartCanvas(QPaintDevice& device);
    ChartCanvas(const ChartCanvas&) = delete;
    ChartCanvas(ChartCanvas&&) = delete;
    ChartCanvas& operator=(const ChartCanvas&) = delete;
    ChartCanvas& operator=(ChartCanvas&&) = delete;
    ~ChartCanvas();

    [[nodiscard]] QPainter& painter();
    /// With its title, in the colours of paper. A null `range` shows all data.
    void draw(const Chart& chart, const QRect& area, int fontSize, const QRectF& range = {});

private:
    std::unique_ptr<QCPPainter> m_painter;
    std::unique_ptr<QCustomPlot> m_plot;
};

} // namespace staylife
