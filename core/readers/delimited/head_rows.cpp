#include "core/readers/delimited/head_rows.h"

#include "core/base/text.h"
#include "core/readers/delimited/limits.h"

#include <algorithm>
#include <array>

namespace staylife {

bool HeadRow::hasValue() const {
    return std::ranges::any_of(kinds, isValue);
}

std::vector<HeadRow> headRowsOf(const TextBlock& head, Separator separator, std::size_t lines) {
    std::vector<HeadRow> rows;
    RowCursor cursor(head, separator);
    for (HeadRow row; rows.size() < lines && cursor.next(row);) {
        if (row.filledWidth() == 0 || isRuledLine(row.text)) {
            continue;
        }
        HeadRow& kept = rows.emplace_back(row);
        kept.isComment = commentOf(row.text, separator) && !startsWithNumberSign(row);
        const std::size_t width =
            kept.isComment ? 0 : std::min(row.filledWidth(), tableLimits::mostColumns + 1);
        for (std::size_t column = 0; column < width; ++column) {
            kept.kinds.push_back(kindOf(row.cell(column)));
        }
    }
    return rows;
}

std::vector<CellKind> columnKinds(HeadRows rows) {
    struct Votes {
        std::size_t numbers = 0;
        std::size_t stamps = 0;
        std::size_t texts = 0;
        std::size_t gaps = 0;
    };
    std::vector<Votes> votes;
    for (const HeadRow& row : rows) {
        votes.resize(std::max(votes.size(), row.kinds.size()));
        for (std::size_t column = 0; column < row.kinds.size(); ++column) {
            const CellKind kind = row.kinds[column];
            votes[column].numbers += kind == CellKind::Number || kind == CellKind::Slip ? 1U : 0U;
            votes[column].stamps += kind == CellKind::Stamp ? 1U : 0U;
            votes[column].texts += kind == CellKind::Text ? 1U : 0U;
            votes[column].gaps += kind == CellKind::Gap ? 1U : 0U;
        }
    }
    std::vector<CellKind> kinds;
    for (const Votes& one : votes) {
        if (one.texts > std::max(one.numbers, one.stamps)) {
            kinds.push_back(CellKind::Text);
        } else if (one.stamps > one.numbers) {
            kinds.push_back(CellKind::Stamp);
        } else {
            kinds.push_back(one.numbers + one.gaps > 0 ? CellKind::Number : CellKind::Empty);
        }
    }
    return kinds;
}

bool startsWithNumberSign(const Row& row) {
    const std::string_view first = row.cell(0);
    return row.cells.size() > 1 && first.size() > 1 && first[0] == '#' &&
           std::ranges::all_of(first.substr(1), isDigit);
}

bool isRuledLine(std::string_view line) {
    return line.find_first_not_of("-=_+|*:` \t\r,;") == std::string_view::npos &&
           std::ranges::any_of(std::array{"----", "===", "___", "***", "```", "|---"},
                               [&](const char* run) { return line.find(run) != std::string_view::npos; });
}

bool isFooter(const Row& row) {
    constexpr std::string_view words =
        "total totals totaal sum summe gesamt mean average mittelwert moyenne min max minimum "
        "maximum std stdev rms count end ende eof source quelle note notes grand generated exported";
    const std::string text = asciiLower(withoutBlanks(row.text));
    const std::size_t start = std::min(text.find_first_not_of("\"*-=_[( \t;,"), text.size());
    const std::size_t end =
        std::min(text.find_first_not_of("abcdefghijklmnopqrstuvwxyz", start), text.size());
    if (std::ranges::count(split(words, ' '), text.substr(start, end - start)) > 0) {
        return end == text.size() || !isDigit(text[end]);
    }
    return row.filledCount() == 1 &&
           ((end > start && std::ranges::count(text, ' ') >= 2) || text.find(" rows") != std::string::npos);
}

} // namespace staylife
