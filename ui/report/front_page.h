#pragma once

#include "core/assessment/assessment.h"
#include "ui/report/blocks.h"

namespace staylife {

/// Project, people, date, verdict, result matrix and room for two signatures.
[[nodiscard]] Blocks frontPageBlocks(const Assessment& assessment, const QString& date);

/// The verdict in one word, and the sentence behind it.
[[nodiscard]] Banner verdictBanner(const Assessment& assessment);

} // namespace staylife
