#pragma once

#include "core/readers/delimited/head_rows.h"
#include "core/readers/delimited/layout.h"

namespace staylife {

/// Gives units to the columns of phone apps that write none: by the app's own headings, or by the gravity
/// in three axes. The layout must have its number style.
void recognisePhoneApp(HeadRows data, Layout& layout);

} // namespace staylife
