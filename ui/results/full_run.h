#pragma once

#include "core/project/assessment/assessment.h"
#include "ui/document/document.h"

class QWidget;

namespace staylife {

/// Assesses the document without previews, under a dialog with the progress and any search's charts. What the
/// long runs found is kept with the project as an edit, also after a cancel. Null unless it ran to its end.
std::shared_ptr<const Assessment> runInFull(Document& document, QWidget* parent);

} // namespace staylife
