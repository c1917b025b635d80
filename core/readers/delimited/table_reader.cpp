#include "core/readers/delimited/table_reader.h"

#include "core/base/text.h"
#include "core/readers/delimited/limits.h"

namespace staylife {
namespace {

void readSelection(std::string_view text, Layout& layout) {
    if (trimmed(text).empty() || asciiLower(trimmed(text)) == "all") {
        return;
    }
    for (const std::string_view part : split(text, ';')) {
        const std::size_t sign = part.find('=');
        if (sign == std::string_view::npos) {
            throw ImportFault(
                fmt::format("the choice of rows {} must have the form column=text", inQuotes(part)),
                Setting::Selection);
        }
        const RowCondition& condition =
            layout.selection.emplace_back(RowCondition{layout.find(part.substr(0, sign), Setting::Selection),
                                                       std::string(trimmed(part.substr(sign + 1)))});
        layout.findings.add("rows_selected", "Only the rows with {} in {} are read.",
                            inQuotes(condition.text), layout.nameOf(condition.column));
    }
}

} // namespace

TableReader::TableReader(std::unique_ptr<ByteStream> source, const TableOptions& options,
                         const std::optional<Layout>& known)
    : m_blocks(std::move(source)), m_options(options),
      m_head(m_blocks.next(tableLimits::headBytes).value_or(TextBlock{})),
      m_layout(known ? *known : detectLayout(m_head, options)) {
    readSelection(options.selection, m_layout);
    if (!m_layout.selection.empty()) {
        skipToSelection();
    }
}

/// Columns and clock are judged by the head, so it must hold selected rows, even if they start late.
void TableReader::skipToSelection() {
    while (!DataRows(m_layout, m_head).next()) {
        std::optional<TextBlock> next = m_blocks.next(tableLimits::headBytes);
        if (!next) {
            throw ImportFault(fmt::format("no row has {}", inQuotes(m_options.selection)),
                              Setting::Selection);
        }
        m_head = std::move(*next);
    }
    if (const std::optional<TextBlock> more = m_blocks.next(tableLimits::headBytes)) {
        m_head.text += more->text;
        m_head.hasQuotes = m_head.hasQuotes || more->hasQuotes;
    }
}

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
