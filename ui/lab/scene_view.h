#pragma once

#include "core/workflows/lab/scene.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace staylife {

class ChartView;
class SketchView;

/// Shows any scene: its sketch and charts on the left, and its words, readings and sliders on the right.
class SceneView final : public QWidget {
    Q_OBJECT

public:
    explicit SceneView(std::unique_ptr<Scene> scene);

    [[nodiscard]] Scene& scene() const { return *m_scene; }
    void refreshSketch();
    void refreshAll();

protected:
    void changeEvent(QEvent* event) override;

private:
    struct SliderRow {
        QSlider* slider;
        QLabel* value;
    };

    [[nodiscard]] QLayout* pictures();
    [[nodiscard]] QLayout* controls();
    void addSlider(std::size_t index, QLayout& column);
    void restyle();

    std::unique_ptr<Scene> m_scene;
    SketchView* m_sketch;
    QLabel* m_caveat;
    QLabel* m_question;
    std::vector<ChartView*> m_charts;
    std::vector<QLabel*> m_readings;
    std::vector<SliderRow> m_sliders;
};

} // namespace staylife
