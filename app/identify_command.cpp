#include "app/identify_folder.h"
#include "app/project_input.h"
#include "app/report_output.h"
#include "app/terminal_progress.h"
#include "core/project/import/measuring.h"
#include "ui/report/report.h"

#include <QFileInfo>

namespace staylife {
namespace {

/// A flag that stands for an input of the cable.
struct CableFlag {
    const char* flag;
    std::string_view key;
};

constexpr std::array cableFlags{
    CableFlag{"ends", "ends"}, CableFlag{"bending-stiffness", "bending_stiffness_kNm2"},
    CableFlag{"axial-stiffness", "axial_stiffness_kN"}, CableFlag{"inclination", "inclination_deg"}};

/// Null after a complaint, as for the next.
std::unique_ptr<Project> projectOfFile(const QCommandLineParser& parser) {
    for (const char* flag :
         {"length", "mass", "diameter", "ends", "bending-stiffness", "axial-stiffness", "inclination"}) {
        if (parser.isSet(flag)) {
            refuseUsage(QString("--%1 cannot be used with --project, which gives the member.").arg(flag));
            return nullptr;
        }
    }
    const ProjectInput input = ProjectInput::ofFile(parser.value("project"));
    if (input.project && input.project->member.empty()) {
        refuseUsage("The project of --project has no member.");
        return nullptr;
    }
    return input.project ? input.project->copy() : nullptr;
}

std::unique_ptr<Project> projectOfFlags(DataCommand& command) {
    MemberOutline outline;
    if (command.take(outline.length) || command.take(outline.mass) || command.take(outline.diameter)) {
        return nullptr;
    }
    // The rows then give what is missing, which identifyFolder() makes sure of.
    for (NumberField* field : {&outline.length, &outline.mass}) {
        field->setTyped(command.parser().isSet("rows") ? field->typed().value_or(100) : field->typed());
    }
    if (!outline.isComplete()) {
        refuseUsage("identify needs --length in m and --mass in kg/m, or --project with a member.");
        return nullptr;
    }
    if (command.parser().isSet("axial-stiffness") && !command.parser().isSet("inclination")) {
        refuseUsage("--axial-stiffness sets the sag, which also needs --inclination.");
        return nullptr;
    }
    std::unique_ptr<Project> project = Project::createEmpty();
    addOutlinedMember(*project, outline);
    for (const CableFlag& one : cableFlags) {
        if (command.take(project->member->field(one.key)->as<ScalarField>(), one.flag)) {
            return nullptr;
        }
    }
    return project;
}

/// Returns the exit code if a flag is wrong.
std::optional<ExitCode> takeNumbers(const QCommandLineParser& parser, SiteMeasurement& measurement) {
    std::vector<double> cells;
    for (const QString& text : parser.values("peak")) {
        const std::optional<double> frequency = parseNumber(text.section('=', 0, 0).toStdString()).value;
        const std::optional<double> mode = parseNumber(text.section('=', 1).toStdString()).value;
        if (!frequency || !mode) {
            return refuseUsage(
                QString("--peak is '%1', but must be a frequency and its mode, as in 3.63=3.").arg(text));
        }
        cells.insert(cells.end(), {*frequency, *mode});
    }
    if (!cells.empty()) {
        measurement.numberedPeaks.setCells(std::move(cells));
    }
    if (parser.isSet("bending-stiffness")) {
        measurement.keepsStiffness.set(true);
    }
    return std::nullopt;
}

/// With the measured tension and damping in the member.
ExitCode writeAssessment(const Invocation& invocation, const QCommandLineParser& parser,
                         const Assessment& assessment) {
    ExitCode code = writeReport(invocation, parser, *assessment.project,
                                [&](const ReportSetup& setup) { return reportPages(assessment, setup); });
    if (parser.isSet("save")) {
        code = std::max(code, written(saveWithResults(assessment, parser.value("save"))));
    }
    return code;
}

ExitCode identifyRecord(const Invocation& invocation, DataCommand& command,
                        std::unique_ptr<Project> project) {
    const QCommandLineParser& parser = command.parser();
    importFiles(command.source(), TerminalProgress("Reading").observer());
    placeMeasurement(*project, command.source());
    if (const auto refusal = takeNumbers(parser, project->measurement.edited())) {
        return *refusal;
    }
    Summary summary = summaryOfMeasurement(*project);
    if (!parser.isSet("report") && !parser.isSet("save") && !parser.isSet("diameter") &&
        !parser.isSet("project")) {
        return command.show(summary);
    }
    adoptMeasurement(*project);
    const Assessment assessment =
        assess(std::move(project), {.progress = TerminalProgress("Assessing").observer()});
    if (!assessment.isComputed()) {
        listProblems(parser.value("project"), assessment.problems);
        return ExitCode::BadInput;
    }
    summary.facts.push_back(
        {"Verdict", std::string(verdictKey(assessment.verdict())) + ": " + assessment.summary()});
    summary.texts = {{"verdict", std::string(verdictKey(assessment.verdict()))},
                     {"summary", assessment.summary()}};
    const ExitCode shown = command.show(summary);
    return std::max(shown, writeAssessment(invocation, parser, assessment));
}

} // namespace

ExitCode runIdentify(const Invocation& invocation) {
    DataCommand command(DataKind::Vibration, "table");
    QCommandLineParser& parser = command.parser();
    addReportOptions(parser);
    for (const char* flag : {"length", "mass", "diameter", "peak", "project", "save", "rows"}) {
        parser.addOption({flag, "", "value"});
    }
    for (const CableFlag& one : cableFlags) {
        parser.addOption({one.flag, "", "value"});
    }
    if (command.parse(invocation) || checkReportOptions(parser) || checkEnding(parser, "save", ".staylife")) {
        return ExitCode::BadInput;
    }
    std::unique_ptr<Project> project =
        parser.isSet("project") ? projectOfFile(parser) : projectOfFlags(command);
    if (!project) {
        return ExitCode::BadInput;
    }
    if (QFileInfo(parser.positionalArguments().constFirst()).isDir()) {
        return identifyFolder(command, *project);
    }
    if (parser.isSet("rows")) {
        return refuseUsage("--rows needs a folder of records.");
    }
    try {
        return identifyRecord(invocation, command, std::move(project));
    } catch (const NoTension& fault) {
        const ExitCode code = command.refuse(fault);
        for (const auto& [id, finding] : fault.summary->findings) {
            complain("staylife: warning: " + finding);
        }
        if (!fault.summary->sheet.entries.empty()) {
            complain(summaryText(*fault.summary) + "\nNumber a peak with --peak FREQUENCY=MODE.");
        }
        return code;
    } catch (const ImportFault& fault) {
        return command.refuse(fault);
    }
}

} // namespace staylife
