#include "app/project_input.h"

#include "app/terminal_progress.h"
#include "core/project/files/project_file.h"
#include "core/project/import/importing.h"

#include <QFileInfo>

#include <fmt/core.h>

namespace staylife {
namespace {

/// No project if it is refused, or one of its data files is.
ReadProject loadWithData(const QString& path, bool readsAgain, const QString& tableFlag = {},
                         const QFileInfo& tables = {}) {
    ReadProject read = loadProject(path);
    if (!read.project) {
        return read;
    }
    const TerminalProgress progress("Reading");
    Problems ofData = refreshImports(*read.project, readsAgain, progress.observer());
    for (const DataSource* source : read.project->dataSources()) {
        for (const DataFile& file : source->files.all()) {
            if (tables.exists() && tables == QFileInfo(QString::fromStdString(file.location()))) {
                ofData.push_back(source->container()->problem("has the file that --" +
                                                              tableFlag.toStdString() + " would overwrite"));
            }
        }
    }
    read.problems.insert(read.problems.end(), ofData.begin(), ofData.end());
    return hasErrors(ofData) ? ReadProject{.problems = read.problems} : std::move(read);
}

} // namespace

void listProblems(const QString& file, const Problems& problems) {
    for (const Problem& problem : problems) {
        complain(fmt::format("{}: {}: {}", file.toStdString(),
                             problem.severity == Severity::Error ? "error" : "warning", describe(problem)));
    }
}

std::optional<std::string> saveWithResults(const Assessment& assessment, const QString& path) {
    const std::unique_ptr<Project> project = assessment.project->copy();
    cacheResults(assessment, *project);
    return saveProject(*project, path);
}

void ProjectInput::addOptions(QCommandLineParser& parser) {
    parser.addOptions({QCommandLineOption("json"),
                       QCommandLineOption("reimport"),
                       {"units", "", "system", "metric"},
                       {"example", "", "name"}});
}

ProjectInput ProjectInput::load(const QCommandLineParser& parser, const QString& command,
                                const QString& tableFlag) {
    const QString system = parser.value("units").toLower();
    if (parser.isSet("example") == !parser.positionalArguments().isEmpty()) {
        refuseUsage(command + " needs one project file, or --example NAME.");
        return {};
    }
    if (system != "metric" && system != "us") {
        refuseUsage(QString("--units is '%1', but must be metric or us.").arg(parser.value("units")));
        return {};
    }
    if (checkTableFile(parser, tableFlag)) {
        return {};
    }
    const QString name = parser.positionalArguments().value(0, parser.value("example"));
    ReadProject read;
    if (!parser.isSet("example")) {
        read = loadWithData(name, parser.isSet("reimport"), tableFlag, QFileInfo(parser.value(tableFlag)));
    } else if (const auto text = exampleOrComplain(name)) {
        read = parseProject(*text);
    }
    listProblems(name, read.problems);
    return {name, std::move(read.project), system == "us" ? UnitSystem::UsCustomary : UnitSystem::Metric};
}

ProjectInput ProjectInput::ofFile(const QString& path) {
    ReadProject read = loadWithData(path, false);
    listProblems(path, read.problems);
    return {path, std::move(read.project)};
}

Assessment ProjectInput::assessed() const {
    Assessment assessment = assess(project, {Effort::Full, TerminalProgress("Calculating").observer()});
    listProblems(name, assessment.problems);
    return assessment;
}

} // namespace staylife
