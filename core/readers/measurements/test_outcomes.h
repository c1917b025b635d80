#pragma once

#include "core/readers/delimited/layout.h"

namespace staylife {

/// Whether a word such as "run-out", "Durchläufer", "failure" or "yes" marks a run-out.
[[nodiscard]] std::optional<bool> runOutWord(std::string_view cell, bool flagMeansFailure = false);

/// Whether a heading speaks of run-outs or of failures.
[[nodiscard]] bool namesOutcome(const DataColumn& column);

/// Whether 1 or "yes" under this heading is a failure, as under "Failed" or "Status (0 = run-out)".
/// Nothing if it names both outcomes, and gives neither a number.
[[nodiscard]] std::optional<bool> flagMeansFailure(const DataColumn& column);

} // namespace staylife
