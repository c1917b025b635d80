#pragma once

#include "core/calcsheet/term.h"
#include "core/solvers/sn/spectrum.h"

#include <algorithm>

namespace staylife {

template <std::same_as<double> Number>
[[nodiscard]] double smaller(Number first, double second) {
    return std::min(first, second);
}

template <std::same_as<double> Number>
[[nodiscard]] double larger(Number first, double second) {
    return std::max(first, second);
}

/// The part of a cycle's range that lies in compression. Tension is positive throughout.
template <typename Number>
[[nodiscard]] Number compressivePart(const Number& range, const Number& mean) {
    return smaller(range, larger(range / 2 - mean, 0));
}

/// EN 1993-1-9:2005, 7.2.1: the tensile part, and 60 % of the compressive one.
template <typename Number>
[[nodiscard]] Number unweldedRange(const Number& range, const Number& compressive) {
    return range - compressive + 0.6 * compressive;
}

/// The range about a mean of zero that does the same damage, by Goodman's line. The line is unsafe in
/// compression, so such a mean counts as zero. The mean must be under the tensile strength.
template <typename Number>
[[nodiscard]] Number goodmanRange(const Number& range, const Number& mean, const Number& tensileStrength) {
    return range / (1 - larger(mean, 0) / tensileStrength);
}

/// The same by Smith, Watson and Topper. A cycle that never reaches tension does no damage.
template <typename Number>
[[nodiscard]] Number smithWatsonTopperRange(const Number& range, const Number& mean) {
    return squareRoot(2 * larger(mean + range / 2, 0) * range);
}

/// Largest range first, with ranges within 0.2 % of each other in one class at the largest of them.
[[nodiscard]] std::vector<CycleClass> inFineClasses(std::vector<CycleClass> classes);

} // namespace staylife
