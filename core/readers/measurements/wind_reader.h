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
    std::string deviationColumn{}; ///< Empty if there is none.
};

inline constexpr std::size_t mostWindRecords = 2000000;

/// Reads the files as one series, and fits its climate. Throws ImportFault.
[[nodiscard]] ReadWind readWind(const FileSeries& files, const WindOptions& options,
                                const Progress& progress = {});

/// A WAsP table: for each sector its frequency, and the share of each class of speeds up to the row's speed.
[[nodiscard]] ReadWind readWaspTable(TableReader& table);

} // namespace staylife
