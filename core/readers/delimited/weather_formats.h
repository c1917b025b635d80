#pragma once

#include "core/readers/delimited/head_rows.h"
#include "core/readers/delimited/layout.h"

namespace staylife {

/// A title; the place; the number of sectors, a speed factor and a direction offset; the sectors'
/// frequencies.
inline constexpr std::size_t waspHeaderLines = 4;

[[nodiscard]] bool isWaspTab(const TextBlock& head);

/// A title; the numbers of roughness lengths, heights and sectors; those lengths; those heights.
[[nodiscard]] bool isWindAtlas(const TextBlock& head);

/// A service that heads its columns with codes. Names are in lower case and between blanks, the best first.
struct WeatherService {
    TableFormat format;
    std::string_view marks;  ///< Its files have one of these columns.
    std::string_view speeds; ///< Of the mean wind.
    std::string_view unit;
    std::string_view directions;
    bool zeroIsNoDirection = false; ///< Then north is 360.
};

/// Null unless the layout has such a service's format.
[[nodiscard]] const WeatherService* serviceOf(const Layout& layout);

/// Sets the format of such a file, and adds the units, and NOAA's names, that the file leaves out.
void recogniseWeatherService(const HeadRow& firstRow, Layout& layout);

} // namespace staylife
