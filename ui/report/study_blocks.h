#pragma once

#include "core/workflows/studies/study_results.h"
#include "ui/report/blocks.h"

namespace staylife {

/// Good for "passes", bad for "fails" and "not assessed".
[[nodiscard]] Tone toneOfVerdictWord(std::string_view text);

[[nodiscard]] Grid studyGrid(const Table& table);
/// Its method, and the problems of its variants.
[[nodiscard]] Blocks studyNotes(const StudyResults& results);
[[nodiscard]] Block problemBlock(const Problems& problems);

} // namespace staylife
