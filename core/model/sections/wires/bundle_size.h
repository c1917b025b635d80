#pragma once

#include <cstddef>

namespace staylife {

/// The feature of a section of parallel wires.
struct BundleSize {
    std::size_t wires = 0;
    double wireDiameter = 0;
};

} // namespace staylife
