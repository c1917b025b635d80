#include "core/solvers/stochastic_vortex/simulation.h"
#include "tests/benchmarks/measuring.h"
#include "tests/reference/plain_process.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {

void measureStochastic() {
    SimulationPlan plan{.model = test::hangerModel(), .seed = 1, .stream = 1};
    for (int index = 0; index < 22; ++index) {
        plan.meanSpeeds.push_back(1000 + 9000.0 * index / 21);
    }
    for (int index = 0; index <= 10; ++index) {
        plan.initialAmplitudes.push_back(index);
    }
    // One realisation of the whole grid, each process from its wind to its counted cycles.
    double plain = 0;
    for (std::size_t speed = 0; speed < plan.meanSpeeds.size(); ++speed) {
        test::PlainProcess process(plan.model, plan.meanSpeeds[speed]);
        plain += millisecondsOf(1, [&](int) {
                     for (const double amplitude : plan.initialAmplitudes) {
                         std::ignore = process.counted(process.extremes(
                             process.wind(RandomDraws(1), plan.windNumber(speed, 0)), amplitude));
                     }
                 }).median;
    }
    fmt::print("The plain version takes {:.3g} ms a process.\n",
               plain / static_cast<double>(plan.cellCount()));
    const auto timeFor = [&](std::size_t realisations) {
        plan.realisations = realisations;
        return millisecondsOf(1, [&](int) { std::ignore = simulate(plan); }).median;
    };
    const double quarter = timeFor(25);
    const double whole = timeFor(100);
    printRatio("24,200 processes", whole, "100 times 242 plain ones", 100 * plain, "ms");
    printRatio("100 realisations", whole, "25 realisations", quarter, "ms");
    const auto megabytesOf = [](const char* example) {
        return costOf(1, {STAYLIFE_PROGRAM, "assess", "--example", example}).megabytes;
    };
    printRatio("Peak memory of muenster-hiltrup", megabytesOf("muenster-hiltrup"), "hovenring",
               megabytesOf("hovenring"), "MB");
}

} // namespace staylife
