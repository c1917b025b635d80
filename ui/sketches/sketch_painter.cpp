#include "ui/sketches/sketch_painter.h"

#include "ui/style/rich_text.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace staylife {
namespace {

QPointF toQt(const Point& point) {
    return {point.x, point.y};
}

QPolygonF polygonOf(const std::vector<Point>& points) {
    QPolygonF polygon;
    for (const Point& point : points) {
        polygon << toQt(point);
    }
    return polygon;
}

QPointF direction(const QPointF& from, const QPointF& to) {
    const double length = QLineF(from, to).length();
    return length > 0 ? (to - from) / length : QPointF(1, 0);
}

class SketchPainter {
public:
    SketchPainter(QPainter& painter, const Theme& theme, std::string_view markedField)
        : m_painter(&painter), m_theme(&theme), m_markedField(markedField) {}

    void draw(const Shape& shape) const {
        const QPolygonF polygon = polygonOf(shape.points);
        switch (shape.ink) {
        case Ink::Steel:
            fill(polygon, m_theme->tint(m_theme->accent, 0.16));
            break;
        case Ink::Support:
            fill(polygon, m_theme->shade);
            hatch(polygon);
            break;
        case Ink::Void:
            fill(polygon, m_theme->background);
            break;
        case Ink::Crack:
            fill(polygon, m_theme->tint(m_theme->bad, 0.35));
            break;
        case Ink::Water:
            m_painter->setPen(Qt::NoPen);
            m_painter->setBrush(m_theme->tint(m_theme->accent, 0.35));
            m_painter->drawPolygon(polygon);
            break;
        case Ink::Highlight:
            stroke(polygon, QPen(m_theme->demand, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            break;
        case Ink::Outline:
            stroke(polygon, QPen(m_theme->muted, 1));
            break;
        case Ink::Guide:
            stroke(polygon, QPen(m_theme->muted, 0.7, Qt::DashDotLine));
            break;
        case Ink::Signal:
            stroke(polygon, QPen(m_theme->accent, 2));
            break;
        }
    }

    void draw(const Dimension& dimension) const {
        const QPointF along = direction(toQt(dimension.from), toQt(dimension.to));
        const QPointF across(-along.y(), along.x());
        const QPointF from = toQt(dimension.from) + across * dimension.offset;
        const QPointF to = toQt(dimension.to) + across * dimension.offset;
        m_painter->setPen(QPen(m_theme->muted, 0.6));
        m_painter->drawLine(toQt(dimension.from), from + across * 3);
        m_painter->drawLine(toQt(dimension.to), to + across * 3);
        // Heads that do not fit between the ends point at them from outside.
        const bool narrow = QLineF(from, to).length() < 22;
        const QPointF overhang = along * (narrow ? 13 : 0);
        const QPen pen = penFor(dimension.field);
        stroke({from - overhang, to + overhang}, pen);
        arrowHead(from, narrow ? along : -along, pen.color());
        arrowHead(to, narrow ? -along : along, pen.color());
    }

    void draw(const Arrow& arrow) const {
        const QPolygonF line = polygonOf(arrow.points);
        const QPen pen = penFor(arrow.field);
        stroke(line, pen);
        arrowHead(line.back(), direction(line[line.size() - 2], line.back()), pen.color());
    }

    void draw(const Label& label) const {
        const auto layout = RichText::markup(label.text).laidOut(m_painter->font(), *m_theme, Sketch::width);
        const QSizeF size(layout->lineAt(0).naturalTextWidth(), QFontMetricsF(m_painter->font()).height());
        const double before =
            label.anchor == Anchor::Left ? 0 : size.width() / (label.anchor == Anchor::Centre ? 2 : 1);
        const double left = std::max(0.0, std::min(label.at.x - before, Sketch::width - size.width()));
        const QRectF box(QPointF(left, label.at.y - size.height() / 2), size);
        const QRectF frame = box.adjusted(-3, -1, 3, 2);
        if (label.pointsAt) {
            const QPointF target = toQt(*label.pointsAt);
            const QPointF start(std::clamp(target.x(), frame.left(), frame.right()),
                                std::clamp(target.y(), frame.top(), frame.bottom()));
            stroke({start, target}, QPen(penFor(label.field).color(), 0.7));
        }
        if (isMarked(label.field)) {
            m_painter->setPen(Qt::NoPen);
            m_painter->setBrush(m_theme->tint(m_theme->demand, 0.16));
            m_painter->drawRoundedRect(frame, 3, 3);
        }
        m_painter->setPen(label.field.empty() ? m_theme->muted : penFor(label.field).color());
        layout->draw(m_painter, box.topLeft());
    }

private:
    [[nodiscard]] bool isMarked(std::string_view field) const {
        return !field.empty() && field == m_markedField;
    }

    [[nodiscard]] QPen penFor(std::string_view field) const {
        return isMarked(field) ? QPen(m_theme->demand, 1.6) : QPen(m_theme->text, 0.8);
    }

    void fill(const QPolygonF& polygon, const QColor& colour) const {
        m_painter->setPen(
            QPen(m_theme->tint(m_theme->text, 0.75), 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        m_painter->setBrush(colour);
        m_painter->drawPolygon(polygon);
    }

    void stroke(const QPolygonF& line, const QPen& pen) const {
        m_painter->setPen(pen);
        m_painter->drawPolyline(line);
    }

    void hatch(const QPolygonF& polygon) const {
        QPainterPath inside;
        inside.addPolygon(polygon);
        const QRectF bounds = polygon.boundingRect();
        m_painter->save();
        m_painter->setClipPath(inside, Qt::IntersectClip);
        m_painter->setPen(QPen(m_theme->muted, 0.7));
        for (int shift = 0; shift < bounds.width() + bounds.height(); shift += 6) {
            m_painter->drawLine(bounds.topLeft() + QPointF(shift, 0), bounds.topLeft() + QPointF(0, shift));
        }
        m_painter->restore();
    }

    void arrowHead(const QPointF& tip, const QPointF& along, const QColor& colour) const {
        const QPointF across(-along.y(), along.x());
        m_painter->setPen(Qt::NoPen);
        m_painter->setBrush(colour);
        m_painter->drawPolygon(
            QPolygonF{tip, tip - along * 7 + across * 2.4, tip - along * 7 - across * 2.4});
    }

    QPainter* m_painter;
    const Theme* m_theme;
    std::string_view m_markedField;
};

} // namespace

QTransform sketchTransform(const QRectF& area) {
    const double scale = std::min(area.width() / Sketch::width, area.height() / Sketch::height);
    return QTransform()
        .translate(area.center().x(), area.center().y())
        .scale(scale, scale)
        .translate(-Sketch::width / 2, -Sketch::height / 2);
}

void paintSketch(QPainter& painter, const QRectF& area, const Sketch& sketch, const Theme& theme,
                 std::string_view markedField) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(sketchTransform(area), true);
    QFont font = painter.font();
    font.setPixelSize(12);
    font.setHintingPreference(QFont::PreferNoHinting);
    painter.setFont(font);
    const SketchPainter pen(painter, theme, markedField);
    const auto drawAll = [&pen](const auto& parts) {
        for (const auto& part : parts) {
            pen.draw(part);
        }
    };
    drawAll(sketch.shapes);
    drawAll(sketch.dimensions);
    drawAll(sketch.arrows);
    drawAll(sketch.labels);
    painter.restore();
}

} // namespace staylife
