#pragma once

#include "core/readers/delimited/head_rows.h"
#include "core/readers/delimited/layout.h"

namespace staylife {

/// A title; the place; the number of sectors, a speed factor and a direction offset; the sectors'
/// frequencies.
inline constexpr std::size_t waspHeaderLines = 4;

[[nodiscard]] bool isWaspTab(const TextBlock& head);

/// KNMI, DWD and NOAA name no unit over their columns, and NOAA no column. This adds what their
/// documentation says.
void recogniseWeatherService(const HeadRow& firstRow, Layout& layout);

/// The columns of mean speed and direction in these formats.
inline constexpr std::string_view serviceSpeedNames = "fh f ff ff_10";
inline constexpr std::string_view serviceDirectionNames = "dd d dd_10";

} // namespace staylife
