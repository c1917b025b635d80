#include "core/readers/delimited/table_reader.h"

#include "core/readers/delimited/limits.h"

namespace staylife {

TableReader::TableReader(std::unique_ptr<ByteStream> source, const TableOptions& options,
                         const std::optional<Layout>& known)
    : m_blocks(std::move(source)), m_options(options),
      m_head(m_blocks.next(tableLimits::headBytes).value_or(TextBlock{})),
      m_layout(known ? *known : detectLayout(m_head, options)) {}

std::optional<TextBlock> TableReader::nextBlock(const Progress& progress) {
    // Small enough to stay in a core's cache while it is split, parsed and counted.
    constexpr std::size_t blockBytes = 2 * tableLimits::longestLine;
    progress.tell(m_blocks.progress());
    return std::exchange(m_headIsTaken, true) ? m_blocks.next(blockBytes) : m_head;
}

Findings TableReader::forEachRow(const std::function<void(const DataRows&)>& visit,
                                 const Progress& progress) {
    RowTally tally;
    while (const std::optional<TextBlock> block = nextBlock(progress)) {
        DataRows rows(m_layout, *block);
        while (rows.next()) {
            visit(rows);
        }
        tally.append(rows.tally());
    }
    Findings findings = m_layout.findings;
    tally.report(findings);
    return findings;
}

void TableReader::peekRows(const std::function<void(const DataRows&)>& visit, std::size_t most) const {
    try {
        for (DataRows rows(m_layout, m_head); rows.tally().rows < most && rows.next();) {
            visit(rows);
        }
    } catch (const ImportFault&) {
        // The full read comes to the same row, and names it.
        return;
    }
}

} // namespace staylife
