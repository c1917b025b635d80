#pragma once

#include "core/calcsheet/chart.h"
#include "ui/charts/plot_builder.h"

namespace staylife {

void addLegendKey(QCustomPlot& plot, const QString& name, const QPen& pen, const QBrush& brush);

/// Draws a band, an envelope, marks or cells. Returns the corners of what the axes must show, in their units.
QVector<QPointF> addArea(QCustomPlot& plot, const Chart& chart, const Series& series, const QColor& colour,
                         const PlotLook& look);

/// Draws a series of patches, hairlines, captions or tags, and returns its points that the axes must hold.
QVector<QPointF> addDrawing(QCustomPlot& plot, const Chart& chart, const Series& series, const QColor& colour,
                            const PlotLook& look);

[[nodiscard]] QColor bandColour(const Series& band, const PlotLook& look);

/// Draws the chart's solid, and returns the range of the axes that suits it.
QRectF addSolid(QCustomPlot& plot, const Chart& chart, const SolidView& view, const PlotLook& look);

} // namespace staylife
