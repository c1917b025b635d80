#pragma once

#include "core/readers/measurements/file_series.h"
#include "core/readers/measurements/wind_columns.h"
#include "core/solvers/wind/climate_fit.h"

namespace staylife {

struct ReadWind {
    std::string columns{};   ///< Which were read, in words.
    MeasuredWind measured{}; ///< No samples if the file is a table of frequencies.
    std::size_t gaps = 0;
    double meanSpeed = 0; ///< With the calms.
    FittedClimate climate{};
    Findings findings{};
    std::string deviationColumn{};     ///< Empty if there is none.
    std::optional<double> height{};    ///< Above the ground, if the file says where its speeds hold,
    std::optional<double> roughness{}; ///< and over which roughness length.
};

inline constexpr std::size_t mostWindRecords = 2000000;

/// Reads the files as one series, and fits its climate. Throws ImportFault.
[[nodiscard]] ReadWind readWind(const FileSeries& files, const WindOptions& options,
                                const Progress& progress = {});

/// Only the first kind has a column of speeds, which findWindColumns() finds.
enum class WindTableKind : std::uint8_t { Columns, Wasp, Atlas, SectorLaws, Matrix };

[[nodiscard]] WindTableKind windTableKindOf(const TableReader& table);

} // namespace staylife
