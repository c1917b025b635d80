#pragma once

#include "core/base/progress.h"
#include "core/model/data_sources/data_source.h"
#include "core/readers/measurements/file_series.h"

#include <QString>

namespace staylife {

[[nodiscard]] QString locationOf(const DataFile& file);

/// The source's files with its settings. `layout` gets the description of the first, once that is opened.
[[nodiscard]] FileSeries filesOf(const DataSource& source, std::string& layout);

/// Quick: it reads none of them.
[[nodiscard]] bool filesExist(const DataSource& source);
/// Whether each still has the checksum with which it was imported. Throws Stopped.
[[nodiscard]] bool filesAreUnchanged(const DataSource& source, const Progress& progress);

} // namespace staylife
