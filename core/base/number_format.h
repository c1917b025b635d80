#pragma once

#include "core/base/markup.h"
#include "core/base/units.h"

#include <string>

namespace staylife {

/// Enough for a calculator to reproduce a printed step.
inline constexpr int stepDigits = 5;
/// Shows a typed value whole, yet hides the last-bit noise of a unit conversion.
inline constexpr int inputDigits = 12;

/// Significant digits without trailing zeros, with a power of ten for very large and small values.
[[nodiscard]] Markup formatNumber(double value, int digits = stepDigits);

/// A value in core units, shown in `unit` with that unit's symbol.
[[nodiscard]] Markup formatQuantity(double value, const Unit& unit, int digits = 4);
/// The same for a problem's rule or a chart's label, which are plain text.
[[nodiscard]] inline std::string plainQuantity(double value, const Unit& unit, int digits = 4) {
    return plainMessage(formatQuantity(value, unit, digits));
}

/// The shortest text that reads back as the same double, for editors and CSV.
[[nodiscard]] std::string formatExact(double value);

/// The double nearest to the value's first significant digits, which is short in a file.
[[nodiscard]] double roundedTo(double value, int digits);

/// Hours, days or years, whichever suits a duration in seconds.
[[nodiscard]] Unit suitableTimeUnit(double duration);
[[nodiscard]] Markup formatLife(double life, int digits = 3);

/// As formatLife, but in seconds or minutes if it is short.
[[nodiscard]] Markup formatDuration(double duration, int digits = 3);

/// As formatLife, with more digits where a life just too short would read the same as the required one.
[[nodiscard]] Markup formatLifeAgainst(double life, double requiredLife);

/// The same for a verdict, which claims no more than "over 1,000 years" and no less than "under 1 hour".
[[nodiscard]] Markup formatBoundedLife(double life, double requiredLife);

} // namespace staylife
