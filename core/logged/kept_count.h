#pragma once

#include "core/logged/modal_split.h"
#include "core/model/run.h"
#include "core/sources/record_source.h"

namespace staylife {

/// The count of a short record from its stored trace, and that of a long one as it is kept or from its files,
/// which the record then offers for keeping. In a preview, and without the files, it is an estimate from what
/// is stored; the record then says so. Throws Stopped.
[[nodiscard]] ModalCount keptOrNewCount(const RecordSource& source, const ModalSplit& split, const Run& run,
                                        Record& record);

} // namespace staylife
