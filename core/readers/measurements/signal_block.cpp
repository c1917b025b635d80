#include "core/readers/measurements/signal_block.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace staylife {

namespace {

void takeAll(std::span<const double> values, SignalBlock& block) {
    block.samples.insert(block.samples.end(), values.begin(), values.end());
    double least = block.least;
    double most = block.most;
    for (const double value : values) {
        least = std::min(least, value);
        most = std::max(most, value);
    }
    block.least = least;
    block.most = most;
}

} // namespace

SignalParser::SignalParser(Layout layout, const HistoryColumns& columns, std::vector<double> gapCodes)
    : m_layout(std::move(layout)), m_columns(&columns), m_gapCodes(std::move(gapCodes)) {
    for (const double code : m_gapCodes) {
        m_smallestCode = std::min(m_smallestCode, std::abs(code));
    }
    if (!columns.wrapped.empty()) {
        // The series may end in the middle of a line.
        m_layout.leastCells = columns.signal + 1;
    }
}

inline void SignalParser::take(double value, std::size_t line, SignalBlock& block) const {
    if (std::abs(value) < m_smallestCode || !takeAsGap(value, line, block.gaps)) {
        block.samples.push_back(value);
        block.least = std::min(block.least, value);
        block.most = std::max(block.most, value);
    }
}

void SignalParser::parse(SignalBlock& block) const {
    // Enough to see a clock restart, and too few to cost time.
    constexpr std::size_t rowsPerStamp = 512;
    const std::size_t signal = m_columns->signal;
    const bool isWrapped = !m_columns->wrapped.empty();
    DataRows rows(m_layout, block.text);
    std::size_t lastLine = 0;
    std::string_view lastText;
    std::array<double, rowsPerStamp> plain{};
    block.samples.reserve(block.text.text.size() / 8);
    while (rows.next()) {
        m_columns->guard.check(m_layout, rows);
        if (isWrapped) {
            takeLine(rows, block);
        } else {
            take(rows.number(signal), rows.row().line, block);
        }
        if (rows.tally().rows % rowsPerStamp == 0) {
            takeStamp(rows, block);
        }
        if (!isWrapped && !m_columns->guard.watchesAColumn()) {
            const std::span beforeStamp = std::span(plain).subspan(rows.tally().rows % rowsPerStamp + 1);
            takeAll(beforeStamp.first(rows.takePlainRows(signal, m_smallestCode, beforeStamp)), block);
        }
        lastLine = rows.row().line;
        lastText = rows.row().text;
    }
    block.rows = rows.tally();
    if (lastLine > 0) {
        const TextBlock last{std::string(lastText) + '\n', lastLine};
        DataRows again(m_layout, last);
        again.next();
        takeStamp(again, block);
    }
}

void SignalParser::takeLine(const DataRows& rows, SignalBlock& block) const {
    const std::size_t filled = rows.row().filledWidth();
    if (block.shortLine != 0) {
        throw ImportFault(fmt::format("line {} has fewer values than the others, but does not end the series",
                                      block.shortLine),
                          Setting::FirstLine);
    }
    block.shortLine = filled <= m_columns->wrapped.back() && !m_columns->clock ? rows.row().line : 0;
    const auto before = std::ssize(block.samples);
    for (const std::size_t column : m_columns->wrapped) {
        if (column < filled) {
            take(rows.number(column), rows.row().line, block);
        }
    }
    // The whole series is turned round later, but each line runs forwards.
    if (m_columns->isNewestFirst) {
        std::reverse(block.samples.begin() + before, block.samples.end());
    }
}

void SignalParser::takeStamp(const DataRows& rows, SignalBlock& block) const {
    if (const std::optional<Stamp> stamp =
            m_columns->clock ? m_columns->clock->readableStampOf(rows) : std::nullopt) {
        block.stamps.push_back({rows.row().line, *stamp});
    }
}

/// Instruments write an overload as a huge number, such as 9.9e37.
bool SignalParser::takeAsGap(double value, std::size_t line, GapTally& gaps) const {
    if (std::ranges::find(m_gapCodes, value) != m_gapCodes.end()) {
        ++gaps.byCode[value];
    } else if (std::abs(value) < tableLimits::largestValue) {
        return false;
    }
    gaps.firstLine = gaps.count++ == 0 ? line : gaps.firstLine;
    return true;
}

} // namespace staylife
