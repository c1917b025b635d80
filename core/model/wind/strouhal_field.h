#pragma once

#include "core/fields/number_field.h"
#include "core/solvers/vortex/oscillator.h"

namespace staylife {

/// For every load that the wind drives.
[[nodiscard]] inline NumberField strouhalField(Item* owner) {
    return {owner,
            {.key = "strouhal",
             .label = "Strouhal number",
             .symbol = "St",
             .help = "Vortices are shed at St times the speed over the diameter.",
             .citation = {Reference::En1991Wind, "Annex E"},
             .isRare = true},
            {.range = {0.05, 0.5}, .initial = usualStrouhal}};
}

} // namespace staylife
