#pragma once

#include "core/project/assessment/assessment.h"

#include <string>

namespace staylife {

/// Both need a computed assessment.
[[nodiscard]] std::string resultJson(const Assessment& assessment);
[[nodiscard]] std::string resultText(const Assessment& assessment);
/// A line for any reservations and, with a pass, one for what was not checked.
[[nodiscard]] std::string scopeText(Verdict verdict, const Problems& problems,
                                    std::span<const std::string> notChecked);

/// In aligned columns, without its title.
[[nodiscard]] std::string tableText(const Table& table);

} // namespace staylife
