#include "app/identify_folder.h"

#include "app/terminal_progress.h"
#include "core/base/text.h"
#include "core/workflows/studies/measured_schedule.h"
#include "core/workflows/studies/schedule_text.h"

#include <QFileInfo>

#include <algorithm>

namespace staylife {
namespace {

Schedule rowsFor(const QCommandLineParser& parser, const Project& project, const QStringList& records) {
    if (!parser.isSet("rows")) {
        return project.schedule().empty() ? rowsNamedAfter(records) : savedSchedule(project);
    }
    Schedule schedule = readSchedule(project, scheduleFileText(parser.value("rows"), {}), {});
    for (const auto& [flag, path] : {std::pair("length", "member.length_m"), {"mass", "member.mass_kg_m"}}) {
        const std::optional<std::size_t> column = schedule.columnOf(path);
        const auto lacking = std::ranges::find_if(
            schedule.rows, [&](const ScheduleRow& row) { return !column || row.cells[*column].empty(); });
        if (lacking != schedule.rows.end() && !parser.isSet(flag) && !parser.isSet("project")) {
            throw StudyFault("the row {} of --rows gives no {}, and neither does --{}",
                             inQuotes(lacking->name), flag, flag);
        }
    }
    return schedule;
}

Summary summaryOf(const MeasuredSchedule& measured) {
    Summary summary{.findings = measured.schedule.findings};
    summary.findings.insert(summary.findings.end(), measured.findings.begin(), measured.findings.end());
    for (const std::string& note : measured.schedule.notes) {
        summary.facts.push_back({"Note", note});
    }
    summary.facts.push_back(
        {"Measured", fmt::format("{} of {} rows", measured.measuredCount(), measured.rows.size())});
    Table table{.columns = {{"Name"},
                            {"Record"},
                            {"Tension", units::kN},
                            {"from", units::kN},
                            {"to", units::kN},
                            {"Least δ"}}};
    ValueRows rows{"rows"};
    for (std::size_t index = 0; index < measured.rows.size(); ++index) {
        const MeasuredRow& row = measured.rows[index];
        const Estimate tension = row.tension.value_or(
            Estimate{TableField::emptyCell, TableField::emptyCell, TableField::emptyCell});
        const auto shown = [](double value) { return std::isnan(value) ? Cell("–") : Cell(value); };
        const double decrement = row.decrement.value_or(TableField::emptyCell);
        table.rows.push_back({asMarkup(measured.schedule.rows[index].name), asMarkup(row.record),
                              shown(units::kN.toCore(tension.value)), shown(units::kN.toCore(tension.low)),
                              shown(units::kN.toCore(tension.high)), shown(roundedTo(decrement, 2))});
        rows.rows.push_back({{"tension_kN", tension.value},
                             {"tension_low_kN", tension.low},
                             {"tension_high_kN", tension.high},
                             {"least_log_decrement", decrement}});
        summary.rowNames.push_back(measured.schedule.rows[index].name);
    }
    summary.sheet.entries.emplace_back(std::move(table));
    summary.sheet.rowSets.push_back(std::move(rows));
    return summary;
}

} // namespace

ExitCode identifyFolder(DataCommand& command, const Project& project) {
    const QCommandLineParser& parser = command.parser();
    if (parser.positionalArguments().size() > 1 || parser.isSet("peak") || parser.isSet("report") ||
        parser.isSet("save")) {
        return refuseUsage("A folder cannot be combined with other records, --peak, --report or --save.");
    }
    const QFileInfo table(parser.value("table"));
    try {
        QStringList records = recordsIn(parser.positionalArguments().constFirst());
        records.removeIf(
            [&](const QString& one) { return QFileInfo(one) == QFileInfo(parser.value("rows")); });
        if (table.exists() &&
            (table == QFileInfo(parser.value("rows")) ||
             std::ranges::any_of(records, [&](const QString& one) { return QFileInfo(one) == table; }))) {
            return refuseUsage("--table names the rows or a file in the folder, which it would overwrite.");
        }
        const std::unique_ptr<Project> base = project.copy();
        if (parser.isSet("bending-stiffness")) {
            dynamic_cast<SiteMeasurement&>(base->measurement.append(SiteMeasurement::itemType))
                .keepsStiffness.set(true);
        }
        const MeasuredSchedule measured =
            measureSchedule(*base, rowsFor(parser, project, records), records, command.source(),
                            TerminalProgress("Identifying").observer());
        ExitCode code = command.print(summaryOf(measured));
        if (parser.isSet("table")) {
            code = std::max(code, written(writeWorksheets(parser.value("table"), {measured.worksheet()})));
        }
        return measured.measuredCount() == 0 ? std::max(code, ExitCode::BadInput) : code;
    } catch (const StudyFault& fault) {
        return command.refuse(ImportFault(fault.what()));
    } catch (const ImportFault& fault) {
        return command.refuse(ImportFault(fault.what()));
    }
}

} // namespace staylife
