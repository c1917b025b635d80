#pragma once

#include "core/fields/problem.h"

#include <map>
#include <tuple>

namespace staylife {

/// Lists a problem that many variants of a study share once, with the words of the first that has it.
class GroupedProblems {
public:
    /// `variant` names it: "350 kN", or "Stay 7".
    void add(const Problems& problems, const std::string& variant);
    /// Errors first. Each place says how many have the problem, and which.
    [[nodiscard]] Problems list() const;

private:
    struct Group {
        Problem first{};
        std::vector<std::string> variants{};
    };

    std::vector<Group> m_groups;
    /// By place, warning and whether it has no reservation; the findings of an import differ only in their
    /// text.
    std::map<std::tuple<std::string, std::string_view, bool, std::string>, std::size_t> m_indices;
};

} // namespace staylife
