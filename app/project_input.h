#pragma once

#include "app/command.h"

namespace staylife {

/// One line each on standard error.
void listProblems(const QString& file, const Problems& problems);

/// With the results of its long runs. Returns what went wrong, if anything.
[[nodiscard]] std::optional<std::string> saveWithResults(const Assessment& assessment, const QString& path);

/// The project that a command works on: its first argument, or an example.
struct ProjectInput {
    QString name{};
    std::shared_ptr<const Project> project{}; ///< Null if it was refused, and standard error says why.
    UnitSystem units = UnitSystem::Metric;

    /// --example, --reimport, --units and --json.
    static void addOptions(QCommandLineParser& parser);
    /// With its data files read. `tableFlag` names the option by which the command writes a table.
    [[nodiscard]] static ProjectInput load(const QCommandLineParser& parser, const QString& command,
                                           const QString& tableFlag);

    [[nodiscard]] static ProjectInput ofFile(const QString& path);

    /// In full, with its problems on standard error.
    [[nodiscard]] Assessment assessed() const;
};

} // namespace staylife
