#pragma once

#include "core/base/progress.h"
#include "core/readers/delimited/data_rows.h"

#include <functional>
#include <stop_token>

namespace staylife {

/// The one reader under every importer and under paste. It holds one block at a time. Throws ImportFault.
class TableReader {
public:
    /// The layout is detected, unless the source's own format has given it.
    TableReader(std::unique_ptr<ByteStream> source, const TableOptions& options,
                const std::optional<Layout>& known = {});

    [[nodiscard]] const Layout& layout() const { return m_layout; }
    [[nodiscard]] const TableOptions& options() const { return m_options; }
    /// The first block, from which the layout was found; with a selection, the first that has rows of it.
    [[nodiscard]] const TextBlock& head() const { return m_head; }

    /// Each block once, the head first.
    [[nodiscard]] std::optional<TextBlock> nextBlock(const Progress& progress);
    /// Visits every data row in order. Returns the findings on layout and rows.
    Findings forEachRow(const std::function<void(const DataRows&)>& visit, const Progress& progress = {});
    /// Visits the first rows, up to one that is at fault, and uses nothing up.
    void peekRows(const std::function<void(const DataRows&)>& visit, std::size_t most) const;

private:
    void skipToSelection();

    BlockReader m_blocks;
    TableOptions m_options;
    TextBlock m_head;
    Layout m_layout;
    bool m_headIsTaken = false;
};

} // namespace staylife
