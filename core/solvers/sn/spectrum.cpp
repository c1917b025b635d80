#include "core/solvers/sn/spectrum.h"

#include <algorithm>
#include <functional>

namespace staylife {

Occurrence occurrenceOf(double expectedTime, double cyclesInLife) {
    constexpr double oneLockIn = 600;
    if (expectedTime >= oneLockIn) {
        return Occurrence::Regular;
    }
    return cyclesInLife >= 1 ? Occurrence::Rare : Occurrence::Negligible;
}

double Spectrum::totalCycles() const {
    double total = 0;
    for (const CycleClass& one : classes) {
        total += one.cycles;
    }
    return total;
}

double Spectrum::largestRange(Occurrence rarest) const {
    double largest = 0;
    for (std::size_t index = 0; index < classes.size(); ++index) {
        if (classes[index].cycles > 0 && (index >= occurrences.size() || occurrences[index] <= rarest)) {
            largest = std::max(largest, classes[index].range);
        }
    }
    return largest;
}

void Spectrum::add(const Spectrum& other) {
    occurrences.resize(classes.size(), Occurrence::Regular);
    occurrences.insert(occurrences.end(), other.occurrences.begin(), other.occurrences.end());
    for (const CycleClass& one : other.classes) {
        classes.push_back({one.range, one.cycles * period / other.period});
    }
    allowsFatigueLimit = allowsFatigueLimit && other.allowsFatigueLimit;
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
