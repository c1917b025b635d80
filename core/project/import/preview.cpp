#include "core/project/import/preview.h"

#include "core/base/text.h"
#include "core/model/data_sources/vibration_source.h"
#include "core/model/loads/time_history/time_history_figures.h"
#include "core/model/wind/measured_charts.h"
#include "core/project/import/summaries.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/measurements/time_history_columns.h"
#include "core/readers/measurements/wind_headings.h"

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

void noteClock(Preview& preview, const Layout& layout, const std::optional<RowClock>& clock) {
    noteColumn(preview, layout, Setting::TimeColumn,
               clock ? std::optional(clock->firstColumn()) : std::nullopt);
    if (clock && clock->isCount()) {
        const KnownUnit* unit = unitNamed(layout.columns[clock->firstColumn()].unit, Quantity::Time);
        preview.detected[Setting::TimeUnit] = unit != nullptr ? unit->label : "";
    }
}

/// The sensors that the file would be refused for, if none were chosen.
std::vector<std::string> selectionsIn(const FileStart& start, const DataSource& source) {
    try {
        TableOptions options = source.fileOptions().table;
        options.selection.clear();
        const TableReader table = readerOf(start, options);
        if (const auto* history = dynamic_cast<const TimeHistorySource*>(&source)) {
            std::ignore = findHistoryColumns(table, history->options().column, history->options().timeColumn);
        } else if (const auto* wind = dynamic_cast<const WindSource*>(&source)) {
            std::ignore = findWindColumns(table, wind->options());
        } else if (const auto* vibration = dynamic_cast<const VibrationSource*>(&source)) {
            std::ignore = findVibrationColumns(table, vibration->options());
        }
    } catch (const ImportFault& fault) {
        return fault.setting == Setting::Selection ? fault.choices : std::vector<std::string>();
    }
    return {};
}

/// A later sensor's rows may all lie beyond the start of the file. The preview then shows the first one's.
TableOptions optionsForStart(const FileStart& start, const DataSource& source) {
    TableOptions options = source.fileOptions().table;
    try {
        if (!start.isWhole && !options.selection.empty()) {
            std::ignore = readerOf(start, options);
        }
    } catch (const ImportFault& fault) {
        options.selection = fault.setting == Setting::Selection ? "all" : options.selection;
    }
    return options;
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
    preview.detected[Setting::DateOrder] = stamps.empty() ? notNeeded : found;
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
    noteClock(preview, table.layout(), RowClock::find(table, options.timeColumn, unused));
    const HistoryColumns columns = findHistoryColumns(table, options.column, options.timeColumn);
    noteClock(preview, table.layout(), columns.clock);
    if (columns.wrapped.empty()) {
        noteColumn(preview, table.layout(), Setting::Column, columns.signal);
    } else {
        preview.detected[Setting::Column] = "all, line by line";
    }
    const KnownUnit* unit = loadUnitNamed(signalColumnOf(table.layout(), columns).unit);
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
    noteClock(preview, table.layout(), columns.clock);
    noteColumn(preview, table.layout(), Setting::Column, columns.axes.front());
    if (columns.axes.size() > 1) {
        preview.detected[Setting::Column] = fmt::format("{} axes", columns.axes.size());
    }
}

void previewWind(const TableReader& table, const FileSeries& files, const WindSource& source,
                 Preview& preview) {
    const WindTableKind kind = windTableKindOf(table);
    if (kind == WindTableKind::Atlas) {
        preview.detected[Setting::Roughness] = preview.detected[Setting::Height] = "";
    }
    if (kind != WindTableKind::Columns) {
        for (const Setting setting : {Setting::SpeedColumn, Setting::DirectionColumn,
                                      Setting::DeviationColumn, Setting::TimeColumn}) {
            preview.detected[setting] = notNeeded;
        }
    } else {
        const WindColumns columns = findWindColumns(table, source.options());
        noteColumn(preview, table.layout(), Setting::SpeedColumn, columns.speed);
        noteColumn(preview, table.layout(), Setting::DirectionColumn, columns.direction);
        noteClock(preview, table.layout(), columns.weight ? std::nullopt : columns.clock);
        if (!columns.clock || !columns.clock->isDated() || columns.weight) {
            noteColumn(preview, table.layout(), Setting::WeightColumn, columns.weight);
        }
        if (columns.direction) {
            preview.detected[Setting::Directions] =
                columns.sense == WindSense::From ? "where it comes from" : "where it goes";
        } else if (columns.components) {
            preview.detected[Setting::DirectionColumn] = "the components";
        }
        preview.detected[Setting::Unit] = columns.unit != nullptr ? columns.unit->label : "";
    }
    const ReadWind wind = readWind(files, source.options());
    if (wind.height && wind.roughness) {
        preview.detected[Setting::Height] = fmt::format("{:g}", units::m.fromCore(*wind.height));
        preview.detected[Setting::Roughness] = fmt::format("{:g}", units::m.fromCore(*wind.roughness));
    }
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
        const TableReader table = readerOf(start, {.hasSeveralColumns = true});
        const Layout& layout = table.layout();
        const auto anyColumn = [&](auto suits) { return std::ranges::any_of(layout.columns, suits); };
        if (isWindFormat(layout.format) || windTableKindOf(table) != WindTableKind::Columns ||
            anyColumn([](const DataColumn& one) {
                const bool hasSpeedUnit = one.unit != "ms" &&
                                          unitNamed(one.unit, Quantity::Speed) != nullptr &&
                                          loadUnitNamed(one.unit) == nullptr;
                return hasSpeedUnit || one.mentions("wind vind tuulen wspd wdsp sknt") ||
                       isModelComponent(one);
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
        const TableOptions options = optionsForStart(start, source);
        preview.selections = options.selection.empty() ? preview.selections : selectionsIn(start, source);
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
