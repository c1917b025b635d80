#include "app/terminal_progress.h"

#include <fmt/core.h>

#include <iostream>

#if __has_include(<unistd.h>)
#include <unistd.h>
#else
#include <io.h>
#endif

namespace staylife {

constexpr std::size_t lineWidth = 50;

TerminalProgress::~TerminalProgress() {
    if (m_shownPercent >= 0) {
        std::cerr << '\r' << std::string(lineWidth, ' ') << '\r';
    }
}

Progress TerminalProgress::observer() const {
    if (isatty(fileno(stderr)) == 0) {
        return {};
    }
    return {[this](double done) {
        const auto percent = static_cast<int>(100 * done);
        if (percent != m_shownPercent &&
            std::chrono::steady_clock::now() - m_start > std::chrono::milliseconds(500)) {
            m_shownPercent = percent;
            const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - m_start;
            std::cerr << fmt::format(
                "\r{:{}}", fmt::format("{} {} %. {}", m_doing, percent, timeLeft(done, spent.count())),
                lineWidth);
        }
    }};
}

} // namespace staylife
