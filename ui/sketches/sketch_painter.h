#pragma once

#include "core/calcsheet/sketch.h"
#include "ui/style/theme.h"

#include <QTransform>

class QPainter;

namespace staylife {

/// From the canvas to where paintSketch() puts it.
[[nodiscard]] QTransform sketchTransform(const QRectF& area);

/// Draws the sketch as large as fits the middle of `area`, in the painter's font family, and marks what
/// belongs to the input `markedField`.
void paintSketch(QPainter& painter, const QRectF& area, const Sketch& sketch, const Theme& theme,
                 std::string_view markedField = {});

} // namespace staylife
