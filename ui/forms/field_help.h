#pragma once

#include "core/fields/item.h"
#include "ui/style/rich_text.h"

namespace staylife {

/// Label, symbol, meaning, range, default and source, all from the field's declaration.
[[nodiscard]] RichText fieldHelp(const Field& field, UnitSystem units);

} // namespace staylife
