#pragma once

#include "core/readers/delimited/layout.h"

namespace staylife {

/// Adds what the lines above the headings say: a name for each numbered column, the unit in a legend, and
/// the sample rate. It replaces nothing that the headings gave.
void readHeaderNotes(Layout& layout);

} // namespace staylife
