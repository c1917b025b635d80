#pragma once

#include "core/readers/delimited/column_units.h"
#include "core/readers/measurements/row_series.h"

namespace staylife {

enum class WindSense : std::uint8_t { From, Towards };

struct WindOptions {
    std::string speedColumn{};
    std::string directionColumn{}; ///< "none" if the directions are not to be used.
    std::string timeColumn{};
    const KnownUnit* unit = nullptr; ///< Instead of the header's.
    std::optional<std::vector<double>> gapCodes{};
    std::size_t sectorCount = 12;
    std::string deviationColumn{}; ///< "none" if the turbulence is not to be read.
    std::string weightColumn{};    ///< "none" if each row is one measurement.
    std::optional<WindSense> sense{};
    std::optional<double> roughness{}; ///< These two choose from a wind atlas.
    std::optional<double> height{};
};

/// The columns of the wind's velocity towards the east and the north.
struct WindComponents {
    std::size_t east = 0;
    std::size_t north = 0;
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
    /// They give the speed if `speed` is one of them, and the direction if no column does.
    std::optional<WindComponents> components{};
    WindSense sense = WindSense::From;
    std::optional<std::size_t> weight{};    ///< Then the rows are classes of a frequency table,
    std::optional<std::size_t> speedUpTo{}; ///< whose speeds may run from one column to this one.
    SeriesGuard guard{};

    [[nodiscard]] bool speedIsOfComponents() const { return components && components->east == speed; }
    /// Which are read, in words.
    [[nodiscard]] std::string description(const Layout& layout) const;
};

/// By the format, or by names and units. Of several anemometers the first is taken, with a finding.
[[nodiscard]] WindColumns findWindColumns(const TableReader& table, const WindOptions& options);

/// The column of the frequencies, by its name or because the rows form a grid of speeds and directions.
[[nodiscard]] std::optional<std::size_t> findWeightColumn(const TableReader& table,
                                                          const WindOptions& options, WindColumns& found);

/// Throws the ImportFault that asks for the unit of these speeds.
[[noreturn]] void refuseSpeedUnit(const std::string& place, std::string_view unit);

} // namespace staylife
