#include "core/readers/delimited/text_blocks.h"

#include "core/readers/delimited/import_fault.h"
#include "core/readers/delimited/limits.h"

#include <algorithm>
#include <cstdint>

namespace staylife {
namespace {

struct Census {
    std::size_t lineFeeds = 0;
    std::size_t loneReturns = 0;
    std::size_t quotes = 0;
};

/// Of all but the last byte. Byte-wide counters over short runs let the compiler use vector instructions.
Census censusOf(std::string_view text) {
    constexpr std::size_t run = 240;
    Census census;
    for (std::size_t start = 0; start + 1 < text.size(); start += run) {
        const char* bytes = text.data() + start;
        const std::size_t count = std::min(run, text.size() - 1 - start);
        std::uint8_t lineFeeds = 0;
        std::uint8_t loneReturns = 0;
        std::uint8_t quotes = 0;
        for (std::size_t at = 0; at < count; ++at) {
            const bool isLone = static_cast<int>(bytes[at] == '\r') > static_cast<int>(bytes[at + 1] == '\n');
            lineFeeds = static_cast<std::uint8_t>(lineFeeds + static_cast<int>(bytes[at] == '\n'));
            loneReturns = static_cast<std::uint8_t>(loneReturns + static_cast<int>(isLone));
            quotes = static_cast<std::uint8_t>(quotes + static_cast<int>(bytes[at] == '"'));
        }
        census = {census.lineFeeds + lineFeeds, census.loneReturns + loneReturns, census.quotes + quotes};
    }
    return census;
}

/// The last byte stays, since its line feed may be still to come.
void mendLoneReturns(std::string& text) {
    for (std::size_t at = 0; at + 1 < text.size(); ++at) {
        if (text[at] == '\r' && text[at + 1] != '\n') {
            text[at] = '\n';
        }
    }
}

/// After the last line feed that is not inside a quoted cell, as far as the count of quotes can tell.
std::size_t cutPlace(std::string_view text, std::size_t quotes) {
    const std::size_t earliest = text.size() - std::min(text.size() - 1, tableLimits::longestLine);
    for (std::size_t at = text.size() - 1; at-- > earliest;) {
        quotes -= text[at] == '"' ? 1U : 0U;
        if (text[at] == '\n' && quotes % 2 == 0) {
            return at + 1;
        }
    }
    return text.rfind('\n') + 1;
}

} // namespace

void refuseLongLine(std::size_t line) {
    throw ImportFault("line {} is longer than the limit of {} kB", line, tableLimits::longestLine >> 10U);
}

std::optional<TextBlock> BlockReader::next(std::size_t size) {
    TextBlock block{std::exchange(m_rest, {}), m_line};
    std::string& text = block.text;
    const bool isLast = m_source->appendTo(text, size) < size;
    if (text.empty()) {
        return std::nullopt;
    }
    if (isLast && text.back() != '\n') {
        text.push_back('\n');
    }
    const Census census = censusOf(text);
    if (census.loneReturns > 0) {
        mendLoneReturns(text);
    }
    block.hasQuotes = census.quotes > 0;
    m_line += census.lineFeeds + census.loneReturns + (text.back() == '\n' ? 1 : 0);
    if (!isLast) {
        const std::size_t cut = cutPlace(text, census.quotes);
        if (text.size() - 1 - text.rfind('\n') > tableLimits::longestLine) {
            refuseLongLine(m_line);
        }
        m_rest = text.substr(cut);
        m_line -= static_cast<std::size_t>(std::ranges::count(m_rest, '\n'));
        text.resize(cut);
    }
    return block;
}

} // namespace staylife
