#include "core/solvers/sn/mean_stress.h"

namespace staylife {

std::vector<CycleClass> inFineClasses(std::vector<CycleClass> classes) {
    std::ranges::sort(classes, std::greater<>(), &CycleClass::range);
    std::vector<CycleClass> fine;
    for (const CycleClass& one : classes) {
        if (fine.empty() || one.range < 0.998 * fine.back().range) {
            fine.push_back({one.range, 0});
        }
        fine.back().cycles += one.cycles;
    }
    return fine;
}

} // namespace staylife
