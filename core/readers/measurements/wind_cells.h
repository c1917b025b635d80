#pragma once

#include "core/readers/measurements/wind_columns.h"

namespace staylife {

/// In degrees, from compass letters; NaN for a word that means no direction.
[[nodiscard]] std::optional<double> compassPoint(std::string_view cell, std::optional<char> meaningOfO);

/// Reads one row's wind, in core units. Throws ImportFault for a bad cell.
class WindCells {
public:
    /// Throws ImportFault if the speeds have no unit.
    WindCells(const Layout& layout, const WindColumns& columns, const WindOptions& options);

    /// Nothing for a gap.
    [[nodiscard]] std::optional<double> speedIn(const DataRows& rows) const;
    /// Where the wind comes from; NaN if it is variable or unknown.
    [[nodiscard]] double directionIn(const DataRows& rows) const;
    /// Zero if it is unknown.
    [[nodiscard]] double deviationIn(const DataRows& rows) const;

private:
    [[nodiscard]] bool isGap(double value) const;
    /// These give NaN for a gap, and else what the cell says, in its own unit.
    [[nodiscard]] double writtenSpeed(const DataRows& rows, std::size_t column) const;
    [[nodiscard]] double writtenDirection(const DataRows& rows, std::size_t column) const;
    [[nodiscard]] Unit unitIn(const DataRows& rows) const;

    const WindColumns* m_columns;
    const WindOptions* m_options;
    std::vector<double> m_codes;
    bool m_isPacked;
    bool m_zeroIsNoDirection;
    bool m_wantsDirection;
    std::optional<std::size_t> m_unitCode;
};

} // namespace staylife
