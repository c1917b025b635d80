#include "ui/style/long_task.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QElapsedTimer>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QVBoxLayout>

#include <atomic>
#include <future>

namespace staylife {
namespace {

using std::chrono::milliseconds;

/// False if the user cancels.
bool showProgress(QWidget* parent, const QString& label, const std::atomic<double>& done,
                  const std::future<void>& result, const LiveView& live) {
    constexpr int steps = 1000;
    QDialog dialog(parent);
    dialog.setObjectName("progress");
    dialog.setWindowTitle("StayLife");
    auto* text = new QLabel(label);
    text->setTextFormat(Qt::PlainText);
    auto* bar = new QProgressBar;
    bar->setRange(0, steps);
    bar->setMinimumWidth(360);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    for (QWidget* widget : std::initializer_list<QWidget*>{text, live.widget, bar, buttons}) {
        if (widget != nullptr) {
            layout->addWidget(widget);
        }
    }
    // A run of several parts starts again from zero with each.
    QElapsedTimer clock;
    clock.start();
    double atStart = done;
    double last = atStart;
    const auto refresh = [&] {
        if (const double now = done; now < std::exchange(last, now)) {
            atStart = now;
            clock.restart();
        }
        text->setText(label + " " +
                      QString::fromStdString(timeLeft((last - atStart) / (1 - atStart + 1e-9),
                                                      static_cast<double>(clock.elapsed()) / 1000)));
        bar->setValue(static_cast<int>(steps * last));
        if (live.refresh) {
            live.refresh();
        }
    };
    refresh();
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, &dialog, [&] {
        result.wait_for(milliseconds(0)) == std::future_status::ready ? dialog.accept() : refresh();
    });
    poll.start(100);
    const bool isDone = dialog.exec() == QDialog::Accepted;
    if (live.widget != nullptr) {
        live.widget->setParent(nullptr);
    }
    return isDone;
}

} // namespace

bool runWithProgress(QWidget* parent, const QString& label, const std::function<void(const Progress&)>& work,
                     const LiveView& live) {
    std::atomic<double> done = 0;
    const std::stop_source stop;
    std::future<void> result = std::async(
        std::launch::async, work, Progress{[&done](double share) { done = share; }, stop.get_token()});
    if (result.wait_for(milliseconds(250)) != std::future_status::ready &&
        !showProgress(parent, label, done, result, live)) {
        stop.request_stop();
    }
    try {
        result.get();
    } catch (const Stopped&) {
        return false;
    }
    return !stop.stop_requested();
}

} // namespace staylife
