#pragma once

#include <cstdint>
#include <exception>
#include <string>
#include <utility>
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
    std::string customaryRule{}; ///< The rule in US customary units, if it has a quantity.
    std::string_view id{};       ///< Of a warning: it stays when the text changes.
    std::string reservation{};   ///< Of a warning that puts the verdict in doubt: its gist as a clause.

    /// An error. The rule's marked quantities are resolved for both systems of units.
    [[nodiscard]] static Problem at(std::string path, std::string place, std::string value,
                                    const std::string& rule);
    [[nodiscard]] Problem asWarning(std::string_view warningId, std::string gist = {}) &&;
};

/// An error that shows only in the calculation, such as a shape that cannot be meshed.
struct InputFault : std::exception {
    explicit InputFault(Problem found) : problem(std::move(found)) {}

    Problem problem;
};

using Problems = std::vector<Problem>;

[[nodiscard]] bool hasErrors(const Problems& problems);

/// The distinct reservations in one sentence, of which the first few are named. Empty if there is none.
[[nodiscard]] std::string reservationsInWords(const Problems& problems);

/// One line with field, value and rule.
[[nodiscard]] std::string describe(const Problem& problem);

} // namespace staylife
