#pragma once

#include "core/readers/measurements/wind_columns.h"

namespace staylife {

/// Neither a gust, an extreme, a deviation nor a quality flag.
[[nodiscard]] bool isOfMeanWind(const DataColumn& column);
[[nodiscard]] bool namesWindSpeed(const DataColumn& column);
[[nodiscard]] bool namesDirection(const DataColumn& column);
[[nodiscard]] bool namesFrequency(const DataColumn& column);
/// Whether a heading or a note says that the direction is the one in which the wind goes.
[[nodiscard]] bool saysTowards(std::string_view text);
/// Also from within a name, such as WS_ms_Avg or WindSpeedMPH.
[[nodiscard]] const KnownUnit* speedUnitOf(const DataColumn& column);

/// Each two columns whose headings differ only in u and v, east and north, or the like.
[[nodiscard]] std::vector<WindComponents> componentsIn(const Layout& layout);
/// Whether a heading is one of the weather models' names for a component, which they give in m/s.
[[nodiscard]] bool isModelComponent(const DataColumn& east);

} // namespace staylife
