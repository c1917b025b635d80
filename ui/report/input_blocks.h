#pragma once

#include "core/project/tree/project.h"
#include "ui/report/blocks.h"

namespace staylife {

/// An item's note, sketch and active inputs, all from their declarations.
void appendInputs(Blocks& blocks, const Project& project, const Item& item, UnitSystem units);

} // namespace staylife
