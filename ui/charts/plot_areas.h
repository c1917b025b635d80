#pragma once

#include "core/calcsheet/chart.h"
#include "ui/charts/plot_builder.h"

namespace staylife {

/// Draws a band, an envelope, marks or cells. Returns the corners of what the axes must show, in their units.
QVector<QPointF> addArea(QCustomPlot& plot, const Chart& chart, const Series& series, const QColor& colour,
                         const PlotLook& look);

} // namespace staylife
