#pragma once

#include "core/readers/delimited/layout.h"

namespace staylife {

/// What was odd about the rows of a block, or of all blocks so far.
struct RowTally {
    std::size_t rows = 0;
    std::size_t shortRows = 0;
    std::size_t firstShortLine = 0;
    std::size_t headlessRows = 0; ///< With an empty first cell.
    std::size_t lastHeadlessLine = 0;
    std::size_t repeatedHeadings = 0;
    std::size_t footerLine = 0; ///< Of a sum or a remark under the table.
    std::string footer{};

    /// Throws ImportFault if the later block has data under a footer.
    void append(const RowTally& later);
    void report(Findings& findings) const;
};

/// The data rows of one block: without comments, empty rows, repeated headers and a footer. Blocks can be
/// read on several threads at once. Whatever does not fit is an ImportFault that names its line.
class DataRows {
public:
    DataRows(const Layout& layout, const TextBlock& block);

    bool next();
    /// After next(): far more quickly reads one column of the plain rows that follow, while its values stay
    /// under the limit in size. Returns how many. row() is then the last of them, without its cells.
    std::size_t takePlainRows(std::size_t column, double limit, std::span<double> values);
    [[nodiscard]] const Row& row() const { return m_row; }
    [[nodiscard]] const RowTally& tally() const { return m_tally; }

    /// NaN for an empty cell or a word for a gap.
    [[nodiscard]] double number(std::size_t column) const { return numberFrom(m_row.cell(column), column); }
    /// For a part of that column's cell.
    [[nodiscard]] double numberFrom(std::string_view text, std::size_t column) const;
    [[noreturn]] void refuse(std::size_t column, std::string_view rule, Setting remedy = Setting::None) const;

private:
    [[nodiscard]] bool startsAsData() const;
    /// For a row that does not start as data, or has the wrong length.
    bool admit();
    [[nodiscard]] bool isClosingRemark() const;
    [[nodiscard]] bool isSelected() const;
    void checkWidth();

    const Layout* m_layout;
    RowCursor m_cursor;
    Row m_row;
    RowTally m_tally;
    char m_plainMark;
};

} // namespace staylife
