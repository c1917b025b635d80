#pragma once

#include "core/project/assessment/assessment.h"
#include "core/project/assessment/prepared_check.h"

#include <span>

namespace staylife {

/// Warns where one check of a detail passes and another of the same stress fails. `results` are one column of
/// the matrix.
void warnOfContradictions(std::span<Result> results);

/// Loads that are not ticked to act together may be alternatives, so their sum decides nothing. But if each
/// of them passes and their sum would not, that warns. `cycles` are those of the project's loads.
void warnIfLoadsAddUp(Assessment& assessment, std::span<const LoadCycles> cycles,
                      std::span<const PreparedCheck> checks);

} // namespace staylife
