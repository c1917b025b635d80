#pragma once

#include "core/readers/delimited/layout.h"

namespace staylife {

/// Whether a word such as "run-out", "Durchläufer", "failure" or "yes" marks a run-out.
[[nodiscard]] std::optional<bool> runOutWord(std::string_view cell, bool flagMeansFailure = false);

/// The same for the words of survival analysis, such as "right" and "exact", and for those that name an
/// outcome outright. They mean this only in a column that holds no others: "right" can be a side.
[[nodiscard]] std::optional<bool> censoringWord(std::string_view cell);

/// Whether a heading speaks of run-outs or of failures.
[[nodiscard]] bool namesOutcome(const DataColumn& column);

/// Whether 1 or "yes" under this heading is a failure, as under "Failed" or "Status (0 = run-out)".
/// Nothing if it names both outcomes and gives neither a number, or names none.
[[nodiscard]] std::optional<bool> flagMeansFailure(const DataColumn& column);

} // namespace staylife
