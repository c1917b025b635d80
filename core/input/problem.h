#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace staylife {

enum class Severity : std::uint8_t { Error, Warning };

/// Something wrong with the input. All its texts are plain, since they quote the user.
struct Problem {
    Severity severity = Severity::Error;
    std::string path{};  ///< Where it is in the file: `loads[0].range_MPa`.
    std::string place{}; ///< Where it is in the window: `Load 1 › Stress range`.
    std::string value{};
    std::string rule{};
};

using Problems = std::vector<Problem>;

[[nodiscard]] bool hasErrors(const Problems& problems);

/// One line with field, value and rule.
[[nodiscard]] std::string describe(const Problem& problem);

} // namespace staylife
