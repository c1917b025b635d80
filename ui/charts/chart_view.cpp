#include "ui/charts/chart_view.h"

#include "core/base/calendar.h"
#include "core/base/number_format.h"
#include "ui/charts/chart_painter.h"
#include "ui/charts/plot_builder.h"
#include "ui/style/rich_text.h"

#include <qcustomplot.h>

namespace staylife {
namespace {

constexpr QSize exportSize(720, 440);

QString reading(const std::string& label, const Unit& unit, double value) {
    return qtText(label + " = " + plainText(formatQuantity(value, unit)));
}

/// A signal is zoomed along its time or frequency only.
Qt::Orientations zoomDirections(const Chart& chart) {
    const bool isSignal = std::ranges::count(chart.series, SeriesStyle::Envelope, &Series::style) > 0;
    return isSignal ? Qt::Horizontal : Qt::Horizontal | Qt::Vertical;
}

} // namespace

ChartView::ChartView(QWidget* parent) : QWidget(parent), m_plot(new QCustomPlot(this)) {
    setMinimumSize(260, 130);
    setAccessibleName("Chart");
    m_plot->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    m_plot->setFocusPolicy(Qt::NoFocus);
    connect(m_plot, &QCustomPlot::mouseWheel, this, [this] { m_zoomed = true; });
    connect(m_plot, &QCustomPlot::mouseDoubleClick, this, &ChartView::resetZoom, Qt::QueuedConnection);
    connect(m_plot, &QCustomPlot::mousePress, this, [this](const QMouseEvent* event) {
        m_lastPointer = event->position();
        m_plot->setInteraction(QCP::iRangeDrag,
                               !m_chart.solid || event->modifiers().testFlag(Qt::ShiftModifier));
    });
    connect(m_plot, &QCustomPlot::mouseMove, this, [this](const QMouseEvent* event) {
        if (event->buttons().testFlag(Qt::LeftButton) && !m_plot->interactions().testFlag(QCP::iRangeDrag)) {
            const QPointF moved = event->position() - std::exchange(m_lastPointer, event->position());
            turnBy(-0.01 * moved.x(), 0.01 * moved.y());
            return;
        }
        m_zoomed = m_zoomed || event->buttons().testFlag(Qt::LeftButton);
        m_plot->setCursor(menuAt(event->position()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
        emit pointedAt(valuesAt(event->position()));
    });
    connect(m_plot, &QCustomPlot::mouseRelease, this, [this](const QMouseEvent* event) {
        const bool isClick =
            (event->position() - m_lastPointer).manhattanLength() < QApplication::startDragDistance();
        if (const std::optional<std::size_t> menu = menuAt(event->position()); menu && isClick) {
            emit menuAsked(*menu, event->globalPosition().toPoint());
        }
    });
}

void ChartView::setChart(const Chart& chart) {
    m_zoomed = m_zoomed && chart.title == m_chart.title && chart.x.unit.size == m_chart.x.unit.size;
    const std::optional<SolidView> turned = chart.title == m_chart.title ? m_chart.solid : std::nullopt;
    m_chart = chart;
    m_unturned = chart.solid;
    if (turned && m_chart.solid) {
        m_chart.solid->azimuth = turned->azimuth;
        m_chart.solid->elevation = turned->elevation;
    }
    setFocusPolicy(chart.solid ? Qt::StrongFocus : Qt::NoFocus);
    m_plot->axisRect()->setRangeZoom(zoomDirections(chart));
    m_plot->axisRect()->setRangeDrag(zoomDirections(chart));
    redraw();
}

QRectF ChartView::visibleRange() const {
    const QCPRange x = m_plot->xAxis->range();
    const QCPRange y = m_plot->yAxis->range();
    return {QPointF(x.lower, y.lower), QPointF(x.upper, y.upper)};
}

QPointF ChartView::pixelOf(const Point& point) const {
    return {m_plot->xAxis->coordToPixel(m_chart.x.unit.fromCore(point.x)),
            m_plot->yAxis->coordToPixel(m_chart.y.unit.fromCore(point.y))};
}

std::optional<std::size_t> ChartView::menuAt(const QPointF& position) const {
    constexpr double reach = 18;
    const auto distanceOf = [&](const PointMenu& menu) {
        return QLineF(pixelOf(menu.at), position).length();
    };
    const auto nearest = std::ranges::min_element(m_chart.menus, {}, distanceOf);
    return nearest != m_chart.menus.end() && distanceOf(*nearest) < reach
               ? std::optional(static_cast<std::size_t>(nearest - m_chart.menus.begin()))
               : std::nullopt;
}

void ChartView::zoomBy(double factor) {
    m_zoomed = true;
    m_plot->xAxis->scaleRange(1 / factor);
    m_plot->yAxis->scaleRange(zoomDirections(m_chart).testFlag(Qt::Vertical) ? 1 / factor : 1);
    m_plot->replot();
}

void ChartView::resetZoom() {
    m_zoomed = false;
    m_chart.solid = m_unturned;
    redraw();
}

void ChartView::turnBy(double azimuth, double elevation) {
    if (m_chart.solid) {
        m_chart.solid->azimuth += azimuth;
        m_chart.solid->elevation = std::clamp(m_chart.solid->elevation + elevation, -pi / 2, pi / 2);
        redraw();
    }
}

void ChartView::keyPressEvent(QKeyEvent* event) {
    const auto stepOf = [event](Qt::Key less, Qt::Key more) {
        return (event->key() == more ? 0.15 : 0) - (event->key() == less ? 0.15 : 0);
    };
    const QPointF turn(stepOf(Qt::Key_Right, Qt::Key_Left), stepOf(Qt::Key_Up, Qt::Key_Down));
    if (turn.isNull()) {
        QWidget::keyPressEvent(event);
    } else {
        turnBy(turn.x(), turn.y());
    }
}

QImage ChartView::image(const QString& subject) const {
    constexpr int pixelsPerPoint = 2;
    QImage image(exportSize * pixelsPerPoint, QImage::Format_RGB32);
    image.setDevicePixelRatio(pixelsPerPoint);
    image.fill(Qt::white);
    drawOn(image, subject);
    return image;
}

QByteArray ChartView::pdf(const QString& subject) const {
    constexpr double pointsPerPixel = 0.75;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(qtText(m_chart.title));
    writer.setResolution(96);
    writer.setPageSize(
        QPageSize(QSizeF(exportSize) * pointsPerPixel, QPageSize::Point, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    drawOn(writer, subject);
    return buffer.data();
}

void ChartView::drawOn(QPaintDevice& device, const QString& subject) const {
    Chart titled = m_chart;
    titled.title += ": " + subject.toStdString();
    ChartCanvas(device).draw(titled, QRect({}, exportSize), 13, visibleRange());
}

void ChartView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::EnabledChange ||
        event->type() == QEvent::FontChange) {
        redraw();
    }
}

void ChartView::resizeEvent(QResizeEvent* /*event*/) {
    m_plot->setGeometry(rect());
    redraw();
}

void ChartView::leaveEvent(QEvent* /*event*/) {
    emit pointedAt({});
}

void ChartView::redraw() {
    Theme theme = Theme::of(palette());
    if (!isEnabled()) {
        theme.text = theme.muted = theme.accent = theme.demand = theme.good = theme.bad =
            theme.tint(theme.text, 0.3);
    }
    m_plot->setBufferDevicePixelRatio(devicePixelRatioF());
    buildPlot(*m_plot, m_chart, {theme, font(), size(), m_zoomed ? visibleRange() : QRectF(), !isEnabled()});
    m_plot->replot(QCustomPlot::rpQueuedRefresh);
}

QString ChartView::valuesAt(const QPointF& position) const {
    if (m_chart.series.empty() || m_chart.solid || !m_plot->axisRect()->rect().contains(position.toPoint())) {
        return {};
    }
    Point point{m_chart.x.unit.toCore(m_plot->xAxis->pixelToCoord(position.x())),
                m_chart.y.unit.toCore(m_plot->yAxis->pixelToCoord(position.y()))};
    QString name;
    double nearest = 10;
    for (const Series& series : m_chart.series) {
        for (const Point& candidate : series.points) {
            const QPointF pixel = pixelOf(candidate);
            const double distance = series.style == SeriesStyle::Bars
                                        ? std::abs(pixel.x() - position.x()) / 100
                                        : QLineF(pixel, position).length();
            if (distance < nearest) {
                nearest = distance;
                point = candidate;
                const auto index = static_cast<std::size_t>(&candidate - series.points.data());
                name = qtText(series.name +
                              (series.weights.empty() ? "" : " = " + formatExact(series.weights[index])) +
                              (series.style == SeriesStyle::Marks ? ", " + series.pointLabels[index] : "")) +
                       ":  ";
            }
        }
    }
    const bool bars = m_chart.series.front().style == SeriesStyle::Bars;
    QStringList values{reading(bars ? m_chart.x.label.substr(0, m_chart.x.label.find(',')) : m_chart.x.label,
                               m_chart.x.unit, point.x),
                       reading(m_chart.y.label, m_chart.y.unit, point.y)};
    if (m_chart.x.scale == Scale::Date) {
        values.front() = qtText(formatTimestamp(point.x));
    }
    if (m_chart.top) {
        values << reading(m_chart.top->label, m_chart.top->unit, point.x * m_chart.top->perPrimary);
    }
    return name + values.join(",  ");
}

} // namespace staylife
