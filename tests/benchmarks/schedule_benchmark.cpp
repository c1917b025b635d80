#include "core/project/files/project_file.h"
#include "core/workflows/studies/schedule_text.h"
#include "tests/benchmarks/measuring.h"
#include "ui/document/examples.h"

#include <fmt/core.h>
#include <tbb/global_control.h>

namespace staylife {

void measureSchedule() {
    const std::unique_ptr<Project> project = parseProject(exampleText("stay-schedule").value_or("")).project;
    const auto timeOf = [&](int rows, int runs) {
        std::string table = "Length [m],Tension [kN]\n";
        for (int row = 0; row < rows; ++row) {
            const double share = static_cast<double>(row) / rows;
            table += fmt::format("{},{}\n", 110 + 30 * share, 3400 + 20 * (row % 20));
        }
        return millisecondsOf(
                   runs,
                   [&](int) { std::ignore = assessSchedule(*project, readSchedule(*project, table, {})); })
            .median;
    };
    const double hundred = timeOf(100, 5);
    printRatio("A schedule of 1,000 stays", timeOf(1000, 1), "100 stays", hundred, "ms");
    const tbb::global_control oneCore(tbb::global_control::max_allowed_parallelism, 1);
    printRatio("100 stays on one core", timeOf(100, 3), "on all cores", hundred, "ms");
}

} // namespace staylife
