#pragma once

#include <exception>
#include <functional>
#include <stop_token>
#include <string>

namespace staylife {

/// Thrown to leave a long job when a stop is requested.
struct Stopped : std::exception {};

inline void stopIfAsked(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Stopped();
    }
}

/// How a long job tells of its progress, from 0 to 1, and learns that it is to stop.
struct Progress {
    std::function<void(double)> onProgress{};
    std::stop_token stop{};

    /// Throws Stopped if a stop is requested.
    void tell(double done) const;
    /// For one of several equal parts of the work.
    [[nodiscard]] Progress part(std::size_t index, std::size_t count) const;
};

/// "About 12 s left.", after so many seconds; empty while that would be a guess.
[[nodiscard]] std::string timeLeft(double done, double spent);

} // namespace staylife
