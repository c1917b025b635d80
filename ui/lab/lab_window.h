#pragma once

#include "core/workflows/lab/scene.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

class QButtonGroup;
class QPushButton;
class QStackedWidget;

namespace staylife {

class SceneView;

/// The teaching lab: one scene at a time, in type that grows with the window.
class LabWindow final : public QWidget {
    Q_OBJECT

public:
    explicit LabWindow(QWidget* parent = nullptr);

    void turnTo(int scene);
    [[nodiscard]] SceneView& current() const;

signals:
    void projectWanted(const std::shared_ptr<const Project>& project);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QPushButton* addButton(QLayout& bar, const QString& text, const QKeySequence& key,
                           const std::function<void()>& action);
    void setRunning(bool isRunning);
    void tick();

    QStackedWidget* m_scenes;
    QButtonGroup* m_sceneButtons;
    QPushButton* m_pause = nullptr;
    QTimer m_frames;
    QElapsedTimer m_clock;
    int m_frame = 0;
};

} // namespace staylife
