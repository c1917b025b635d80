#pragma once

#include "core/project/assessment/assessment.h"

#include <QString>

namespace staylife {

[[nodiscard]] bool hasOutlines(const Assessment& assessment);

/// The plates' outlines as closed polylines in mm, in DXF R12. The n-th detail has the layer DETAIL_n, and
/// each lies to the right of the one before. Returns what went wrong, if anything.
[[nodiscard]] std::optional<std::string> writeOutlines(const QString& path, const Assessment& assessment);

} // namespace staylife
