#include "core/readers/delimited/dialect.h"

#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/delimited/limits.h"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <set>

namespace staylife {
namespace {

/// How well one separator explains the lines.
struct SplitScore {
    std::size_t dataRows = 0;  ///< With a value and, unless there is no separator, two cells.
    std::size_t textBytes = 0; ///< Left unexplained, in all rows.
    bool isEven = true;        ///< Whether the later half of those rows have equally many cells.
};

SplitScore scoreOf(const TextBlock& lines, Separator separator) {
    SplitScore score;
    std::vector<std::size_t> widths;
    for (const HeadRow& row : headRowsOf(lines, separator, tableLimits::headLines)) {
        if (row.hasValue() && (row.cells.size() > 1 || separator == Separator::None) && !isFooter(row)) {
            widths.push_back(row.cells.size());
        }
        for (std::size_t column = 0; column < row.kinds.size(); ++column) {
            const bool unread = row.kinds[column] == CellKind::Text || row.kinds[column] == CellKind::Slip;
            score.textBytes += unread ? row.cell(column).size() + 1 : 0;
        }
    }
    score.dataRows = widths.size();
    score.isEven = std::all_of(widths.begin() + std::ssize(widths) / 2, widths.end(),
                               [&](std::size_t width) { return width == widths.back(); });
    return score;
}

/// Lines that start like data or, if there are none, all that hold a digit; of many, an even choice.
TextBlock sampleLines(const TextBlock& head) {
    constexpr std::size_t mostLines = 150;
    std::vector<std::string_view> withDigits;
    std::vector<std::string_view> likeData;
    RowCursor cursor(head, Separator::None);
    for (Row row; withDigits.size() < tableLimits::headLines && cursor.next(row);) {
        if (std::ranges::any_of(row.text, isDigit) && !commentOf(row.text, Separator::Semicolon)) {
            withDigits.push_back(row.text);
            if (isDigit(row.text[row.text.find_first_not_of(" \t\"+-.,;|−")])) {
                likeData.push_back(row.text);
            }
        }
    }
    const auto& lines =
        4 * likeData.size() >= withDigits.size() || likeData.size() >= 3 ? likeData : withDigits;
    TextBlock sample;
    for (std::size_t index = 0; index < lines.size(); index += 1 + lines.size() / mostLines) {
        sample.text.append(lines[index]).push_back('\n');
    }
    return sample;
}

std::optional<Separator> declaredSeparator(const TextBlock& head) {
    const std::string first =
        replaced(asciiLower(head.text.substr(0, std::min<std::size_t>(8, head.text.find('\n')))), "\"", "");
    if (first.starts_with("sep=") && first.size() > 4 && first.find_first_of("\t;|, ", 4) == 4) {
        return static_cast<Separator>(first[4]);
    }
    return std::nullopt;
}

/// Every line is one number if the comma is a decimal mark, and some are two if it separates.
Separator settleComma(const TextBlock& head, const TableOptions& options) {
    const std::vector<HeadRow> rows = headRowsOf(head, Separator::Comma, tableLimits::headLines);
    const auto first = std::ranges::find_if(rows, [](const HeadRow& row) { return isValue(row.kind(0)); });
    const HeadRows data(first, rows.end());
    const auto showsOneNumber = [](const HeadRow& row) {
        const std::string_view fraction = row.cell(1);
        return row.kind(0) == CellKind::Number &&
               (row.cells.size() == 1 || !plainNumber(row.cell(0), '.') || row.cell(0) == "-0" ||
                (fraction.size() > 1 && fraction[0] == '0'));
    };
    const auto hasOneCell = [](const HeadRow& row) { return row.filledWidth() == 1; };
    if (options.hasSeveralColumns || options.decimalMark == '.' || std::ranges::all_of(data, hasOneCell)) {
        return Separator::Comma;
    }
    if (options.decimalMark == ',') {
        return Separator::None;
    }
    // "Stress, MPa" is one heading.
    const auto namesTwo = [](const HeadRow& row) {
        return row.cells.size() > 1 &&
               !(row.cells[1].starts_with(' ') && row.cell(0).size() > 4 && row.cell(1).size() > 1 &&
                 loadUnitNamed(asUtf8(row.cell(1))) != nullptr);
    };
    if (first != rows.begin() && namesTwo(first[-1])) {
        return Separator::Comma;
    }
    if (std::ranges::any_of(data, showsOneNumber) || options.unprovenStyle) {
        return Separator::None;
    }
    const auto countsOn = [](const HeadRow& one, const HeadRow& next) {
        return plainNumber(one.cell(0), '.').value_or(0) + 1 == plainNumber(next.cell(0), '.');
    };
    if (data.size() > 3 && std::ranges::adjacent_find(data, std::not_fn(countsOn)) == data.end()) {
        return Separator::Comma;
    }
    // One heading over it all; but "Run 5" may be a title.
    if (first != rows.begin() && !first[-1].isComment &&
        (std::ranges::none_of(first[-1].text, isDigit) ||
         !splitHeading(asUtf8(first[-1].text)).unit.empty())) {
        return Separator::None;
    }
    throw ImportFault(fmt::format("line {}: {} is ambiguous: one number with a decimal comma, or two columns",
                                  first->line, inQuotes(asUtf8(withoutBlanks(first->text)))),
                      Setting::Separator);
}

NumberStyle styleWithDecimal(char mark) {
    return mark == '.' ? NumberStyle{MarkReading::Decimal, MarkReading::Thousands}
                       : NumberStyle{MarkReading::Thousands, MarkReading::Decimal};
}

struct MarkEvidence {
    std::set<char> proven;
    std::string doubtful; ///< The first cell whose mark could group thousands.
    std::size_t doubtfulLine = 0;
    std::size_t doubtfulColumn = 0;
};

MarkEvidence markEvidence(HeadRows data) {
    constexpr int enough = 200;
    MarkEvidence evidence;
    int proofs = 0;
    for (const HeadRow& row : data) {
        for (std::size_t column = 0; column < row.kinds.size() && proofs < enough; ++column) {
            const std::string_view cell = row.cell(column);
            if (row.kinds[column] != CellKind::Number || cell.find_first_of(".,") == std::string_view::npos) {
                continue;
            }
            if (const std::optional<char> mark = provenDecimalMark(asUtf8(cell))) {
                evidence.proven.insert(*mark);
                ++proofs;
            } else if (evidence.doubtful.empty()) {
                evidence.doubtful = asUtf8(cell);
                evidence.doubtfulLine = row.line;
                evidence.doubtfulColumn = column;
            }
        }
    }
    return evidence;
}

} // namespace

Separator detectSeparator(const TextBlock& head, const TableOptions& options) {
    if (const std::optional<Separator> given =
            options.separator ? options.separator : declaredSeparator(head)) {
        return *given;
    }
    const TextBlock lines = sampleLines(head);
    const SplitScore tab = scoreOf(lines, Separator::Tab);
    const SplitScore semicolon = scoreOf(lines, Separator::Semicolon);
    const SplitScore bar = scoreOf(lines, Separator::Bar);
    const SplitScore comma = scoreOf(lines, Separator::Comma);
    const SplitScore blanks = scoreOf(lines, Separator::Blanks);
    const SplitScore none = scoreOf(lines, Separator::None);
    const std::size_t most = std::max(
        {tab.dataRows, semicolon.dataRows, bar.dataRows, comma.dataRows, blanks.dataRows, none.dataRows});
    const auto explains = [most](const SplitScore& score) { return 2 * score.dataRows > most; };
    if (explains(semicolon) && !(explains(tab) && tab.textBytes < semicolon.textBytes)) {
        return Separator::Semicolon;
    }
    if (explains(bar)) {
        return Separator::Bar;
    }
    if (explains(tab) && !(explains(comma) && comma.textBytes < tab.textBytes)) {
        // Tabs that only align give rows of uneven length, or mix with blanks.
        const bool onlyAlign = blanks.isEven && (!tab.isEven || (blanks.textBytes == 0 && tab.textBytes > 0));
        return onlyAlign ? Separator::Blanks : Separator::Tab;
    }
    if (explains(none) && !(explains(comma) && comma.textBytes < none.textBytes) &&
        !(explains(blanks) && blanks.isEven && blanks.dataRows >= none.dataRows)) {
        return comma.dataRows > 0 ? settleComma(head, options) : Separator::None;
    }
    if (explains(comma) && (!explains(blanks) || comma.textBytes <= blanks.textBytes ||
                            (comma.isEven && 2 * blanks.textBytes > comma.textBytes))) {
        return Separator::Comma;
    }
    return explains(blanks) ? Separator::Blanks : Separator::None;
}

NumberStyle detectNumberStyle(HeadRows data, const TableOptions& options, Layout& layout) {
    if (options.decimalMark) {
        return styleWithDecimal(*options.decimalMark);
    }
    const MarkEvidence evidence = markEvidence(data);
    if (evidence.proven.size() == 1) {
        return styleWithDecimal(*evidence.proven.begin());
    }
    if (evidence.proven.size() > 1) {
        return {MarkReading::Ambiguous, MarkReading::Ambiguous};
    }
    if (options.unprovenStyle) {
        return *options.unprovenStyle;
    }
    // 850 beside 1.250 looks like whole numbers in thousands.
    const auto isPlainWhole = [&](const HeadRow& row) {
        const std::string_view cell = row.cell(evidence.doubtfulColumn);
        return cell.size() > 1 && cell.size() <= 4 && plainNumber(cell, '\n');
    };
    if (layout.separator != Separator::Comma && !evidence.doubtful.empty() &&
        std::ranges::count_if(data, isPlainWhole) > 1) {
        return {MarkReading::Ambiguous, MarkReading::Ambiguous};
    }
    // Spreadsheets take the semicolon where the comma is the decimal mark.
    const NumberStyle usual = layout.separator == Separator::Semicolon
                                  ? NumberStyle{MarkReading::Ambiguous, MarkReading::Decimal}
                                  : NumberStyle{MarkReading::Decimal, MarkReading::Ambiguous};
    if (layout.separator != Separator::Comma && parseNumber(evidence.doubtful, usual).value) {
        layout.findings.add("decimal_mark_assumed",
                            "No cell proves the decimal mark. That of {} in line {} is "
                            "taken as one, and not as a mark between thousands.",
                            inQuotes(evidence.doubtful), evidence.doubtfulLine);
    }
    return usual;
}

} // namespace staylife
