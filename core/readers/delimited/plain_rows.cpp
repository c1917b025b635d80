#include "core/readers/delimited/plain_rows.h"

#include "core/readers/delimited/cell_values.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/delimited/rows.h"

#include <array>
#include <bit>
#include <cmath>
#include <cstring>
#include <limits>
#include <utility>

namespace staylife {
namespace {

/// Eight characters, the first in the lowest byte.
using Word = std::uint64_t;

constexpr Word inEachByte(char character) {
    return Word{0x0101010101010101} * static_cast<unsigned char>(character);
}

Word wordAt(const char* text) {
    Word word = 0;
    std::memcpy(&word, text, sizeof word);
    return word;
}

/// The top bit of the first zero byte is the lowest that is set.
constexpr Word zeroBytesOf(Word word) {
    return (word - inEachByte(1)) & ~word & (inEachByte(1) << 7U);
}

/// Of one to eight characters. NaN unless they are digits with at most one mark. Both the digits as a whole
/// number and the power of ten are exact, so their quotient is rounded correctly.
double shortDecimal(const char* text, std::size_t length, Word marks) {
    static constexpr std::array tens{1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7};
    constexpr Word zeros = inEachByte('0');
    Word word = ((wordAt(text) ^ zeros) << (8 * (8 - length))) ^ zeros;
    std::size_t decimals = 0;
    if (const Word mark = zeroBytesOf(word ^ marks); mark != 0 && length > 1) {
        const Word upToMark = mark ^ (mark - 1);
        word = (word & ~upToMark) | ((word << 8U) & upToMark) | '0';
        decimals = 7 - static_cast<std::size_t>(std::countr_zero(mark)) / 8;
    }
    if ((((word + inEachByte(0x46)) | (word - zeros)) & (inEachByte(1) << 7U)) != 0) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    // Digits are joined into pairs, fours and eights.
    word -= zeros;
    word = (word * 10 + (word >> 8U)) & 0x00FF00FF00FF00FFU;
    word = (word * 100 + (word >> 16U)) & 0x0000FFFF0000FFFFU;
    return static_cast<double>(static_cast<std::uint32_t>(word * 10000 + (word >> 32U))) / tens[decimals];
}

double valueOfCell(std::string_view cell, char decimalMark) {
    const std::size_t sign = cell.starts_with('-') ? 1 : 0;
    if (const std::size_t length = cell.size() - sign; length >= 1 && length <= sizeof(Word)) {
        // Without a branch, since the sign of a vibration is a matter of chance.
        const double size = shortDecimal(cell.data() + sign, length, inEachByte(decimalMark));
        if (!std::isnan(size)) {
            return std::bit_cast<double>(std::bit_cast<Word>(size) | (Word{sign} << 63U));
        }
    }
    return plainNumber(withoutBlanks(cell), decimalMark).value_or(std::numeric_limits<double>::quiet_NaN());
}

} // namespace

PlainRun readPlainRows(std::string_view text, const PlainRowShape& shape, std::span<double> values) {
    // The last rows are left to the caller, so that a word can be read from any place before them.
    if (std::endian::native != std::endian::little || text.size() <= 2 * sizeof(Word)) {
        return {};
    }
    text = text.substr(0, text.rfind('\n', text.size() - 2 * sizeof(Word)) + 1);

    // A copy, which the stores of the values cannot be taken to change.
    const auto [separator, decimalMark, column, cells, limit] = shape;
    const Word separators = inEachByte(separator);
    const auto endOfCell = [separators](const char* at) {
        for (;; at += sizeof(Word)) {
            const Word word = wordAt(at);
            if (const Word ends = zeroBytesOf(word ^ separators) | zeroBytesOf(word ^ inEachByte('\n'));
                ends != 0) {
                return at + static_cast<unsigned>(std::countr_zero(ends)) / 8;
            }
        }
    };
    const char* start = text.data();
    const char* lastStart = start;
    std::size_t rows = 0;
    for (; rows < values.size() && start < text.data() + text.size(); ++rows) {
        const char* first = start;
        const char* end = endOfCell(first);
        std::size_t cell = 0;
        for (; cell < column && *end != '\n'; ++cell) {
            first = end + 1;
            end = endOfCell(first);
        }
        const double value =
            valueOfCell({first, end - (end > first && end[-1] == '\r' ? 1 : 0)}, decimalMark);
        for (; *end != '\n'; ++cell) {
            end = endOfCell(end + 1);
        }
        if (cell + 1 != cells || !isDigit(start[*start == '-' ? 1 : 0]) || !(std::abs(value) < limit) ||
            static_cast<std::size_t>(end - start) > tableLimits::longestLine) {
            break;
        }
        values[rows] = value;
        lastStart = std::exchange(start, end + 1);
    }
    return {rows, static_cast<std::size_t>(lastStart - text.data()),
            static_cast<std::size_t>(start - text.data())};
}

} // namespace staylife
