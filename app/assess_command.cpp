#include "app/project_input.h"
#include "app/report_output.h"
#include "app/terminal_progress.h"
#include "core/project/assessment/shown_assessment.h"
#include "core/project/files/outline_file.h"
#include "core/project/files/project_file.h"
#include "core/project/files/result_output.h"
#include "core/project/files/solid_file.h"
#include "core/workflows/studies/sweep_results.h"
#include "ui/report/report.h"

namespace staylife {
namespace {

struct SolidOption {
    const char* flag;
    SolidFormat format;
};

constexpr std::array solidOptions{SolidOption{"calculix", SolidFormat::Calculix},
                                  SolidOption{"vtk", SolidFormat::Vtk}};

std::optional<ExitCode> checkAssessOptions(const QCommandLineParser& parser) {
    for (const auto& [flag, ending] :
         {std::pair("save", ".staylife"), {"dxf", ".dxf"}, {"calculix", ".inp"}, {"vtk", ".vtk"}}) {
        if (const auto refusal = checkEnding(parser, flag, ending)) {
            return refusal;
        }
    }
    return checkReportOptions(parser);
}

ExitCode exportOutlines(const Assessment& assessment, const QString& path) {
    if (!hasOutlines(assessment)) {
        return refuseUsage("--dxf needs a detail with a plate, and this project has none.");
    }
    return written(writeOutlines(path, assessment));
}

ExitCode exportSolids(const Assessment& assessment, const SolidOption& option, const QString& path) {
    if (!hasSolids(assessment)) {
        return refuseUsage(
            QString("--%1 needs a hanger's plate whose weld_model is solid, and this project has none.")
                .arg(option.flag));
    }
    return written(writeSolids(path, option.format, assessment, TerminalProgress("Exporting").observer()));
}

} // namespace

ExitCode runAssess(const Invocation& invocation) {
    QCommandLineParser parser;
    ProjectInput::addOptions(parser);
    addReportOptions(parser);
    parser.addOptions({QCommandLineOption("strict"),
                       {"tables", "", "file"},
                       {"save", "", "file"},
                       {"dxf", "", "file"},
                       {"calculix", "", "file"},
                       {"vtk", "", "file"}});
    if (parseArguments(parser, invocation, 1) || checkAssessOptions(parser)) {
        return ExitCode::BadInput;
    }
    const ProjectInput input = ProjectInput::load(parser, "assess", "tables");
    Assessment assessment = input.project ? input.assessed() : Assessment{};
    if (!assessment.isComputed()) {
        return ExitCode::BadInput;
    }
    const std::string json = parser.isSet("json") ? resultJson(assessment) : "";
    assessment = shownIn(std::move(assessment), input.units);
    ExitCode code = print(parser.isSet("json") ? json : resultText(assessment));
    code = std::max(code, writeReport(invocation, parser, *input.project, [&](ReportSetup setup) {
                        if (setup.sections.sweep) {
                            setup.sweep = savedSweepResults(*input.project, input.units,
                                                            TerminalProgress("Sweeping").observer());
                        }
                        return reportPages(assessment, setup);
                    }));
    if (parser.isSet("dxf")) {
        code = std::max(code, exportOutlines(assessment, parser.value("dxf")));
    }
    for (const SolidOption& option : solidOptions) {
        if (parser.isSet(option.flag)) {
            code = std::max(code, exportSolids(assessment, option, parser.value(option.flag)));
        }
    }
    if (parser.isSet("tables")) {
        code = std::max(code, written(writeWorksheets(parser.value("tables"), worksheetsOf(assessment))));
    }
    if (parser.isSet("save")) {
        code = std::max(code, written(saveWithResults(assessment, parser.value("save"))));
    }
    const bool fails = parser.isSet("strict") && assessment.verdict() == Verdict::Fails;
    return code == ExitCode::Computed && fails ? ExitCode::CheckFails : code;
}

} // namespace staylife
