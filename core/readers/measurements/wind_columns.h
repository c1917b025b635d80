#pragma once

#include "core/readers/delimited/column_units.h"
#include "core/readers/measurements/row_clock.h"

namespace staylife {

struct WindOptions {
    std::string speedColumn{};
    std::string directionColumn{}; ///< "none" if the directions are not to be used.
    std::string timeColumn{};
    const KnownUnit* unit = nullptr; ///< Instead of the header's.
    std::optional<std::vector<double>> gapCodes{};
    std::size_t sectorCount = 12;
    std::string deviationColumn{}; ///< "none" if the turbulence is not to be read.
};

struct WindColumns {
    std::size_t speed = 0;
    std::optional<std::size_t> direction{};
    std::optional<std::size_t> deviation{}; ///< The standard deviation of the speed, in its unit.
    double degreesPerUnit = 1;
    /// The compass letter O is east in German and Dutch, and west in French; the other letters tell which.
    std::optional<char> meaningOfO{};
    std::optional<RowClock> clock{};
    const KnownUnit* unit = nullptr; ///< Null if neither the options nor the header name one.
    Findings findings{};
};

/// By the format, or by names and units. Of several anemometers the first is taken, with a finding.
[[nodiscard]] WindColumns findWindColumns(const TableReader& table, const WindOptions& options);

} // namespace staylife
