#include "ui/charts/plot_shapes.h"

#include "ui/style/rich_text.h"

#include <qcustomplot.h>

namespace staylife {
namespace {

/// From cool and light to warm and dark, so that it also reads in grey.
QColor contourColour(double shade) {
    const std::array stops{QColor(222, 235, 247), QColor(140, 196, 220), QColor(166, 217, 150),
                           QColor(250, 220, 90),  QColor(240, 135, 50),  QColor(170, 20, 30)};
    const double along = std::clamp(shade, 0.0, 1.0) * (stops.size() - 1);
    const auto index = std::min(stops.size() - 2, static_cast<std::size_t>(along));
    const auto mix = [&](float (QColor::*channel)() const) {
        return std::lerp((stops.at(index).*channel)(), (stops.at(index + 1).*channel)(),
                         static_cast<float>(along - static_cast<double>(index)));
    };
    return QColor::fromRgbF(mix(&QColor::redF), mix(&QColor::greenF), mix(&QColor::blueF));
}

/// Many polygons or lines as one item, which is far lighter than a plottable for each.
class Polygons final : public QCPAbstractItem {
public:
    Polygons(QCustomPlot* plot, QVector<QPolygonF> polygons, const QColor& colour, bool isFilled)
        : QCPAbstractItem(plot), m_polygons(std::move(polygons)), m_colour(colour), m_isFilled(isFilled) {}

    [[nodiscard]] double selectTest(const QPointF& /*place*/, bool /*onlySelectable*/,
                                    QVariant* /*details*/) const override {
        return -1;
    }

protected:
    void draw(QCPPainter* painter) override {
        // A patch's own outline hides the seams that antialiasing would leave.
        painter->setPen(QPen(m_colour, m_isFilled ? 0.5 : 0.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->setBrush(m_colour);
        painter->setAntialiasing(!m_isFilled);
        for (QPolygonF polygon : std::as_const(m_polygons)) {
            for (QPointF& point : polygon) {
                point = {parentPlot()->xAxis->coordToPixel(point.x()),
                         parentPlot()->yAxis->coordToPixel(point.y())};
            }
            m_isFilled ? painter->drawPolygon(polygon) : painter->drawPolyline(polygon);
        }
    }

private:
    QVector<QPolygonF> m_polygons;
    QColor m_colour;
    bool m_isFilled;
};

/// Labels that would touch an earlier one are left out, so more of them appear as the user zooms in.
class Tags final : public QCPAbstractItem {
public:
    Tags(QCustomPlot* plot, QVector<QPointF> points, std::vector<std::string> labels, const QColor& colour,
         const QFont& font)
        : QCPAbstractItem(plot), m_points(std::move(points)), m_labels(std::move(labels)), m_colour(colour),
          m_font(font) {}

    [[nodiscard]] double selectTest(const QPointF& /*place*/, bool /*onlySelectable*/,
                                    QVariant* /*details*/) const override {
        return -1;
    }

protected:
    void draw(QCPPainter* painter) override {
        QVector<QRectF> taken;
        painter->setFont(m_font);
        painter->setPen(m_colour);
        for (qsizetype index = 0; index < m_points.size(); ++index) {
            const QString label = qtText(m_labels.at(static_cast<std::size_t>(index)));
            QRectF box({}, QFontMetricsF(m_font).size(0, label) + QSizeF(3, 0));
            box.moveCenter({parentPlot()->xAxis->coordToPixel(m_points[index].x()),
                            parentPlot()->yAxis->coordToPixel(m_points[index].y()) - box.height() / 2 - 4});
            box.moveTop(std::max<double>(box.top(), clipRect().top() - 2));
            if (std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); })) {
                painter->drawText(box, Qt::AlignCenter, label);
                taken << box;
            }
        }
    }

private:
    QVector<QPointF> m_points;
    std::vector<std::string> m_labels;
    QColor m_colour;
    QFont m_font;
};

} // namespace

QColor bandColour(const Series& band, const PlotLook& look) {
    return look.isGrey ? look.theme.tint(look.theme.text, 0.15 + 0.6 * band.shade)
                       : contourColour(band.shade);
}

QVector<QPointF> addDrawing(QCustomPlot& plot, const Chart& chart, const Series& series, const QColor& colour,
                            const PlotLook& look) {
    QVector<QPolygonF> polygons(1);
    QVector<QPointF> all;
    for (const Point& point : series.points) {
        if (std::isnan(point.x)) {
            polygons.emplace_back();
        } else {
            all << QPointF(chart.x.unit.fromCore(point.x), chart.y.unit.fromCore(point.y));
            polygons.back() << all.back();
        }
    }
    if (series.style == SeriesStyle::Tags) {
        new Tags(&plot, all, series.pointLabels, colour, emphasised(look.font));
        return all;
    }
    if (series.style == SeriesStyle::Captions) {
        for (qsizetype index = 0; index < all.size(); ++index) {
            auto* text = new QCPItemText(&plot);
            text->position->setCoords(all[index]);
            text->setText(qtText(series.pointLabels.at(static_cast<std::size_t>(index))));
            text->setFont(emphasised(look.font));
            text->setColor(look.theme.text);
        }
        return all;
    }
    const bool isFilled = series.style == SeriesStyle::Patches;
    const QColor fill = bandColour(series, look);
    new Polygons(&plot, std::move(polygons), isFilled ? fill : colour, isFilled);
    if (isFilled) {
        addLegendKey(plot, qtText(series.name), Qt::NoPen, fill);
    }
    return all;
}

} // namespace staylife
