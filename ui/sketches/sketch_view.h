#pragma once

#include "core/record/sketch.h"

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

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Sketch m_sketch;
    std::string m_markedField;
    bool m_outdated = false;
};

} // namespace staylife
