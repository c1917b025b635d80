#include "app/project_input.h"
#include "app/report_output.h"
#include "app/terminal_progress.h"
#include "core/project/assessment/shown_assessment.h"
#include "core/project/files/result_output.h"
#include "core/workflows/studies/column_notes.h"
#include "core/workflows/studies/schedule_results.h"
#include "core/workflows/studies/schedule_text.h"
#include "core/workflows/studies/study_json.h"
#include "core/workflows/studies/sweep_results.h"
#include "ui/report/report.h"

#include <QFileInfo>

namespace staylife {
namespace {

/// Null, with the cause on standard error, if the arguments or the project are refused.
ProjectInput studiedProject(QCommandLineParser& parser, const Invocation& invocation,
                            const QString& command) {
    ProjectInput::addOptions(parser);
    addReportOptions(parser);
    parser.addOption({"table", "", "file"});
    return parseArguments(parser, invocation, 1) || checkReportOptions(parser)
               ? ProjectInput{}
               : ProjectInput::load(parser, command, "table");
}

ExitCode exportTable(const QCommandLineParser& parser, const StudyResults& results) {
    return parser.isSet("table") ? written(writeWorksheets(parser.value("table"), {results.worksheet}))
                                 : ExitCode::Computed;
}

ExitCode refuseStudy(const QString& file, const std::runtime_error& fault) {
    complain(file.toStdString() + ": error: " + fault.what());
    return ExitCode::BadInput;
}

ExitCode listNames(const ProjectInput& input) {
    const Assessment assessment = input.assessed();
    Table inputs{.columns = {{"Input"}, {"In the window"}}};
    for (const StudyInput& one : InputNames(*input.project).sweepable()) {
        inputs.rows.push_back({one.paths.front(), asMarkup(one.name)});
    }
    Table outputs{.columns = {{"Result"}, {"In the window"}}};
    for (const StudyOutput& one : outputsOf(assessment)) {
        outputs.rows.push_back({one.key, asMarkup(one.title())});
    }
    return assessment.isComputed() ? print(tableText(inputs) + "\n" + tableText(outputs))
                                   : ExitCode::BadInput;
}

SweepRequest sweepRequestOf(const QCommandLineParser& parser, const Project& project) {
    const QStringList inputs = parser.values("solve") + parser.values("vary");
    if (inputs.size() > (parser.isSet("solve") ? 1 : 2) || (inputs.isEmpty() && project.sweep.empty())) {
        throw StudyFault("sweep needs --vary once or twice, or --solve once; --list names the inputs");
    }
    SweepRequest request = inputs.isEmpty()
                               ? project.sweep->request()
                               : SweepRequest{inputs.value(0).toStdString(), inputs.value(1).toStdString()};
    if (parser.isSet("result")) {
        request.result = parser.value("result").toStdString();
    }
    return request;
}

ExitCode sweepAndWrite(const Invocation& invocation, const QCommandLineParser& parser,
                       const ProjectInput& input) {
    // A file's numbers are metric, whatever is shown.
    const bool isKept = !parser.isSet("solve") && !parser.isSet("vary");
    const Sweep sweep = runSweep(*input.project, sweepRequestOf(parser, *input.project),
                                 parser.isSet("solve") ? SweepGoal::Solve : SweepGoal::Chart,
                                 {.units = isKept ? UnitSystem::Metric : input.units},
                                 TerminalProgress("Sweeping").observer());
    StudyResults results = resultsOf(sweep, input.units);
    listProblems(input.name, results.problems);
    if (std::ranges::none_of(sweep.points, &SweepPoint::isAssessed)) {
        return ExitCode::BadInput;
    }
    const ExitCode code = std::max(
        print(parser.isSet("json") ? studyJson(sweep)
                                   : tableText(pointTableOf(sweep, input.units)) + findingsText(results)),
        exportTable(parser, results));
    return std::max(code, writeReport(invocation, parser, *input.project, [&](ReportSetup setup) {
                        setup.sections.sweep = true;
                        setup.sweep = std::move(results);
                        return reportPages(shownIn(assess(input.project), input.units), setup);
                    }));
}

std::vector<ColumnChoice> columnChoicesOf(const QCommandLineParser& parser) {
    std::vector<ColumnChoice> choices;
    for (const QString& choice : parser.values("column")) {
        if (!choice.contains('=')) {
            throw StudyFault("--column is {}, but must be HEADING=INPUT, HEADING=name or HEADING=none",
                             inQuotes(choice.toStdString()));
        }
        choices.push_back({choice.section('=', 0, -2).toStdString(), choice.section('=', -1).toStdString()});
    }
    return choices;
}

Schedule scheduleOf(const QCommandLineParser& parser, const ProjectInput& input) {
    if (parser.isSet("rows")) {
        try {
            return readSchedule(*input.project,
                                scheduleFileText(parser.value("rows"), {parser.value("sheet").toStdString()}),
                                {.units = input.units}, columnChoicesOf(parser));
        } catch (const ColumnInDoubt& doubt) {
            throw StudyFault(
                "{0}. Say what it holds with --column {1}=INPUT, or leave it out with --column {1}=none",
                doubt.what(), doubt.number);
        }
    }
    if (parser.isSet("column")) {
        throw StudyFault("--column needs a table from --rows");
    }
    if (input.project->schedule().empty()) {
        throw StudyFault("the project has no schedule; name a table with --rows");
    }
    return savedSchedule(*input.project);
}

std::string columnsText(const AssessedSchedule& study) {
    std::string text;
    for (const std::string& note : study.schedule.notes) {
        text += note + "\n";
    }
    for (const StudyInput& column : study.schedule.columns) {
        text += column.label + " sets: " + column.placesIn(*study.base) + "\n";
    }
    if (const Markup shared = sharedInputsInWords(*study.base, study.schedule); !shared.empty()) {
        text += "From the project, for every row: " + plainText(shared) + "\n";
    }
    return text + "\n";
}

ExitCode assessRowsAndWrite(const Invocation& invocation, const QCommandLineParser& parser,
                            const ProjectInput& input) {
    const AssessedSchedule study =
        assessSchedule(*input.project, scheduleOf(parser, input), TerminalProgress("Assessing").observer());
    const StudyResults results = resultsOf(study, input.units);
    for (const auto& [id, finding] : study.schedule.findings) {
        complain(parser.value("rows").toStdString() + ": warning: " + finding);
    }
    listProblems(input.name, results.problems);
    ExitCode code = std::max(
        print(parser.isSet("json") ? studyJson(study)
                                   : columnsText(study) + tableText(results.table) + findingsText(results) +
                                         scopeText(study.verdict(), results.problems, study.notChecked())),
        exportTable(parser, results));
    code = std::max(code, writeReport(invocation, parser, *input.project, [&](const ReportSetup& setup) {
                        const RowsInFull rows =
                            parser.isSet("all-rows") ? RowsInFull::All : RowsInFull::Governing;
                        return reportPages(study, rowsToPrint(study, rows, input.units), setup, input.units);
                    }));
    if (hasErrors(results.problems)) {
        return std::max(code, ExitCode::BadInput);
    }
    return std::max(code, parser.isSet("strict") && study.verdict() == Verdict::Fails ? ExitCode::CheckFails
                                                                                      : ExitCode::Computed);
}

} // namespace

ExitCode runSweepCommand(const Invocation& invocation) {
    QCommandLineParser parser;
    parser.addOptions(
        {QCommandLineOption("list"), {"vary", "", "input"}, {"solve", "", "input"}, {"result", "", "key"}});
    const ProjectInput input = studiedProject(parser, invocation, "sweep");
    if (!input.project) {
        return ExitCode::BadInput;
    }
    try {
        return parser.isSet("list") ? listNames(input) : sweepAndWrite(invocation, parser, input);
    } catch (const StudyFault& fault) {
        return refuseStudy(input.name, fault);
    }
}

ExitCode runScheduleCommand(const Invocation& invocation) {
    QCommandLineParser parser;
    parser.addOptions({QCommandLineOption("strict"),
                       QCommandLineOption("all-rows"),
                       {"rows", "", "file"},
                       {"column", "", "heading=input"},
                       {"sheet", "", "name"}});
    const ProjectInput input = studiedProject(parser, invocation, "schedule");
    if (!input.project) {
        return ExitCode::BadInput;
    }
    if (const QFileInfo rows(parser.value("rows"));
        rows.exists() &&
        (rows == QFileInfo(parser.value("table")) || rows == QFileInfo(parser.value("report")))) {
        return refuseUsage("An output would overwrite the table of --rows.");
    }
    const QString source = parser.isSet("rows") ? parser.value("rows") : input.name;
    try {
        return assessRowsAndWrite(invocation, parser, input);
    } catch (const StudyFault& fault) {
        return refuseStudy(source, fault);
    } catch (const ImportFault& fault) {
        return refuseStudy(source, std::runtime_error(std::string(fault.what()) +
                                                      (fault.setting == Setting::Part ? " (--sheet)" : "")));
    }
}

} // namespace staylife
