#pragma once

#include "core/model/checks/crack_growth/loaded_crack.h"

namespace staylife {

/// The growth of a crack that does not fail at once: steps, table and charts. Returns the damage over the
/// load's period.
[[nodiscard]] double recordCrackLife(const LoadedCrack& crack, const std::string& checkPath,
                                     CalcSheet& sheet);

} // namespace staylife
