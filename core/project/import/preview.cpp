#include "core/project/import/preview.h"

#include "core/base/text.h"
#include "core/model/data_sources/vibration_source.h"
#include "core/model/loads/time_history/time_history_figures.h"
#include "core/model/wind/measured_charts.h"
#include "core/project/import/summaries.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/measurements/time_history_columns.h"

namespace staylife {
namespace {

TableReader readerOf(const FileStart& start, const TableOptions& options) {
    return openTable({std::make_unique<TextInMemory>(start.text), start.wrapping}, options).reader;
}

std::vector<Preview::Line> firstLines(const TextBlock& head, Separator separator, std::size_t firstDataLine) {
    constexpr std::size_t mostDataLines = 200;
    std::vector<Preview::Line> lines;
    RowCursor cursor(head, separator);
    for (Row row; cursor.next(row) && row.line < firstDataLine + mostDataLines;) {
        const bool isComment = commentOf(row.text, separator).has_value();
        if (row.filledWidth() > 0) {
            Preview::Line& line = lines.emplace_back(
                Preview::Line{.number = row.line, .isData = row.line >= firstDataLine && !isComment});
            for (std::size_t column = 0; column < std::min(row.filledWidth(), tableLimits::mostColumns);
                 ++column) {
                line.cells.push_back(asUtf8(row.cell(column).substr(0, 400)));
            }
        }
    }
    return lines;
}

void noteColumn(Preview& preview, const Layout& layout, Setting setting, std::optional<std::size_t> column) {
    preview.detected[setting] = column ? layout.nameOf(*column) : "none";
    if (column) {
        preview.columns[setting] = *column;
    }
}

std::optional<std::size_t> columnOf(const std::optional<RowClock>& clock) {
    return clock ? std::optional(clock->firstColumn()) : std::nullopt;
}

void noteDateOrder(const TableReader& table, Preview& preview) {
    const std::vector<DataColumn>& columns = table.layout().columns;
    const auto column = static_cast<std::size_t>(
        std::ranges::find(columns, CellKind::Stamp, &DataColumn::kind) - columns.begin());
    std::vector<Stamp> stamps;
    table.peekRows(
        [&](const DataRows& rows) {
            stamps.push_back(parseStamp(rows.row().cell(column)).value_or(Stamp{}));
        },
        tableLimits::headLines);
    std::erase_if(stamps, [](const Stamp& one) { return !one.orderIsOpen; });
    const std::optional<DateOrder> order = provenDateOrder(stamps);
    constexpr std::array names{"day first", "month first", "year first"};
    const char* found = order ? names.at(static_cast<std::size_t>(*order)) : "unclear";
    preview.detected[Setting::DateOrder] = stamps.empty() ? "none needed" : found;
}

void takeSummary(Preview& preview, Summary summary) {
    preview.facts = std::move(summary.facts);
    std::erase_if(preview.facts, std::not_fn(&Fact::isInPreview));
    preview.findings = std::move(summary.findings);
}

void previewTimeHistory(const TableReader& table, const FileSeries& files, const TimeHistorySource& source,
                        Preview& preview) {
    const HistoryOptions options = source.options();
    Findings unused;
    noteColumn(preview, table.layout(), Setting::TimeColumn,
               columnOf(RowClock::find(table, options.timeColumn, unused)));
    const HistoryColumns columns = findHistoryColumns(table, options.column, options.timeColumn);
    const std::size_t signal = columns.signal;
    noteColumn(preview, table.layout(), Setting::TimeColumn, columnOf(columns.clock));
    noteColumn(preview, table.layout(), Setting::Column, signal);
    const KnownUnit* unit = loadUnitNamed(table.layout().columns[signal].unit);
    preview.detected[Setting::Unit] = unit != nullptr ? unit->label : "";
    const CountedHistory history = readTimeHistory(files, options);
    takeSummary(preview, summaryOf(history, ResidueRule::HalfCycles, 0));
    if (!history.sampleInterval) {
        preview.findings.add(
            "no_time_column",
            "The file has no time column. After the import, enter the sample rate or the duration.");
    }
    const std::unique_ptr<DataSource> stored = createSource(DataKind::TimeHistory);
    dynamic_cast<TimeHistorySource&>(*stored).store(history);
    preview.chart =
        traceChart({dynamic_cast<const TimeHistorySource*>(stored.get()), unit, history.sampleInterval});
}

/// Only the columns, since an identification needs the whole record.
void previewVibration(const TableReader& table, const VibrationSource& source, Preview& preview) {
    const VibrationColumns columns = findVibrationColumns(table, source.options());
    noteColumn(preview, table.layout(), Setting::TimeColumn, columnOf(columns.clock));
    noteColumn(preview, table.layout(), Setting::Column, columns.axes.front());
    if (columns.axes.size() > 1) {
        preview.detected[Setting::Column] = fmt::format("{} axes", columns.axes.size());
    }
}

void previewWind(const TableReader& table, const FileSeries& files, const WindSource& source,
                 Preview& preview) {
    if (table.layout().format == TableFormat::WaspTab) {
        for (const Setting setting : {Setting::SpeedColumn, Setting::DirectionColumn, Setting::TimeColumn}) {
            preview.detected[setting] = "none needed";
        }
    } else {
        const WindColumns columns = findWindColumns(table, source.options());
        noteColumn(preview, table.layout(), Setting::SpeedColumn, columns.speed);
        noteColumn(preview, table.layout(), Setting::DirectionColumn, columns.direction);
        noteColumn(preview, table.layout(), Setting::TimeColumn, columnOf(columns.clock));
        preview.detected[Setting::Unit] = columns.unit != nullptr ? columns.unit->label : "";
    }
    const ReadWind wind = readWind(files, source.options());
    takeSummary(preview, summaryOf(wind));
    if (!wind.measured.samples.empty()) {
        preview.chart = measuredSpeedChart({.sectors = wind.climate.sectors,
                                            .measured = std::make_shared<const MeasuredWind>(wind.measured)});
    }
}

void previewTests(const TableReader& table, const FileSeries& files, const TestSource& source,
                  Preview& preview) {
    const TestColumns columns = findTestColumns(table, source.options());
    noteColumn(preview, table.layout(), Setting::RangeColumn, columns.range);
    noteColumn(preview, table.layout(), Setting::CyclesColumn, columns.cycles);
    noteColumn(preview, table.layout(), Setting::RunOutColumn, columns.runOut);
    const KnownUnit* unit = unitNamed(table.layout().columns[columns.range].unit, Quantity::Stress);
    preview.detected[Setting::Unit] = unit != nullptr ? unit->label : "";
    const ReadTests read = readTests(files, source.options());
    try {
        Summary summary = summaryOf(read, std::nullopt);
        preview.chart = summary.sheet.charts.front();
        takeSummary(preview, std::move(summary));
    } catch (const UnfitTests& unfit) {
        // The tests can still be imported, and a slope be given in the form.
        preview.facts = {{"Columns", read.columns}, {"Tests", std::to_string(read.tests.size())}};
        preview.findings = read.findings;
        preview.findings.add("no_curve_yet", std::string("No curve yet: ") + unfit.what() + ".");
    }
}

} // namespace

FileStart fileStartOf(const DataSource& source) {
    FileStart start;
    try {
        const QString path = QString::fromStdString(source.files[0].location());
        FileOptions options = source.fileOptions();
        const bool takesAll = wantsAllParts(options);
        options.part = takesAll ? partsOf(path).front() : options.part;
        UnwrappedText file = unwrapFile(path, options);
        start.wrapping = file.wrapping;
        start.wrapping.part = takesAll ? "all" : start.wrapping.part;
        BlockReader blocks(std::move(file.text));
        start.text = blocks.next(tableLimits::headBytes).value_or(TextBlock{}).text;
        start.isWhole = !blocks.next(1) && source.files.size() == 1 && !takesAll;
    } catch (const ImportFault& fault) {
        start.fault = fault;
        start.wrapping.parts = fault.setting == Setting::Part ? fault.choices : start.wrapping.parts;
    }
    return start;
}

DataKind guessDataKind(const FileStart& start) {
    try {
        const Layout layout = readerOf(start, {.hasSeveralColumns = true}).layout();
        const auto anyColumn = [&](auto suits) { return std::ranges::any_of(layout.columns, suits); };
        if (layout.format == TableFormat::WaspTab || anyColumn([](const DataColumn& one) {
                const bool hasSpeedUnit = one.unit != "ms" &&
                                          unitNamed(one.unit, Quantity::Speed) != nullptr &&
                                          loadUnitNamed(one.unit) == nullptr;
                return hasSpeedUnit || one.mentions("wind wspd sknt");
            })) {
            return DataKind::Wind;
        }
        if (anyColumn([](const DataColumn& one) {
                return one.mentions("cycle runout lastspiel schwingspiel lastwechsel durchl nf specimen") ||
                       (one.name == "N" && one.unit.size() < 2);
            })) {
            return DataKind::Tests;
        }
        if (holdsAcceleration(layout) && !anyColumn([](const DataColumn& one) {
                return unitNamed(one.unit, Quantity::Strain) != nullptr ||
                       unitNamed(one.unit, Quantity::Stress) != nullptr;
            })) {
            return DataKind::Vibration;
        }
    } catch (const ImportFault&) {
        // The preview shows the fault, whatever the kind.
        return DataKind::TimeHistory;
    }
    return DataKind::TimeHistory;
}

Preview previewOf(const FileStart& start, const DataSource& source) {
    Preview preview{.fault = start.fault};
    if (preview.fault) {
        return preview;
    }
    try {
        const TableOptions options = source.fileOptions().table;
        preview.detected[Setting::Encoding] = encodingName(start.wrapping.encoding);
        preview.lines = firstLines({start.text}, Separator::None, 1);
        const TableReader table = readerOf(start, options);
        const Layout& layout = preview.layout.emplace(table.layout());
        preview.lines = firstLines(table.head(), layout.separator, layout.firstLine);
        preview.detected[Setting::Separator] = separatorName(layout.separator);
        preview.detected[Setting::DecimalMark] = plainMarkOf(layout.numbers) == ',' ? "comma" : "point";
        preview.detected[Setting::FirstLine] = std::to_string(layout.firstLine);
        noteDateOrder(table, preview);
        const FileSeries files{{""}, [&](std::size_t) { return readerOf(start, options); }};
        if (const auto* history = dynamic_cast<const TimeHistorySource*>(&source)) {
            previewTimeHistory(table, files, *history, preview);
        } else if (const auto* vibration = dynamic_cast<const VibrationSource*>(&source)) {
            previewVibration(table, *vibration, preview);
        } else if (const auto* wind = dynamic_cast<const WindSource*>(&source)) {
            previewWind(table, files, *wind, preview);
        } else {
            previewTests(table, files, dynamic_cast<const TestSource&>(source), preview);
        }
    } catch (const ImportFault& fault) {
        preview.fault = fault;
    }
    return preview;
}

} // namespace staylife
