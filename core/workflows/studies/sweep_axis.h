#pragma once

#include "core/workflows/studies/study_input.h"

namespace staylife {

/// One value of a swept input.
struct SweepValue {
    double number = 0;  ///< In the input's own unit; of a thread, its nominal diameter.
    std::string text{}; ///< As it is entered.
};

/// An input and the ascending values that it takes.
struct SweepAxis {
    static constexpr std::size_t usualSteps = 16;
    static constexpr std::size_t mostSteps = 2500;

    StudyInput input{};
    std::vector<SweepValue> values{};
    std::size_t steps = usualSteps;
    bool isLogarithmic = false;
    std::optional<double> present{}; ///< The project's own value.

    [[nodiscard]] Unit unit() const { return input.isThread ? units::mm : input.number.unit; }
    /// "350 kN" or "M72x4".
    [[nodiscard]] Markup inWords(const SweepValue& value, UnitSystem system) const;
    /// What readSweepAxis() reads back as this, in any system of units.
    [[nodiscard]] std::string spelling() const;
};

/// Reads `INPUT=FROM:TO:STEPS:log`. Without ends it runs from half to twice the present value. A thread takes
/// every diameter between its ends. Throws StudyFault.
[[nodiscard]] SweepAxis readSweepAxis(const Project& project, std::string_view spelling, NumberStyle style);

/// The same input from a hundredth to a hundred times its values, as far as it is allowed.
[[nodiscard]] SweepAxis widened(const SweepAxis& axis, const Project& project);

} // namespace staylife
