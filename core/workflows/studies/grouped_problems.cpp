#include "core/workflows/studies/grouped_problems.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {
void GroupedProblems::add(const Problems& problems, const std::string& variant) {
    for (const Problem& problem : problems) {
        const auto [entry, isNew] =
            m_indices.try_emplace({problem.place, problem.id, problem.reservation.empty(),
                                   problem.id == "import_finding" ? problem.rule : ""},
                                  m_groups.size());
        if (isNew) {
            m_groups.push_back({problem});
        }
        if (std::vector<std::string>& variants = m_groups[entry->second].variants;
            variants.empty() || variants.back() != variant) {
            variants.push_back(variant);
        }
    }
}

Problems GroupedProblems::list() const {
    constexpr std::size_t mostNamed = 6;
    Problems problems;
    for (const Group& group : m_groups) {
        Problem& problem = problems.emplace_back(group.first);
        problem.place += (problem.place.empty() ? "for " : ", for ") + group.variants.front();
        if (!problem.reservation.empty()) {
            problem.reservation += fmt::format(
                ", for {}{}", excerpt(group.variants.front()),
                group.variants.size() > 1 ? fmt::format(" and {} more", group.variants.size() - 1) : "");
        }
        const std::size_t named = std::min(group.variants.size(), mostNamed);
        for (std::size_t index = 1; index < named; ++index) {
            problem.place += (index == 1 ? "; likewise " : ", ") + group.variants[index];
        }
        if (named < group.variants.size()) {
            problem.place += fmt::format(" and {} more", group.variants.size() - named);
        }
    }
    std::ranges::stable_sort(problems, {}, &Problem::severity);
    return problems;
}

} // namespace staylife
