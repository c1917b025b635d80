#include "core/model/data_sources/time_history_source.h"

#include "core/base/memo.h"
#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

template <typename Values, typename Projection>
std::vector<double> listOf(const Values& values, Projection projection) {
    std::vector<double> numbers;
    numbers.reserve(values.size());
    std::ranges::transform(values, std::back_inserter(numbers), projection);
    return numbers;
}

} // namespace

const ItemType TimeHistorySource::itemType{"", "Record", "A logger's files.", &construct<TimeHistorySource>};

HistoryOptions TimeHistorySource::options() const {
    return {m_column(), m_timeColumn(), gapCodeList()};
}

void TimeHistorySource::store(const CountedHistory& history) {
    heading.set(excerpt(history.heading));
    headerUnit.set(excerpt(history.unit));
    samples.setTyped(history.samples);
    gaps.setTyped(history.gaps);
    sampleInterval.setTyped(history.sampleInterval ? std::optional(roundedTo(*history.sampleInterval, 7))
                                                   : std::nullopt);
    samplesPerStretch.setTyped(history.envelope.samplesPerStretch());

    // The pictures keep five digits of the signal's span, and the count all that a file can have meant.
    const double size = std::max(-history.least, history.most);
    const double offset =
        history.most > history.least ? std::log10(size / (history.most - history.least)) : 0;
    const auto forPicture = [digits = std::clamp(static_cast<int>(offset) + 5, 5, 15)](double value) {
        return roundedTo(value, digits);
    };
    traceLows.set(listOf(history.envelope.lows(), forPicture));
    traceHighs.set(history.envelope.samplesPerStretch() == 1 ? std::vector<double>()
                                                             : listOf(history.envelope.highs(), forPicture));
    density.set(
        listOf(history.density, [](double value) { return value < 1e-300 ? 0 : roundedTo(value, 4); }));

    const RainflowCount& count = history.count;
    m_isExact.set(count.isExact);
    m_ranges.set(
        listOf(count.closed, [](const CycleClass& one) { return roundedTo(one.range, inputDigits); }));
    m_cycles.set(listOf(count.closed, &CycleClass::cycles));
    m_residue.set(count.residue);
    m_matrixCell.setTyped(count.matrix.empty() ? std::nullopt : std::optional(count.matrixCell));
    m_matrixRanges.set(listOf(count.matrix, &Cycle::range));
    m_matrixMeans.set(listOf(count.matrix, &Cycle::mean));
    m_matrixCycles.set(listOf(count.matrix, &Cycle::count));
}

RainflowCount TimeHistorySource::count() const {
    RainflowCount count{
        .isExact = m_isExact(), .matrixCell = m_matrixCell.typed().value_or(0), .residue = m_residue()};
    count.closed.reserve(m_ranges.size());
    for (std::size_t index = 0; index < m_ranges.size(); ++index) {
        count.closed.push_back({m_ranges()[index], m_cycles()[index]});
        count.closedSums.add(m_ranges()[index], m_cycles()[index]);
    }
    for (std::size_t index = 0; index < m_matrixCycles.size(); ++index) {
        count.matrix.push_back({m_matrixRanges()[index], m_matrixMeans()[index], m_matrixCycles()[index]});
    }
    return count;
}

std::string TimeHistorySource::fingerprint() const {
    std::string text = settingsText();
    for (const DataFile& file : files.all()) {
        text += " " + file.checksum();
    }
    return shortHash(text);
}

bool TimeHistorySource::isWhole() const {
    return samples.typed() && gaps.typed() && samplesPerStretch.typed() && traceLows.size() > 0 &&
           (traceHighs.size() == 0 || traceHighs.size() == traceLows.size()) && density.size() != 1 &&
           m_ranges.size() == m_cycles.size() && m_residue.size() > 0 &&
           m_matrixRanges.size() == m_matrixCycles.size() && m_matrixMeans.size() == m_matrixCycles.size() &&
           (m_matrixCycles.size() == 0 || m_matrixCell.typed());
}

void TimeHistorySource::addFacts(std::vector<Fact>& facts) const {
    const bool showsUnit = headerUnit().empty() || heading().find(headerUnit()) != std::string::npos;
    facts.push_back({"Signal", heading() + (showsUnit ? "" : ", in " + headerUnit())});
    facts.push_back(
        {"Samples", fmt::format("{:.0f}{}{}", samples(),
                                sampleInterval.typed()
                                    ? " at " + plainText(formatQuantity(1 / sampleInterval(), units::Hz))
                                    : ", without a time",
                                gaps() > 0 ? fmt::format("; gaps skipped: {:.0f}", gaps()) : "")});
}

} // namespace staylife
