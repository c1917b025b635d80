#pragma once

#include "tests/support/projects.h"

namespace staylife::test {

/// A project file of version 2, from its top-level keys.
[[nodiscard]] std::string versionTwo(const std::string& keys);

/// The top-level key of a pinned cable that is all but a taut string: 100 m, 50 kg/m and 3,000 kN, so its
/// modes are multiples of 1.2247 Hz. `more` adds keys, each after a comma.
[[nodiscard]] std::string tautString(const std::string& more, double diameter = 160);
inline constexpr double tautStringFrequency = 1.224744871;

/// The example of that name, with these inputs changed by their paths.
[[nodiscard]] std::unique_ptr<Project> changedExample(const QString& name,
                                                      const std::vector<ProposedInput>& inputs);

/// Refers to the project.
[[nodiscard]] MemberProperties memberOf(const Project& project);
[[nodiscard]] const CalcSheet& memberSheetOf(const Assessment& assessment);
[[nodiscard]] DampingCheck dampingCheckOf(const Assessment& assessment, std::string_view key);

} // namespace staylife::test
