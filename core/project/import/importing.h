#pragma once

#include "core/fields/table_field.h"
#include "core/model/data_sources/source_files.h"
#include "core/model/data_sources/test_source.h"
#include "core/model/data_sources/time_history_source.h"
#include "core/model/data_sources/wind_source.h"
#include "core/project/tree/editing.h"

#include <memory>

namespace staylife {

[[nodiscard]] std::unique_ptr<DataSource> createSource(DataKind kind);

/// Puts what was read into the wind's sectors or the curve's table; for a record it does nothing.
using FillOwner = std::function<void(Item& owner)>;

/// Reads the source's files, and stores the result and their checksums in it. Throws ImportFault or
/// Stopped, and then leaves the source as it was.
FillOwner importFiles(DataSource& source, const Progress& progress = {});

/// For a project that was just loaded. Reads the sources that hold nothing yet or whose settings were edited,
/// or all of them, and holds the files of the others against their checksums. A failed import is an error.
[[nodiscard]] Problems refreshImports(Project& project, bool readAll, const Progress& progress = {});

/// Puts an import into this slot or, without one, where it belongs: a new load, the wind, or a new S-N check
/// of the selected detail. A record's `unit` is the key of its load's choice.
struct Placement {
    std::string slotPath{};
    std::string selection{};
    std::string unit{};
};

EditOutcome placeImport(Project& project, const DataSource& source, const FillOwner& fill,
                        const Placement& where);

/// A project round an import, with starting values for all else, so that it shows a life at once.
[[nodiscard]] std::unique_ptr<Project> projectAround(const DataSource& source, const FillOwner& fill,
                                                     const std::string& unit);

} // namespace staylife
