#pragma once

#include "ui/document/live_assessment.h"
#include "ui/report/blocks.h"

#include <QFrame>
#include <QTimer>

class QLabel;
class QProgressBar;
class QPushButton;

namespace staylife {

/// The verdict, or why there is none. A run of over a second shows progress and can be cancelled.
class VerdictBar final : public QFrame {
    Q_OBJECT

public:
    explicit VerdictBar(LiveAssessment& assessment, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    [[nodiscard]] Banner banner() const;
    void refresh();

    LiveAssessment* m_assessment;
    QLabel* m_text;
    QProgressBar* m_progress;
    QPushButton* m_button;
    QTimer m_slowRun;
    Tone m_tone = Tone::Muted;
};

} // namespace staylife
