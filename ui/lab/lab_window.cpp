#include "ui/lab/lab_window.h"

#include "ui/lab/scene_view.h"
#include "ui/style/rich_text.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QPushButton>
#include <QShortcut>
#include <QStackedWidget>

namespace staylife {

LabWindow::LabWindow(QWidget* parent)
    : QWidget(parent, Qt::Window), m_scenes(new QStackedWidget), m_sceneButtons(new QButtonGroup(this)) {
    setWindowTitle("StayLife lab");
    auto* bar = new QHBoxLayout;
    for (std::unique_ptr<Scene>& scene : labScenes()) {
        const int index = m_scenes->count();
        const QString number = QString::number(index + 1);
        QPushButton* button = addButton(*bar, number + "  " + qtText(scene->texts().title), number,
                                        [this, index] { turnTo(index); });
        button->setCheckable(true);
        m_sceneButtons->addButton(button, index);
        m_scenes->addWidget(new SceneView(std::move(scene)));
    }
    bar->addStretch();
    m_pause = addButton(*bar, "Pause", Qt::Key_Space, [this] { setRunning(!m_frames.isActive()); });
    addButton(*bar, "Reset", Qt::Key_R, [this] {
        current().scene().reset();
        current().refreshAll();
    });
    addButton(*bar, "Open as project", Qt::Key_O,
              [this] { emit projectWanted(current().scene().project()); });
    addButton(*bar, "Leave", Qt::Key_Escape, [this] { close(); });
    new QShortcut(Qt::Key_F11, this, this, [this] { isFullScreen() ? showNormal() : showFullScreen(); });
    auto* layout = new QVBoxLayout(this);
    // The type follows the window, so the window must not follow the type.
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    layout->addLayout(bar);
    layout->addWidget(m_scenes, 1);
    setMinimumSize(800, 480);
    resize(1280, 720);

    m_frames.setInterval(std::chrono::milliseconds(33));
    connect(&m_frames, &QTimer::timeout, this, &LabWindow::tick);
    turnTo(0);
}

QPushButton* LabWindow::addButton(QLayout& bar, const QString& text, const QKeySequence& key,
                                  const std::function<void()>& action) {
    auto* button = new QPushButton(text);
    button->setObjectName(text);
    button->setToolTip("Key: " + key.toString(QKeySequence::NativeText));
    // The focus stays with the sliders, since each button has a key.
    button->setFocusPolicy(Qt::NoFocus);
    connect(button, &QPushButton::clicked, this, action);
    new QShortcut(key, this, this, action);
    bar.addWidget(button);
    return button;
}

SceneView& LabWindow::current() const {
    return dynamic_cast<SceneView&>(*m_scenes->currentWidget());
}

void LabWindow::turnTo(int scene) {
    m_sceneButtons->button(scene)->setChecked(true);
    m_scenes->setCurrentIndex(scene);
    current().setFocus();
    current().refreshAll();
}

void LabWindow::setRunning(bool isRunning) {
    isRunning ? m_frames.start() : m_frames.stop();
    m_clock.start();
    m_pause->setText(isRunning ? "Pause" : "Resume");
    current().refreshAll();
}

void LabWindow::tick() {
    constexpr double longestFrame = 0.2;
    constexpr int framesPerChart = 3;
    current().scene().advance(std::min(longestFrame, static_cast<double>(m_clock.restart()) / 1000));
    ++m_frame % framesPerChart == 0 ? current().refreshAll() : current().refreshSketch();
}

void LabWindow::resizeEvent(QResizeEvent* /*event*/) {
    QFont large = font();
    large.setPixelSize(std::min(height() / 38, width() / 66));
    setFont(large);
}

void LabWindow::showEvent(QShowEvent* /*event*/) {
    setRunning(true);
}

void LabWindow::hideEvent(QHideEvent* /*event*/) {
    m_frames.stop();
}

} // namespace staylife
