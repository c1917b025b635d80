#pragma once

namespace staylife {

struct Point {
    double x = 0;
    double y = 0;
};

} // namespace staylife
