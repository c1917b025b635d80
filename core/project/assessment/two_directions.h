#pragma once

#include "core/project/assessment/assessment.h"

namespace staylife {

using ChainRunner = Assessment (*)(Assessment, const Run&, std::optional<PlateBending>);

/// For a hanger that ends in plates; `start` holds the project and its problems. The direction of vibration
/// that governs gives the sheets, and each life and utilisation is the worse of the two.
[[nodiscard]] Assessment assessEachDirection(const Assessment& start, const Run& run, ChainRunner runChain);

} // namespace staylife
