#include "core/fatigue/spectrum.h"

#include <algorithm>
#include <functional>

namespace staylife {

double Spectrum::totalCycles() const {
    double total = 0;
    for (const CycleClass& one : classes) {
        total += one.cycles;
    }
    return total;
}

double Spectrum::largestRange() const {
    double largest = 0;
    for (const CycleClass& one : classes) {
        if (one.cycles > 0) {
            largest = std::max(largest, one.range);
        }
    }
    return largest;
}

Spectrum Spectrum::scaled(double factor) const {
    Spectrum result = *this;
    for (CycleClass& one : result.classes) {
        one.range *= factor;
    }
    return result;
}

std::vector<CycleClass> Spectrum::descending() const {
    std::vector<CycleClass> sorted = classes;
    std::erase_if(sorted, [](const CycleClass& one) { return one.range <= 0 || one.cycles <= 0; });
    std::ranges::sort(sorted, std::greater<>(), &CycleClass::range);
    return sorted;
}

} // namespace staylife
