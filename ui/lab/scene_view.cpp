#include "ui/lab/scene_view.h"

#include "ui/charts/chart_view.h"
#include "ui/sketches/sketch_view.h"
#include "ui/style/rich_text.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QMouseEvent>
#include <QPainter>
#include <QSlider>
#include <QStyle>

namespace staylife {
namespace {

/// As large as its font, and it jumps to a click.
class LargeSlider final : public QSlider {
public:
    LargeSlider() : QSlider(Qt::Horizontal) {}

    [[nodiscard]] QSize sizeHint() const override { return {200, 2 * radius() + 6}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme theme = Theme::of(palette());
        const QPointF start(radius() + 3, height() / 2.0);
        const QPointF handle =
            start + QPointF(QStyle::sliderPositionFromValue(minimum(), maximum(), value(), travel()), 0);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(theme.rule, radius() / 1.5, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(start, start + QPointF(travel(), 0));
        painter.setPen(QPen(theme.accent, radius() / 1.5, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(start, handle);
        painter.setPen(QPen(hasFocus() ? theme.demand : theme.accent, 4));
        painter.setBrush(theme.background);
        painter.drawEllipse(handle, radius(), radius());
    }

    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override {
        setValue(QStyle::sliderValueFromPosition(minimum(), maximum(),
                                                 qRound(event->position().x()) - radius() - 3, travel()));
    }

private:
    [[nodiscard]] int radius() const { return fontMetrics().height() / 2; }
    [[nodiscard]] int travel() const { return width() - 2 * (radius() + 3); }
};

QLabel* wrappedLabel(const RichText& text = {}) {
    auto* label = new QLabel(text.html(Theme::paper()));
    label->setTextFormat(Qt::RichText);
    label->setWordWrap(true);
    return label;
}

/// A label on the left, and a value in bold on the right, which it returns.
QLabel* addValueRow(QLayout& column, std::string_view label) {
    auto* value = new QLabel;
    value->setTextFormat(Qt::RichText);
    auto* row = new QHBoxLayout;
    row->addWidget(new QLabel(qtText(label)), 1);
    row->addWidget(value);
    dynamic_cast<QBoxLayout&>(column).addLayout(row);
    return value;
}

} // namespace

SceneView::SceneView(std::unique_ptr<Scene> scene)
    : m_scene(std::move(scene)), m_sketch(new SketchView), m_caveat(wrappedLabel()),
      m_question(
          wrappedLabel(RichText::plain("Try it. ").bold() + RichText::markup(m_scene->texts().question))) {
    setObjectName(qtText(m_scene->texts().key));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(20);
    layout->addLayout(pictures(), 66);
    layout->addLayout(controls(), 34);
    setFocusProxy(m_sliders.front().slider);
    connect(m_sketch, &SketchView::controlPointsDragged, this, [this](const std::vector<Point>& points) {
        m_scene->dragTo(points);
        refreshAll();
    });
    restyle();
    refreshAll();
}

QLayout* SceneView::pictures() {
    auto* charts = new QHBoxLayout;
    for (std::size_t count = m_scene->charts().size(); count > 0; --count) {
        charts->addWidget(m_charts.emplace_back(new ChartView));
        m_charts.back()->setAttribute(Qt::WA_TransparentForMouseEvents);
    }
    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    column->addWidget(m_sketch, 58);
    column->addLayout(charts, 42);
    column->addWidget(m_caveat);
    return column;
}

QLayout* SceneView::controls() {
    auto* column = new QVBoxLayout;
    column->setSpacing(2);
    column->addWidget(wrappedLabel(RichText::markup(m_scene->texts().explanation)));
    column->addStretch();
    for (std::size_t index = 0; index < m_scene->sliders().size(); ++index) {
        addSlider(index, *column);
    }
    column->addStretch();
    for (const SceneReading& reading : m_scene->readings()) {
        m_readings.push_back(addValueRow(*column, reading.label));
        m_readings.back()->setObjectName(qtText(reading.label));
    }
    column->addStretch();
    m_question->setMargin(10);
    m_question->setAutoFillBackground(true);
    column->addWidget(m_question);
    return column;
}

void SceneView::addSlider(std::size_t index, QLayout& column) {
    const Slider& declared = m_scene->sliders()[index];
    auto* slider = new LargeSlider;
    slider->setObjectName(qtText(declared.key));
    slider->setAccessibleName(qtText(declared.label));
    slider->setMaximum(m_scene->lastPosition(index));
    m_sliders.push_back({slider, addValueRow(column, declared.label)});
    column.addWidget(slider);
    connect(slider, &QSlider::valueChanged, this, [this, index](int position) {
        m_scene->move(index, position);
        refreshAll();
    });
}

void SceneView::refreshSketch() {
    m_sketch->setSketch(m_scene->sketch());
}

void SceneView::refreshAll() {
    const Theme theme = Theme::of(palette());
    refreshSketch();
    for (std::size_t index = 0; const Chart& chart : m_scene->charts()) {
        m_charts.at(index++)->setChart(chart);
    }
    for (std::size_t index = 0; const SceneReading& reading : m_scene->readings()) {
        m_readings.at(index++)->setText(RichText::markup(reading.value).bold().html(theme));
    }
    for (std::size_t index = 0; index < m_sliders.size(); ++index) {
        const QSignalBlocker blocker(m_sliders[index].slider);
        m_sliders[index].slider->setValue(m_scene->position(index));
        m_sliders[index].value->setText(RichText::markup(m_scene->valueInWords(index)).bold().html(theme));
    }
}

void SceneView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange || event->type() == QEvent::PaletteChange) {
        restyle();
    }
}

void SceneView::restyle() {
    const Theme theme = Theme::of(palette());
    QFont smaller = font();
    smaller.setPixelSize(qRound(0.78 * QFontInfo(font()).pixelSize()));
    m_caveat->setFont(smaller);
    m_caveat->setText(RichText::markup(m_scene->texts().caveat).toned(Tone::Muted).html(theme));
    for (ChartView* chart : m_charts) {
        chart->setFont(smaller);
    }
    QPalette tinted;
    tinted.setColor(QPalette::Window, theme.tint(theme.accent, 0.12));
    m_question->setPalette(tinted);
}

} // namespace staylife
