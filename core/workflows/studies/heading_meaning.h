#pragma once

#include "core/workflows/studies/stay_vocabulary.h"

#include <string>

namespace staylife {

/// How well a heading fits an input.
enum class Likeness : std::uint8_t {
    None,
    Remote,   ///< It may be meant, but only the user can tell.
    Probable, ///< It has the input's name, beside words that we do not know.
    Certain
};

struct HeadingMeaning {
    const StayTerm* term = nullptr;
    Likeness likeness = Likeness::None;
    std::string unit{};        ///< As the heading spells it.
    bool hasKnownName = false; ///< Of anything, so that it is no slip of the pen.
};

/// The input of a stay that a designer's heading fits best.
[[nodiscard]] HeadingMeaning meaningOf(std::string_view heading);

/// Whether it is such as "Cable No." or "Seilbezeichnung".
[[nodiscard]] bool meansNames(std::string_view heading);

} // namespace staylife
