#include "app/command.h"
#include "core/model/loads/spectral/density_reader.h"
#include "core/model/loads/spectral/spectral_steps.h"
#include "core/project/files/summary.h"
#include "core/readers/containers/table_file.h"

namespace staylife {
namespace {

Summary densitySummary(const PastedCells& read, const std::string& layout) {
    const std::vector<DensityPoint> density = densityOf(read.cells);
    const SpectralMoments moments = momentsOf(density);
    const auto shown = [](double value, const Unit& unit) { return plainText(formatQuantity(value, unit)); };
    Summary summary{.facts = {{"Read as", layout},
                              {"Points", fmt::format("{}, from {} to {}", density.size(),
                                                     shown(density.front().frequency, units::Hz),
                                                     shown(density.back().frequency, units::Hz))},
                              {"Standard deviation", shown(moments.deviation(), units::MPa)},
                              {"Rate of mean crossings", shown(moments.crossingRate(), units::Hz)},
                              {"Rate of peaks", shown(moments.peakRate(), units::Hz)},
                              {"Irregularity", shown(moments.alpha2(), units::none)}},
                    .texts = {{"layout", layout}},
                    .findings = read.findings};
    recordMoments(moments, summary.sheet);
    reviewDensity(density, {}, summary.sheet);
    for (const Warning& warning : summary.sheet.warnings) {
        summary.findings.add(warning.id, plainText(warning.text));
    }
    // Under the keys of the load, so that a script can put them into a project.
    const std::vector<TableColumn> columns = densityColumns();
    ValueRows rows{"density"};
    for (const DensityPoint& point : density) {
        rows.rows.push_back({{columns.front().key, point.frequency}, {columns.back().key, point.density}});
    }
    summary.sheet.rowSets.push_back(std::move(rows));
    return summary;
}

std::string_view densityFlagFor(Setting setting) {
    if (setting == Setting::Column) {
        return " See --column.";
    }
    return setting == Setting::Part ? " See --sheet." : "";
}

} // namespace

ExitCode runDensity(const Invocation& invocation) {
    QCommandLineParser parser;
    parser.addOptions({QCommandLineOption("json"), {"column", "", "name"}, {"sheet", "", "name"}});
    if (const auto refusal = parseArguments(parser, invocation, 1)) {
        return *refusal;
    }
    if (parser.positionalArguments().isEmpty()) {
        return refuseUsage("This command needs a file.");
    }
    try {
        TableFile file =
            openTable(parser.positionalArguments().front(),
                      {.part = parser.value("sheet").toStdString(), .table = {.hasSeveralColumns = true}});
        const Summary summary =
            densitySummary(readDensity(file.reader, UnitSystem::Metric, parser.value("column").toStdString()),
                           file.description());
        for (const auto& [id, finding] : summary.findings) {
            complain("staylife: warning: " + finding);
        }
        return print(parser.isSet("json") ? summaryJson(summary) : summaryText(summary));
    } catch (const ImportFault& fault) {
        complain(fmt::format("staylife: error: {}.{}", fault.what(), densityFlagFor(fault.setting)));
        return ExitCode::BadInput;
    }
}

} // namespace staylife
