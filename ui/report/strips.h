#pragma once

#include "ui/charts/chart_painter.h"
#include "ui/report/blocks.h"

#include <functional>
#include <memory>
#include <vector>

namespace staylife {

/// A full-width slice of the report that is never split: a line of text, a table row, a figure.
struct Strip {
    double height = 0;
    double spaceBefore = 0; ///< Dropped at the top of a page.
    bool keepsWithNext = false;
    bool startsPage = false;
    std::shared_ptr<const Strip> header{};     ///< Repeated when this strip is the first on a page.
    std::function<void(ChartCanvas&)> paint{}; ///< With the origin at its top left corner.
};

/// The strips refer to the blocks. Lengths are in 1/96 inch.
[[nodiscard]] std::vector<Strip> stripsOf(const Blocks& blocks, double width);

} // namespace staylife
