#pragma once

#include "core/base/number_parse.h"
#include "core/readers/delimited/rows.h"
#include "core/readers/delimited/time_stamp.h"

#include <optional>
#include <string>
#include <vector>

namespace staylife {

struct KnownUnit;

/// What the user or the container says of a table. Whatever is left open is detected.
struct TableOptions {
    std::optional<Separator> separator{};
    std::optional<char> decimalMark{};
    std::optional<std::size_t> firstLine{};
    std::optional<DateOrder> dateOrder{};
    /// How `1.234` and `1,234` are read if no cell proves the decimal mark; otherwise by the separator.
    std::optional<NumberStyle> unprovenStyle{};
    /// Whether `1,5` must be two cells, since the table is known to have several columns.
    bool hasSeveralColumns = false;
    /// Which rows are read: `stay=A`, several such conditions between semicolons, or `all`.
    std::string selection{};
    const KnownUnit* timeUnit = nullptr; ///< Of a time that is a plain number, instead of the header's.
    std::vector<std::string> gapWords{}; ///< Beside the usual ones; in lower case.
};

enum class Encoding : std::uint8_t {
    Utf8,
    Windows1252,
    Utf16Le,
    Utf16Be,
    Utf32Le,
    Utf32Be,
    Windows1250,
    Windows1251,
    Windows1253,
    Windows1254,
    Windows1257,
    Ibm850,
    ShiftJis,
    Gb18030,
    Big5,
    EucKr,
};

/// How a workbook's cell that shows 2 % is read: as 0.02, or with its sign.
enum class PercentCells : std::uint8_t { AsStored, AsShown };

struct FileOptions {
    /// The sheet of a workbook or the file in an archive: its name in any case, or its number from 1.
    std::string part{};
    std::optional<Encoding> encoding{};
    TableOptions table{};
    PercentCells percentCells = PercentCells::AsStored;
    /// If no part is given, a file of channels is read in the part that holds the channel of this name.
    std::string channel{};
};

/// How `1.234` and `1,234` are read where a user works with this decimal mark.
[[nodiscard]] constexpr NumberStyle styleOfLocale(char decimalMark) {
    return decimalMark == ',' ? NumberStyle{MarkReading::Ambiguous, MarkReading::Decimal}
                              : NumberStyle{MarkReading::Decimal, MarkReading::Ambiguous};
}

} // namespace staylife
