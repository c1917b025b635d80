#pragma once

#include "core/readers/measurements/file_series.h"
#include "core/readers/measurements/row_series.h"
#include "core/solvers/identification/even_record.h"

namespace staylife {

struct VibrationOptions {
    std::string columns{}; ///< Names or numbers, between semicolons.
    std::string timeColumn{};
    std::optional<std::vector<double>> gapCodes{};
    std::optional<double> sampleRate{}; ///< Replaces the file's times.
    std::optional<double> from{};       ///< Both count from the first row.
    std::optional<double> until{};
};

struct VibrationColumns {
    std::vector<std::size_t> axes{};
    std::optional<RowClock> clock{};
    Findings findings{};
    SeriesGuard guard{};
};

inline constexpr std::size_t mostVibrationRows = 20000000;

/// Whether a heading or a unit speaks of an acceleration.
[[nodiscard]] bool holdsAcceleration(const Layout& layout);

/// Without a choice: the x, y and z of one accelerometer, or else the only signal. Throws ImportFault.
[[nodiscard]] VibrationColumns findVibrationColumns(const TableReader& table,
                                                    const VibrationOptions& options);

struct ReadVibration {
    std::string headings{};
    EvenRecord record{};
    Findings findings{};
};

/// Of one file, since the phase of a mode does not carry over to another. Throws ImportFault.
[[nodiscard]] ReadVibration readVibration(const FileSeries& files, const VibrationOptions& options,
                                          const Progress& progress = {});

} // namespace staylife
