#pragma once

#include "core/readers/formats/record_file.h"

namespace staylife {

/// The number of variables in a MATLAB file before version 7.3. Throws ImportFault if one is cut short, fails
/// its checksum or is too large, so that the library is given only whole ones.
[[nodiscard]] std::size_t checkedMatlabElements(RecordFile& file);

/// Throws ImportFault if so many bytes of values are too many to hold, or too many for a file of this size.
void refuseLargeMatlabData(std::uint64_t bytes, std::uint64_t fileSize);

} // namespace staylife
