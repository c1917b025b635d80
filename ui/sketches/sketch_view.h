#pragma once

#include "core/calcsheet/sketch.h"

#include <QWidget>

#include <string>

namespace staylife {

class SketchView final : public QWidget {
    Q_OBJECT

public:
    explicit SketchView(QWidget* parent = nullptr);

    void setSketch(Sketch sketch);
    /// Fades the sketch, as it belongs to older inputs.
    void markOutdated();
    void markField(std::string key);

    [[nodiscard]] const Sketch& sketch() const { return m_sketch; }
    [[nodiscard]] const std::string& markedField() const { return m_markedField; }

    /// Where a control point is, in the widget.
    [[nodiscard]] QPointF handleAt(std::size_t index) const;

signals:
    void dragStarted();
    void controlPointsDragged(const std::vector<Point>& points);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    /// It keeps the points and the scale of its start, while the sketch follows the edits.
    struct Drag {
        std::size_t index = 0;
        std::vector<Point> points{};
        SketchScale scale{};
    };

    [[nodiscard]] QRectF area() const;
    [[nodiscard]] double handleRadius() const;
    [[nodiscard]] std::optional<std::size_t> handleNear(const QPointF& position) const;

    std::optional<Drag> m_drag;
    Sketch m_sketch;
    std::string m_markedField;
    bool m_outdated = false;
};

} // namespace staylife
