#pragma once

#include "core/fields/pasted_cells.h"
#include "core/solvers/spectral/spectral_moments.h"

namespace staylife {

/// The frequency and the density, as a spectral load keeps them.
[[nodiscard]] std::vector<TableColumn> densityColumns();
[[nodiscard]] std::vector<DensityPoint> densityOf(std::span<const double> cells);
/// Whether its moments can be divided by each other.
[[nodiscard]] bool hasArea(std::span<const DensityPoint> density);

/// Finds both columns by their headings, and gives their cells in Hz and MPa²/Hz, from the lowest frequency
/// up. `column` names that of the density, if the user has chosen one. Throws ImportFault.
[[nodiscard]] PastedCells readDensity(TableReader& table, UnitSystem system, std::string_view column);

} // namespace staylife
