#pragma once

#include "core/base/number_parse.h"

namespace staylife {

/// How many of `own` make one of the unit that a heading spells. Beyond what can be typed into a field, it
/// takes the units of a designer's table, such as tonnes of force and a weight per length.
[[nodiscard]] ParsedNumber headingRatio(std::string_view spelling, const Unit& own);

/// Whether this is a unit of anything.
[[nodiscard]] bool spellsUnit(std::string_view text);

struct HeadingParts {
    std::string name{};
    std::string unit{}; ///< Empty if there is none.
};

/// Takes the unit out of a heading: one that fits `own` if there is one, and else any other. It may stand in
/// brackets anywhere, or at the end.
[[nodiscard]] HeadingParts partsOfHeading(std::string_view written, const Unit& own);

} // namespace staylife
