#include "ui/charts/plot_shapes.h"

#include "core/base/number_format.h"
#include "ui/style/rich_text.h"

#include <qcustomplot.h>

namespace staylife {
namespace {

/// A graph thins its points out to the least and the largest of each pixel column, so no peak is lost.
QVector<QPointF> addBetween(QCustomPlot& plot, const Chart& chart, const Series& series,
                            const QColor& colour) {
    QVector<double> keys;
    QVector<double> highs;
    QVector<double> lows;
    QVector<QPointF> corners;
    bool hasWidth = false;
    for (std::size_t index = 0; index < series.points.size(); ++index) {
        keys << chart.x.unit.fromCore(series.points[index].x);
        highs << chart.y.unit.fromCore(series.points[index].y);
        lows << chart.y.unit.fromCore(series.lows[index]);
        hasWidth = hasWidth || lows.back() < highs.back();
        if (std::isfinite(highs.back()) && (chart.y.scale != Scale::Logarithmic || lows.back() > 0)) {
            corners << QPointF(keys.back(), highs.back()) << QPointF(keys.back(), lows.back());
        }
    }
    const bool isBand = series.style == SeriesStyle::Band;
    const auto addLine = [&](const QVector<double>& values) {
        QCPGraph* graph = plot.addGraph();
        graph->setData(keys, values, true);
        graph->setPen(isBand ? QPen(Qt::NoPen) : QPen(colour, 1));
        graph->setName(qtText(series.name));
        return graph;
    };
    QCPGraph* upper = addLine(highs);
    if (hasWidth) {
        upper->setBrush(QColor(colour.red(), colour.green(), colour.blue(), isBand ? 40 : 255));
        upper->setChannelFillGraph(addLine(lows));
    }
    if (chart.series.size() > 1) {
        upper->addToLegend();
    }
    return corners;
}

/// Labels that would touch the one before are left out, so more of them appear as the user zooms in.
class MarkLabels final : public QCPAbstractItem {
public:
    MarkLabels(QCustomPlot* plot, QVector<std::pair<double, QString>> marks, const QColor& colour,
               const PlotLook& look)
        : QCPAbstractItem(plot), m_marks(std::move(marks)), m_colour(colour), m_font(look.font) {}

    [[nodiscard]] double selectTest(const QPointF& /*place*/, bool /*onlySelectable*/,
                                    QVariant* /*details*/) const override {
        return -1;
    }

protected:
    void draw(QCPPainter* painter) override {
        const QRect area = clipRect();
        const QFontMetrics metrics(m_font);
        double taken = area.left();
        painter->setFont(m_font);
        for (const auto& [key, label] : std::as_const(m_marks)) {
            const double x = parentPlot()->xAxis->coordToPixel(key);
            const double half = metrics.horizontalAdvance(label) / 2.0;
            painter->setPen(QPen(QColor(m_colour.red(), m_colour.green(), m_colour.blue(), 110), 1));
            painter->drawLine(QLineF(x, area.top() + metrics.height(), x, area.bottom()));
            if (x - half >= taken && x + half <= area.right()) {
                painter->setPen(m_colour);
                painter->drawText(QPointF(x - half, area.top() + metrics.ascent()), label);
                taken = x + half + 5;
            }
        }
    }

private:
    QVector<std::pair<double, QString>> m_marks;
    QColor m_colour;
    QFont m_font;
};

void addMarks(QCustomPlot& plot, const Chart& chart, const Series& series, const QColor& colour,
              const PlotLook& look) {
    QVector<std::pair<double, QString>> marks;
    for (std::size_t index = 0; index < series.points.size(); ++index) {
        marks.emplace_back(chart.x.unit.fromCore(series.points[index].x), qtText(series.pointLabels[index]));
    }
    (new MarkLabels(&plot, marks, colour, look))->setLayer("grid");
    QCPGraph* key = plot.addGraph();
    key->setName(qtText(series.name));
    key->setPen(QPen(colour, 1));
    key->addToLegend();
}

/// One shade for each decade of the weight.
QVector<QPointF> addCells(QCustomPlot& plot, const Chart& chart, const Series& series, const QColor& colour,
                          const PlotLook& look) {
    const auto decadeOf = [](double weight) {
        return std::max(0, static_cast<int>(std::floor(std::log10(weight) + 1e-9)));
    };
    const int decades = decadeOf(std::ranges::max(series.weights)) + 1;
    const auto shadeOf = [&](int decade) {
        return look.theme.tint(colour, decades == 1 ? 0.7 : 0.3 + 0.7 * decade / (decades - 1));
    };
    const double half = series.cellSize / 2;
    QVector<QPointF> corners;
    for (std::size_t index = 0; index < series.points.size(); ++index) {
        const Point& middle = series.points[index];
        auto* cell = new QCPItemRect(&plot);
        corners << QPointF(chart.x.unit.fromCore(middle.x - half), chart.y.unit.fromCore(middle.y + half));
        cell->topLeft->setCoords(corners.back());
        corners << QPointF(chart.x.unit.fromCore(middle.x + half), chart.y.unit.fromCore(middle.y - half));
        cell->bottomRight->setCoords(corners.back());
        cell->setPen(Qt::NoPen);
        cell->setBrush(shadeOf(decadeOf(series.weights[index])));
    }
    for (int decade = 0; decade < decades; ++decade) {
        const QString bound = qtText(plainText(formatNumber(std::pow(10.0, std::max(1, decade)))));
        addLegendKey(plot, decade == 0 ? "under 10 cycles" : "from " + bound, Qt::NoPen, shadeOf(decade));
    }
    return corners;
}

} // namespace

void addLegendKey(QCustomPlot& plot, const QString& name, const QPen& pen, const QBrush& brush) {
    auto* key = new QCPBars(plot.xAxis, plot.yAxis);
    key->setName(name);
    key->setPen(pen);
    key->setBrush(brush);
    key->addToLegend();
}

QVector<QPointF> addArea(QCustomPlot& plot, const Chart& chart, const Series& series, const QColor& colour,
                         const PlotLook& look) {
    if (series.points.empty()) {
        return {};
    }
    if (series.style == SeriesStyle::Marks) {
        addMarks(plot, chart, series, colour, look);
        return {};
    }
    return series.style == SeriesStyle::Cells ? addCells(plot, chart, series, colour, look)
                                              : addBetween(plot, chart, series, colour);
}

} // namespace staylife
