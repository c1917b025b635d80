#include "app/report_output.h"

#include "app/application.h"
#include "core/project/files/files.h"

#include <QFileInfo>

#include <array>

namespace staylife {
namespace {

struct NamedSection {
    const char* name;
    bool ReportSections::* isWanted;
};

constexpr std::array namedSections{
    NamedSection{"basis", &ReportSections::basis}, NamedSection{"inputs", &ReportSections::inputs},
    NamedSection{"calculation", &ReportSections::calculation},
    NamedSection{"charts", &ReportSections::charts}, NamedSection{"sweep", &ReportSections::sweep}};

/// Nothing if a name is unknown.
std::optional<ReportSections> sectionsIn(const QString& list) {
    ReportSections sections = ReportSections::summary();
    for (const QString& name : list.toLower().split(',', Qt::SkipEmptyParts)) {
        const auto* found = std::ranges::find_if(
            namedSections, [&](const NamedSection& one) { return name.trimmed() == one.name; });
        if (found == namedSections.end()) {
            return std::nullopt;
        }
        sections.*found->isWanted = true;
    }
    return sections;
}

/// Charts are widgets, so a report needs an application, but never a display.
void workWithoutDisplay() {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qInstallMessageHandler(
        [](QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& message) {
            // A server has no desktop session, and the report needs none.
            if (!message.contains("XDG_RUNTIME_DIR")) {
                complain(message.toStdString());
            }
        });
}

} // namespace

void addReportOptions(QCommandLineParser& parser) {
    parser.addOptions({QCommandLineOption("summary"),
                       {"report", "", "file"},
                       {"paper", "", "size"},
                       {"sections", "", "list"},
                       {"logo", "", "file"}});
}

std::optional<ExitCode> checkReportOptions(const QCommandLineParser& parser) {
    if (parser.isSet("paper") && !QStringList{"a4", "letter"}.contains(parser.value("paper").toLower())) {
        return refuseUsage(QString("--paper is '%1', but must be a4 or letter.").arg(parser.value("paper")));
    }
    if (!sectionsIn(parser.value("sections"))) {
        return refuseUsage(QString("--sections is '%1', but must name some of basis, inputs, calculation, "
                                   "charts and sweep, separated by commas.")
                               .arg(parser.value("sections")));
    }
    if (parser.isSet("summary") && parser.isSet("sections")) {
        return refuseUsage("--summary and --sections exclude each other.");
    }
    for (const char* flag : {"summary", "sections", "logo"}) {
        if (parser.isSet(flag) && !parser.isSet("report")) {
            return refuseUsage(QString("--%1 needs --report.").arg(flag));
        }
    }
    const QFileInfo report(parser.value("report"));
    const bool isTheInput = report.exists() && report == QFileInfo(parser.positionalArguments().value(0));
    if (isTheInput || report.suffix().toLower() == "staylife") {
        return refuseUsage("--report names a project file, which it would overwrite.");
    }
    return std::nullopt;
}

ExitCode writeReport(const Invocation& invocation, const QCommandLineParser& parser, const Project& project,
                     const std::function<ReportPages(ReportSetup)>& pages) {
    if (!parser.isSet("report")) {
        return ExitCode::Computed;
    }
    workWithoutDisplay();
    const Application application(invocation.program);
    ReportSetup setup = ReportSetup::of(project);
    if (parser.isSet("paper")) {
        setup.paper = parser.value("paper").toLower() == "letter" ? Paper::Letter : Paper::A4;
    }
    if (parser.isSet("summary") || parser.isSet("sections")) {
        setup.sections = sectionsIn(parser.value("sections")).value_or(setup.sections);
    }
    if (parser.isSet("logo")) {
        const ReadLogo logo = readLogo(parser.value("logo"));
        if (logo.image.isNull()) {
            return refuseUsage("--logo: " + logo.fault + ".");
        }
        setup.logo = logo.image;
    }
    return written(writeFile(parser.value("report"), pages(std::move(setup)).pdf().toStdString()));
}

} // namespace staylife
