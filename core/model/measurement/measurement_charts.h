#pragma once

#include "core/model/measurement/site_measurement.h"

namespace staylife {

/// With each peak's number, and a menu for each peak if there are any.
[[nodiscard]] Chart numberedSpectrumChart(const MeasuredMember& measured, std::vector<PointMenu> menus = {});

/// That spectrum first.
[[nodiscard]] std::vector<Chart> measurementCharts(const MeasuredMember& measured,
                                                   std::vector<PointMenu> menus);

} // namespace staylife
