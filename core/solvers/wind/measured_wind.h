#pragma once

#include <vector>

namespace staylife {

/// One mean of the wind over a short time.
struct WindSample {
    double time = 0; ///< When it starts, as a moment of the calendar.
    double speed = 0;
    double direction = 0; ///< In radians clockwise from north; NaN if it is variable or unknown.
    double deviation = 0; ///< The standard deviation of the speed in that time; zero if it is unknown.
};

/// A series of such means, in the order of their time.
struct MeasuredWind {
    std::vector<WindSample> samples{};
    bool isDated = false; ///< Otherwise the times mean nothing.
    double interval = 0;  ///< The usual time from one to the next.
    double speedStep = 0; ///< To which the speeds are rounded.
};

} // namespace staylife
