#include "core/fields/problem.h"

#include "core/base/markup.h"
#include "core/base/text.h"

#include <algorithm>

namespace staylife {

Problem Problem::at(std::string path, std::string place, std::string value, const std::string& rule) {
    std::string metric = withMetric(rule);
    std::string customary = metric == rule ? "" : withCustomary(rule, MetricFigures::Replaced);
    return {Severity::Error,  std::move(path),   std::move(place),
            std::move(value), std::move(metric), std::move(customary)};
}

Problem Problem::asWarning(std::string_view warningId, std::string gist) && {
    severity = Severity::Warning;
    id = warningId;
    reservation = std::move(gist);
    return std::move(*this);
}

bool hasErrors(const Problems& problems) {
    return std::ranges::any_of(problems, [](const Problem& one) { return one.severity == Severity::Error; });
}

std::string reservationsInWords(const Problems& problems) {
    constexpr std::size_t mostNamed = 4;
    std::vector<std::string_view> clauses;
    for (const Problem& problem : problems) {
        if (!problem.reservation.empty() && std::ranges::count(clauses, problem.reservation) == 0) {
            clauses.push_back(problem.reservation);
        }
    }
    if (clauses.empty()) {
        return {};
    }
    const std::size_t named = std::min(clauses.size(), mostNamed);
    return (clauses.size() == 1 ? "Reservation: " : "Reservations: ") +
           joined(std::span(clauses).first(named), "; ") +
           (named < clauses.size() ? "; and " + std::to_string(clauses.size() - named) + " more." : ".");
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
