#pragma once

#include "core/project/assessment/prepared_check.h"

#include <span>

namespace staylife {

/// Stands for the loads that act together, as the last column of the matrix. It is no part of a project.
[[nodiscard]] std::shared_ptr<const Load> jointLoad();
[[nodiscard]] CalcSheet jointSheet();

/// One of those loads, with what it does to a check by itself.
struct JointPart {
    const LoadCycles* cycles = nullptr;
    const Result* alone = nullptr;
};

/// Over one year.
[[nodiscard]] Result assessTogether(const Load& joint, std::span<const JointPart> parts,
                                    const PreparedCheck& prepared, double requiredLife,
                                    const std::stop_token& stop);

} // namespace staylife
