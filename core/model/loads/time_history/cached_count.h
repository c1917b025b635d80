#pragma once

#include "core/model/data_sources/time_history_source.h"
#include "core/model/interfaces/run.h"
#include "core/model/loads/time_history/modal_split.h"

namespace staylife {

/// The count of a short record from its stored trace, and that of a long one as it is kept or from its files,
/// which the record then offers for keeping. In a preview, and without the files, it is an estimate from what
/// is stored; the record then says so. Throws Stopped.
[[nodiscard]] ModalCount cachedOrNewCount(const TimeHistorySource& source, const ModalSplit& split,
                                          const Run& run, CalcSheet& sheet);

} // namespace staylife
