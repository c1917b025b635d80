#pragma once

#include "core/calcsheet/chart.h"
#include "ui/style/theme.h"

#include <QFont>
#include <QRectF>

class QCustomPlot;

namespace staylife {

struct PlotLook {
    Theme theme;
    QFont font;
    QSize size;
    QRectF range; ///< In the axes' units. If null, the axes fit the data.
    bool isGrey = false;
};

/// Replaces what the plot shows. This is the one place that turns chart data into a drawing, for the
/// screen and for paper. Points that an axis cannot show, such as zero on a log axis, are left out.
void buildPlot(QCustomPlot& plot, const Chart& chart, const PlotLook& look);

} // namespace staylife
