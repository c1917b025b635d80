#include "core/workflows/studies/measured_schedule.h"

#include "core/base/text.h"
#include "core/fields/path.h"
#include "core/project/import/importing.h"
#include "core/project/import/measuring.h"
#include "core/readers/containers/table_file.h"
#include "core/workflows/studies/variants.h"

#include <QDir>

#include <algorithm>

namespace staylife {
namespace {

constexpr std::string_view tensionPath = "member.tension_kN";
constexpr std::string_view decrementPath = "member.log_decrement";
constexpr std::string_view presetPath = "member.damping_preset";

/// Of several names that fit, the longest, so that "S1 north" is not taken for "S1".
std::optional<std::size_t> rowNamedIn(const QString& record, const Schedule& schedule) {
    const QString file = QFileInfo(record).fileName();
    std::optional<std::size_t> best;
    for (std::size_t row = 0; row < schedule.rows.size(); ++row) {
        const QString name = QString::fromStdString(schedule.rows[row].name);
        const bool fits = !name.isEmpty() && file.startsWith(name, Qt::CaseInsensitive) &&
                          (file.size() == name.size() || !file[name.size()].isLetterOrNumber());
        best =
            fits && (!best || schedule.rows[row].name.size() > schedule.rows[*best].name.size()) ? row : best;
    }
    return best;
}

MeasuredRow measureRow(Project& project, const QString& record, const DataSource& reading,
                       const std::stop_token& stop) {
    MeasuredRow row{QFileInfo(record).fileName().toStdString()};
    const std::unique_ptr<Item> copy = reading.clone();
    auto& source = dynamic_cast<DataSource&>(*copy);
    source.files.clear();
    source.addFile(record.toStdString());
    try {
        importFiles(source, {.stop = stop});
        placeMeasurement(project, source);
        const Summary summary = summaryOfMeasurement(project);
        const auto valueOf = [&](std::string_view key) {
            const auto found = std::ranges::find(summary.sheet.values, key, &Value::key);
            return found == summary.sheet.values.end() ? std::nullopt : std::optional(found->value);
        };
        row.tension = {valueOf("tension_kN").value_or(0), valueOf("tension_low_kN").value_or(0),
                       valueOf("tension_high_kN").value_or(0)};
        row.decrement = valueOf("least_log_decrement");
        row.warnings = summary.findings;
        for (const Fact& fact : std::span(summary.facts).last(3)) {
            row.remark += fmt::format("{}{}: {}.", row.remark.empty() ? "" : " ", fact.label, fact.text);
        }
    } catch (const ImportFault& fault) {
        row.remark = fmt::format("Not measured: {}.", fault.what());
    } catch (const InputFault& fault) {
        row.remark = fmt::format("Not measured: {}.", describe(fault.problem));
    }
    return row;
}

std::size_t columnFor(std::string_view path, const Project& project, Schedule& schedule) {
    if (!schedule.columnOf(path)) {
        schedule.addColumn(InputNames(project).find(path));
    }
    return schedule.columnOf(path).value_or(0);
}

void enterMeasured(const Project& project, MeasuredSchedule& measured) {
    Schedule& schedule = measured.schedule;
    const auto enter = [&](std::size_t row, std::string_view path, std::string text) {
        const std::size_t column = columnFor(path, project, schedule);
        schedule.rows[row].cells[column] = std::move(text);
    };
    for (std::size_t row = 0; row < measured.rows.size(); ++row) {
        const MeasuredRow& one = measured.rows[row];
        const std::string name = inQuotes(schedule.rows[row].name);
        for (const auto& [id, text] : one.warnings) {
            measured.findings.add(id, "{}: {}", name, text);
        }
        if (!one.tension) {
            measured.findings.add("row_not_measured", "{}: {}", name, one.remark);
            continue;
        }
        std::erase_if(schedule.notes,
                      [&](const std::string& note) { return note.starts_with(name + " was measured in "); });
        schedule.notes.push_back(
            fmt::format("{} was measured in {}. {}", name, inQuotes(one.record), one.remark));
        enter(row, tensionPath, formatExact(roundedTo(one.tension->value, 4)));
        if (one.decrement) {
            // A preset would hide the typed decrement.
            if (schedule.columnOf(presetPath) || !takesPart(fieldAt(project, decrementPath))) {
                enter(row, presetPath, "typed");
            }
            enter(row, decrementPath, formatExact(roundedTo(*one.decrement, 3)));
        }
    }
}

} // namespace

std::size_t MeasuredSchedule::measuredCount() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(rows, [](const MeasuredRow& row) { return row.tension.has_value(); }));
}

Worksheet MeasuredSchedule::worksheet() const {
    Worksheet sheet{"Measured schedule", {"Name"}};
    for (const StudyInput& column : schedule.columns) {
        const std::string_view unit = column.number.unit.symbol;
        sheet.headings.push_back(column.name + (unit.empty() ? "" : " [" + plainText(unit) + "]"));
    }
    sheet.headings.emplace_back("Remarks");
    for (std::size_t row = 0; row < rows.size(); ++row) {
        Worksheet::Row& cells = sheet.rows.emplace_back(Worksheet::Row{schedule.rows[row].name});
        for (std::size_t column = 0; column < schedule.columns.size(); ++column) {
            const std::string& cell = schedule.rows[row].cells[column];
            const std::optional<double> number =
                schedule.columns[column].kind == FieldKind::Number ? parseNumber(cell).value : std::nullopt;
            number ? cells.emplace_back(*number) : cells.emplace_back(cell);
        }
        cells.emplace_back(rows[row].remark);
    }
    return sheet;
}

QStringList recordsIn(const QString& folder) {
    QStringList records;
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files)) {
        records << file.filePath();
    }
    if (records.isEmpty() || std::cmp_greater(records.size(), DataSource::mostFiles)) {
        throw StudyFault("the folder must hold from 1 to {} files, but holds {}", DataSource::mostFiles,
                         records.size());
    }
    std::ranges::sort(records, comesFirstByName);
    return records;
}

Schedule rowsNamedAfter(const QStringList& records) {
    Schedule schedule;
    for (const QString& record : records) {
        const QString file = QFileInfo(record).fileName();
        schedule.rows.push_back({QFileInfo(file.endsWith(".gz", Qt::CaseInsensitive) ? file.chopped(3) : file)
                                     .completeBaseName()
                                     .toStdString()});
    }
    return schedule;
}

MeasuredSchedule measureSchedule(const Project& project, Schedule schedule, const QStringList& records,
                                 const DataSource& reading, const Progress& progress) {
    if (project.member.empty() ||
        project.member->field(tensionPath.substr(tensionPath.find('.') + 1)) == nullptr) {
        throw StudyFault("records can be identified only for a project with a cable or a hanger");
    }
    MeasuredSchedule measured{std::move(schedule)};
    std::vector<QStringList> recordsOfRow(measured.schedule.rows.size());
    for (const QString& record : records) {
        if (const std::optional<std::size_t> row = rowNamedIn(record, measured.schedule)) {
            recordsOfRow[*row] << record;
        } else {
            measured.findings.add("record_without_row", "{} is named after no row, and is not read.",
                                  inQuotes(QFileInfo(record).fileName().toStdString()));
        }
    }
    const std::unique_ptr<Project> base = studyBase(project);
    // For its settings.
    base->measurement.copyFrom(project.measurement);
    measured.rows.resize(recordsOfRow.size());
    forEachVariant(recordsOfRow.size(), progress, [&](std::size_t row) {
        const std::unique_ptr<Project> own = base->copy();
        const Problems problems = enterRow(measured.schedule, row, *own);
        if (recordsOfRow[row].size() != 1) {
            measured.rows[row].remark =
                recordsOfRow[row].isEmpty()
                    ? "Not measured: no record is named after this row."
                    : "Not measured: several records are named after this row; keep one.";
        } else if (!problems.empty()) {
            measured.rows[row].remark = fmt::format("Not measured: {}.", describe(problems.front()));
        } else {
            measured.rows[row] = measureRow(*own, recordsOfRow[row].front(), reading, progress.stop);
        }
    });
    enterMeasured(project, measured);
    return measured;
}

} // namespace staylife
