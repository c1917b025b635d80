#pragma once

#include "core/base/progress.h"
#include "core/calcsheet/chart.h"

#include <cstdint>

namespace staylife {

/// What to do about a long calculation whose results are not kept with the project.
enum class Effort : std::uint8_t {
    Full,
    Preview, ///< Stands in for it with a quick one, and says so in the sheet.
};

struct Run {
    Effort effort = Effort::Full;
    Progress progress{};
    std::function<void(std::vector<Chart>)>
        show{}; ///< Takes the state of a search, as it goes. May be empty.
};

} // namespace staylife
