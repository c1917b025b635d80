#pragma once

#include "core/project/tree/project.h"

#include <QString>

#include <memory>
#include <optional>
#include <string>

namespace staylife {

struct ReadProject {
    /// Null if the file is refused, that is, if opening it would lose something. A value out of range
    /// loses nothing: it is kept, and findProblems() names it.
    std::unique_ptr<Project> project{};
    /// For a refused file, every problem in it; otherwise warnings about the file itself.
    Problems problems{};
};

[[nodiscard]] ReadProject parseProject(std::string_view bytes);
/// Makes the paths of its data files absolute, but reads none of them.
[[nodiscard]] ReadProject loadProject(const QString& path);

/// The project as a file, with every default spelled out. Equal inputs give equal text.
[[nodiscard]] std::string projectText(const Project& project);
/// Returns what went wrong, if anything.
[[nodiscard]] std::optional<std::string> saveProject(const Project& project, const QString& path);

[[nodiscard]] std::string inputChecksum(const Project& project);

} // namespace staylife
