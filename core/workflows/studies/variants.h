#pragma once

#include "core/project/assessment/assessment.h"

namespace staylife {

/// In full. A calculation that fails is an error among the problems, so that it ends no study. Throws
/// Stopped.
[[nodiscard]] Assessment assessVariant(std::shared_ptr<const Project> project, const std::stop_token& stop);

/// Calls `work` with each index, on all cores. Throws Stopped.
void forEachVariant(std::size_t count, const Progress& progress,
                    const std::function<void(std::size_t)>& work);

} // namespace staylife
