#pragma once

#include "core/base/units.h"

#include <span>

namespace staylife {

// Every list holds words between blanks, in lower case and without accents. They are English, German, French,
// Spanish, Italian, Portuguese, Dutch, the Nordic languages, Polish and Czech.

/// What designers call one input of a stay.
struct StayTerm {
    std::string_view path; ///< Of the input.
    std::string_view label;
    Unit unit;
    std::string_view names;      ///< One of these makes a heading this input's,
    std::string_view subject{};  ///< if it also has one of these, where there are any.
    std::string_view symbols{};  ///< They count only with a unit that fits.
    std::string_view harmless{}; ///< They may stand beside a name, and change nothing.
    std::string_view hints{};    ///< They may mean this input, or something near it.
    bool isKnownByUnit = false;  ///< A column in its unit is suspected of being it, if no other is.
};

[[nodiscard]] std::span<const StayTerm> stayTerms();

namespace vocabulary {

/// They change the meaning of no heading.
extern const std::string_view fillers;
/// They head the names of the rows.
extern const std::string_view identifiers;
/// They make a heading that of another part or another quantity: "Pylon height", "Strand type".
extern const std::string_view otherThings;
/// They make it that of another state or component: "Maximum force", "Horizontal length".
extern const std::string_view otherStates;

} // namespace vocabulary
} // namespace staylife
