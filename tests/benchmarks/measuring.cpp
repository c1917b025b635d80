#include "tests/benchmarks/measuring.h"

#include <QElapsedTimer>

#include <fmt/core.h>

#include <algorithm>
#include <vector>

namespace staylife {

Timing millisecondsOf(int runs, const std::function<void(int)>& work) {
    std::vector<double> times;
    for (int run = 0; run < runs; ++run) {
        QElapsedTimer timer;
        timer.start();
        work(run);
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    std::ranges::sort(times);
    return {times[times.size() / 2], times[times.size() * 95 / 100]};
}

void printRatio(const char* what, double value, const char* baseline, double ofBaseline, const char* unit) {
    fmt::print("{:<50}{:>9.3g} {}  = {:.3g} x {} ({:.4g} {})\n", what, value, unit, value / ofBaseline,
               baseline, ofBaseline, unit);
}

} // namespace staylife
