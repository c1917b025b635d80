#pragma once

#include "core/readers/delimited/head_rows.h"
#include "core/readers/delimited/layout.h"

namespace staylife {

/// Throws ImportFault if `1,5` could be one number as well as two.
[[nodiscard]] Separator detectSeparator(const TextBlock& head, const TableOptions& options);

/// From the marks that the data's own cells prove. Adds a finding where it must assume.
[[nodiscard]] NumberStyle detectNumberStyle(HeadRows data, const TableOptions& options, Layout& layout);

} // namespace staylife
