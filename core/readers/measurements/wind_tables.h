#pragma once

#include "core/readers/measurements/wind_reader.h"

// The readers of files that hold a climate instead of measurements. All throw ImportFault.

namespace staylife {

inline constexpr std::size_t mostTableSectors = 72;

/// A WAsP table: for each sector its frequency, and the share of each class of speeds up to the row's speed.
[[nodiscard]] ReadWind readWaspTable(TableReader& table);

/// A WAsP lib file, as the Global Wind Atlas gives it: for each roughness length the sectors' frequencies,
/// and for each height over it their A and their k.
[[nodiscard]] ReadWind readWindAtlas(const TableReader& table, const WindOptions& options);

/// A row for each sector, with its direction, its frequency, A and k.
[[nodiscard]] bool holdsSectorLaws(const Layout& layout);
[[nodiscard]] ReadWind readSectorLaws(TableReader& table, const WindOptions& options);
/// Of sectors whose shares add up to 1. The law of all directions is fitted to their sum.
[[nodiscard]] ReadWind windOfLaws(std::vector<WindSector> sectors);

/// A row for each class of speeds and, if there is a direction, for each sector.
[[nodiscard]] ReadWind readFrequencyRows(TableReader& table, const WindColumns& columns,
                                         const WindOptions& options);

/// Classes of speeds down the side and sectors along the top, or the other way round.
[[nodiscard]] bool holdsFrequencyMatrix(const TableReader& table);
[[nodiscard]] ReadWind readFrequencyMatrix(const TableReader& table, const WindOptions& options);

} // namespace staylife
