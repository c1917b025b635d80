#include "core/input/problem.h"

#include <algorithm>

namespace staylife {

bool hasErrors(const Problems& problems) {
    return std::ranges::any_of(problems, [](const Problem& one) { return one.severity == Severity::Error; });
}

std::string describe(const Problem& problem) {
    std::string line = problem.path;
    if (!problem.value.empty()) {
        line += " = " + problem.value;
    }
    if (!problem.place.empty()) {
        line += (line.empty() ? "(" : " (") + problem.place + ")";
    }
    return line.empty() ? problem.rule : line + ": " + problem.rule;
}

} // namespace staylife
