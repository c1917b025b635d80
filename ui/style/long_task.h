#pragma once

#include "core/base/progress.h"

#include <QString>

class QWidget;

namespace staylife {

/// What a dialog shows beside the progress.
struct LiveView {
    QWidget* widget = nullptr; ///< It stays the caller's.
    std::function<void()> refresh{};
};

/// Runs the work on another thread. If it takes a while, a dialog shows its progress and lets the user
/// cancel. False if it was cancelled; any other exception of the work is thrown on.
bool runWithProgress(QWidget* parent, const QString& label, const std::function<void(const Progress&)>& work,
                     const LiveView& live = {});

} // namespace staylife
