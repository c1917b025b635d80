#include "ui/sketches/sketch_view.h"

#include "ui/sketches/sketch_painter.h"

#include <QPainter>

#include <utility>

namespace staylife {

SketchView::SketchView(QWidget* parent) : QWidget(parent) {
    setAccessibleName("Sketch");
}

void SketchView::setSketch(Sketch sketch) {
    m_sketch = std::move(sketch);
    m_outdated = false;
    update();
}

void SketchView::markOutdated() {
    m_outdated = true;
    update();
}

void SketchView::markField(std::string key) {
    m_markedField = std::move(key);
    update();
}

void SketchView::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme = Theme::of(palette());
    QPainter painter(this);
    painter.fillRect(rect(), theme.background);
    painter.setPen(theme.rule);
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    if (m_sketch.empty()) {
        painter.setPen(theme.muted);
        painter.drawText(rect(), Qt::AlignCenter, "The sketch appears once the inputs are valid.");
        return;
    }
    painter.setOpacity(m_outdated ? 0.3 : 1);
    paintSketch(painter, QRectF(rect()).adjusted(5, 3, -5, -3), m_sketch, theme, m_markedField);
}

} // namespace staylife
