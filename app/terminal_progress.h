#pragma once

#include "core/base/progress.h"

#include <chrono>

namespace staylife {

/// Shows the progress of a long job on standard error, if that is a terminal, and wipes it at the end.
class TerminalProgress {
public:
    explicit TerminalProgress(const char* doing) : m_doing(doing) {}
    TerminalProgress(const TerminalProgress&) = delete;
    TerminalProgress(TerminalProgress&&) = delete;
    TerminalProgress& operator=(const TerminalProgress&) = delete;
    TerminalProgress& operator=(TerminalProgress&&) = delete;
    ~TerminalProgress();

    [[nodiscard]] Progress observer() const;

private:
    const char* m_doing;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    mutable int m_shownPercent = -1;
};

} // namespace staylife
