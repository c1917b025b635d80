#include "core/readers/formats/channel_table.h"

#include "core/base/number_format.h"
#include "core/base/text.h"
#include "core/readers/delimited/limits.h"

#include <charconv>

namespace staylife {
namespace {

class ChannelText final : public PiecewiseStream {
public:
    explicit ChannelText(std::vector<Channel> columns)
        : m_columns(std::move(columns)), m_length(m_columns.front().length) {}

    [[nodiscard]] double progress() const override {
        return static_cast<double>(m_done) / static_cast<double>(m_length);
    }

private:
    bool nextPiece(std::string& piece) override {
        // As in -1.2345678901234567e-308, with its separator.
        constexpr std::size_t longestCell = 25;
        const std::size_t width = m_columns.size();
        const std::size_t rows =
            std::min<std::uint64_t>(m_length - m_done, std::max<std::size_t>(256, 32768 / width));
        if (rows == 0) {
            return false;
        }
        m_samples.resize(rows * width);
        for (std::size_t column = 0; column < width; ++column) {
            m_columns[column].read(m_done, std::span(m_samples).subspan(column * rows, rows));
        }
        piece.resize(m_samples.size() * longestCell);
        char* end = piece.data();
        for (std::size_t row = 0; row < rows; ++row) {
            for (std::size_t column = 0; column < width; ++column) {
                end = std::to_chars(end, end + longestCell, m_samples[column * rows + row]).ptr;
                *end++ = column + 1 < width ? '\t' : '\n';
            }
        }
        piece.resize(static_cast<std::size_t>(end - piece.data()));
        m_done += rows;
        return true;
    }

    std::vector<Channel> m_columns;
    std::uint64_t m_length;
    std::uint64_t m_done = 0;
    std::vector<double> m_samples;
};

Channel evenTimes(std::uint64_t length, double interval) {
    // Dividing by the rate gives 0.03, where multiplying by the interval gives 0.030000000000000002.
    const auto read = [rate = roundedTo(1 / interval, 14)](std::uint64_t first, std::span<double> times) {
        for (double& time : times) {
            time = static_cast<double>(first++) / rate;
        }
    };
    return {.name = "Time", .unit = "s", .length = length, .read = read};
}

} // namespace

ChannelTable channelTableOf(ChannelPart part) {
    std::vector<Channel> columns = std::move(part.channels);
    if (columns.size() >= tableLimits::mostColumns) {
        throw ImportFault("{} has more than the limit of {} channels", inQuotes(part.name),
                          tableLimits::mostColumns - 1);
    }
    if (part.time) {
        columns.insert(columns.begin(), std::move(*part.time));
    } else if (const std::optional<double> interval = columns.front().interval) {
        columns.insert(columns.begin(), evenTimes(columns.front().length, *interval));
    }
    Layout layout{
        .separator = Separator::Tab, .leastCells = columns.size(), .findings = std::move(part.findings)};
    for (const Channel& channel : columns) {
        layout.columns.push_back(
            {.heading = channel.unit.empty() ? channel.name : channel.name + " [" + channel.unit + "]",
             .name = channel.name,
             .unit = channel.unit,
             .kind = CellKind::Number,
             .sampleInterval = channel.interval});
    }
    return {std::move(layout), std::make_unique<ChannelText>(std::move(columns))};
}

} // namespace staylife
