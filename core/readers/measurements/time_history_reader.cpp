#include "core/readers/measurements/time_history_reader.h"

#include "core/base/number_format.h"
#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/measurements/signal_block.h"
#include "core/solvers/signal/spectral_density.h"

#include <fmt/core.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>

#include <cmath>
#include <map>
#include <set>

namespace staylife {
namespace {

struct FileTally {
    RowTally rows{};
    GapTally gaps{};
    CycleSums sums{};
    std::optional<Stamp> lastStamp{};
    std::size_t restartLine = 0;
    std::vector<double> held{}; ///< The samples, if they must be turned round.

    void follow(const LineStamp& next, bool isNewestFirst) {
        // A new day says nothing while the order of day and month is open.
        if (lastStamp && restartLine == 0 &&
            (!next.stamp.orderIsOpen || std::tie(next.stamp.day, next.stamp.month, next.stamp.year) ==
                                            std::tie(lastStamp->day, lastStamp->month, lastStamp->year))) {
            const double step = next.stamp.secondsAfter(*lastStamp, DateOrder::DayFirst).value_or(0);
            restartLine = (isNewestFirst ? -step : step) < 0 ? next.line : 0;
        }
        lastStamp = next.stamp;
    }
};

/// One pass over all files with one list of gap codes.
class HistoryPass {
public:
    HistoryPass(const HistoryOptions& options, std::vector<double> gapCodes)
        : m_options(&options), m_gapCodes(std::move(gapCodes)), m_counter(options.gate),
          m_sink(options.startSink ? options.startSink() : SampleSink()) {
        m_history.least = tableLimits::largestValue;
        m_history.most = -tableLimits::largestValue;
    }

    CountedHistory run(const FileSeries& files, const Progress& progress) {
        m_history.findings = files.forEach(
            [this](TableReader& table, const Progress& part) { return readFile(table, part); }, progress);
        m_history.count = m_counter.result();
        m_history.density = m_density.finish();
        noteLoneRange();
        if (m_history.sampleInterval) {
            m_history.sampleInterval = m_duration / static_cast<double>(m_history.samples);
        }
        return std::move(m_history);
    }

    [[nodiscard]] const std::map<double, std::size_t>& codesMet() const { return m_allGaps.byCode; }

private:
    void noteLoneRange() {
        const CountedCycles counted =
            countedCycles(m_history.count, ResidueRule::HalfCycles, m_options->gate);
        double cycles = 0;
        const auto usual = std::ranges::find_if(
            counted.classes, [&](const CycleClass& one) { return (cycles += one.cycles) > 2; });
        if (counted.sums.cycles >= 30 && counted.sums.largestRange > 4 * usual->range) {
            m_history.findings.add(
                "possible_spike",
                "The largest range, {:.4g}, is over four times all but two cycles. Look at the "
                "trace for a spike, a step, or a last line that was cut off.",
                counted.sums.largestRange);
        }
    }

    Findings readFile(TableReader& table, const Progress& progress) {
        const Layout& layout = table.layout();
        const HistoryColumns columns = findHistoryColumns(table, m_options->column, m_options->timeColumn);
        Findings findings = layout.findings;
        findings.insert(findings.end(), columns.findings.begin(), columns.findings.end());
        const bool isFirst = m_history.samples == 0;
        adoptColumn(layout, columns, isFirst, findings);
        const std::size_t before = m_history.samples;
        m_file = {};
        streamBlocks(table, columns, progress);
        countHeldSamples();
        if (m_history.samples == before) {
            throw ImportFault(layout.nameOf(columns.signal) +
                                  " holds no value: its cells are empty or mark gaps",
                              Setting::Column);
        }
        if (!m_fingerprints.emplace(m_file.rows.rows, m_file.sums.cubes, m_file.sums.cycles).second &&
            m_file.sums.cycles > 0) {
            findings.add("possible_copy",
                         "It has the same cycles as an earlier file, and may be a copy of it.");
        }
        m_file.rows.report(findings);
        reportGaps(findings);
        adoptInterval(sampleIntervalOf(table, columns, m_file.lastStamp, m_file.rows.rows, findings,
                                       m_file.restartLine),
                      isFirst);
        m_duration += m_history.sampleInterval.value_or(0) * static_cast<double>(m_history.samples - before);
        return findings;
    }

    void adoptColumn(const Layout& layout, const HistoryColumns& columns, bool isFirst, Findings& findings) {
        const std::size_t signal = columns.signal;
        const DataColumn column = signalColumnOf(layout, columns);
        const KnownUnit* unit = loadUnitNamed(column.unit);
        if (isFirst) {
            m_history.heading = column.heading.empty() ? layout.nameOf(signal) : column.heading;
            m_history.unit = column.unit;
            m_name = column.name;
        } else if (!column.unit.empty() && column.unit != m_history.unit &&
                   (unit == nullptr || unit != loadUnitNamed(m_history.unit))) {
            throw ImportFault("its unit is {}, but that of the first file is {}", inQuotes(column.unit),
                              inQuotes(m_history.unit));
        } else if (!column.name.empty() && foldedCase(column.name) != foldedCase(m_name)) {
            findings.add("other_column_continues", "Its {} continues {} of the first file.",
                         layout.nameOf(signal), inQuotes(m_history.heading));
        }
    }

    void adoptInterval(std::optional<double> interval, bool isFirst) {
        if (!isFirst && interval && m_history.sampleInterval &&
            std::abs(*interval / *m_history.sampleInterval - 1) > 0.05) {
            throw ImportFault("its rows are {} apart, but those of the file before it {}",
                              plainText(formatQuantity(*interval, units::second)),
                              plainText(formatQuantity(*m_history.sampleInterval, units::second)));
        }
        if (isFirst || (interval && m_history.sampleInterval)) {
            m_history.sampleInterval = interval;
        }
    }

    void reportGaps(Findings& findings) {
        const GapTally& gaps = m_file.gaps;
        if (gaps.count == 0) {
            return;
        }
        std::string codes;
        for (const auto& [code, times] : gaps.byCode) {
            codes += fmt::format("{} {} of them as the code {}", codes.empty() ? ";" : ",", times, code);
        }
        findings.add("gaps_skipped",
                     "Gaps are skipped: {}, the first in line {}{}. The signal is joined across them.",
                     gaps.count, gaps.firstLine, codes);
        m_history.gaps += gaps.count;
        m_allGaps.append(gaps);
    }

    void streamBlocks(TableReader& table, const HistoryColumns& columns, const Progress& progress) {
        using Block = SignalBlock*;
        constexpr int mostBlocksInFlight = 16;
        // Owned here, since a pipeline that ends in an exception does not destroy what it holds.
        std::vector<SignalBlock> inFlight(static_cast<std::size_t>(
            std::min(mostBlocksInFlight, 2 * tbb::this_task_arena::max_concurrency())));
        std::size_t started = 0;
        const auto read = [&](tbb::flow_control& control) -> Block {
            std::optional<TextBlock> text = table.nextBlock(progress);
            if (!text) {
                control.stop();
                return nullptr;
            }
            return &(inFlight[started++ % inFlight.size()] = SignalBlock{std::move(*text)});
        };
        const SignalParser parser(table.layout(), columns, m_gapCodes);
        const auto parse = [&](Block block) {
            try {
                parser.parse(*block);
                block->piece = m_counter.countPiece(block->samples);
            } catch (const ImportFault&) {
                block->fault = std::current_exception();
            }
            return block;
        };
        tbb::parallel_pipeline(
            inFlight.size(),
            tbb::make_filter<void, Block>(tbb::filter_mode::serial_in_order, read) &
                tbb::make_filter<Block, Block>(tbb::filter_mode::parallel, parse) &
                tbb::make_filter<Block, void>(tbb::filter_mode::serial_in_order,
                                              [&](Block block) { append(*block, columns.isNewestFirst); }));
    }

    void append(const SignalBlock& block, bool isNewestFirst) {
        if (block.fault) {
            std::rethrow_exception(block.fault);
        }
        m_file.rows.append(block.rows);
        m_file.gaps.append(block.gaps);
        for (const LineStamp& next : block.stamps) {
            m_file.follow(next, isNewestFirst);
        }
        m_history.samples += block.samples.size();
        m_history.least = std::min(m_history.least, block.least);
        m_history.most = std::max(m_history.most, block.most);
        if (!isNewestFirst) {
            count(block.samples, block.piece);
        } else if (m_file.held.size() + block.samples.size() > mostReversedSamples) {
            throw ImportFault("the newest row comes first, and there are more than the limit of {} such "
                              "rows; sort them by time",
                              mostReversedSamples);
        } else {
            m_file.held.insert(m_file.held.end(), block.samples.begin(), block.samples.end());
        }
    }

    void countHeldSamples() {
        constexpr std::size_t pieceSamples = std::size_t{1} << 16U;
        std::ranges::reverse(m_file.held);
        for (std::size_t start = 0; start < m_file.held.size(); start += pieceSamples) {
            const auto samples =
                std::span(m_file.held).subspan(start, std::min(pieceSamples, m_file.held.size() - start));
            count(samples, m_counter.countPiece(samples));
        }
    }

    void count(std::span<const double> samples, const RainflowCounter::Piece& piece) {
        m_counter.append(piece);
        m_file.sums.add(piece.sums);
        if (m_counter.residueSize() > mostResiduePoints) {
            throw ImportFault("more than the limit of {} turning points close no cycle", mostResiduePoints);
        }
        if (m_sink) {
            m_sink(samples);
        }
        if (m_options->withPictures) {
            m_history.envelope.add(samples);
            m_density.add(samples);
        }
    }

    const HistoryOptions* m_options;
    std::vector<double> m_gapCodes;
    RainflowCounter m_counter;
    SampleSink m_sink;
    SpectralDensity m_density;
    CountedHistory m_history;
    FileTally m_file; ///< Of the file in hand.
    GapTally m_allGaps;
    std::set<std::tuple<std::size_t, double, double>> m_fingerprints;
    std::string m_name;
    double m_duration = 0;
};

} // namespace

CountedHistory readTimeHistory(const FileSeries& files, const HistoryOptions& options,
                               const Progress& progress) {
    std::vector<double> codes = options.gapCodes.value_or(usualGapCodes());
    HistoryPass first(options, codes);
    CountedHistory history = first.run(files, progress);
    if (options.gapCodes) {
        return history;
    }
    // A strain of −999 µm/m is no gap if the signal passes that level anyway.
    const double margin = 0.05 * (history.most - history.least);
    Findings measured;
    for (const auto& [code, times] : first.codesMet()) {
        if (code >= history.least - margin && code <= history.most + margin) {
            std::erase(codes, code);
            measured.add("possible_gap_code",
                         "The value {} could be a gap code, but lies among the others and "
                         "is taken as measured; cells that hold it: {}.",
                         code, times);
        }
    }
    if (!measured.empty()) {
        history = HistoryPass(options, codes).run(files, progress);
        history.findings.insert(history.findings.end(), measured.begin(), measured.end());
    }
    return history;
}

} // namespace staylife
