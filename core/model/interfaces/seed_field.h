#pragma once

#include "core/fields/number_field.h"

namespace staylife {

[[nodiscard]] inline NumberField seedField(Item* owner) {
    return {owner,
            {.key = "seed",
             .label = "Seed",
             .symbol = "s",
             .help = "The same seed always gives the same result. Another shows the sampling error.",
             .isRare = true},
            {.range = {0, 4294967295}, .initial = 1, .whole = true}};
}

} // namespace staylife
