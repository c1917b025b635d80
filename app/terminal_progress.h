#pragma once

#include "core/base/progress.h"

#include <chrono>

namespace staylife {

/// Shows the progress of a long job on standard error, if that is a terminal, and wipes it at the end.
class TerminalWatch {
public:
    explicit TerminalWatch(const char* doing) : m_doing(doing) {}
    TerminalWatch(const TerminalWatch&) = delete;
    TerminalWatch(TerminalWatch&&) = delete;
    TerminalWatch& operator=(const TerminalWatch&) = delete;
    TerminalWatch& operator=(TerminalWatch&&) = delete;
    ~TerminalWatch();

    [[nodiscard]] Watch watch() const;

private:
    const char* m_doing;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    mutable int m_shownPercent = -1;
};

} // namespace staylife
