#pragma once

#include "app/data_command.h"

namespace staylife {

/// For `identify` with a folder: one table with a row for each member. The rows are those of --rows, or of
/// the project's schedule, or else one for each record.
ExitCode identifyFolder(DataCommand& command, const Project& project);

} // namespace staylife
