#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>

namespace staylife {
namespace {

bool startsCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
}

} // namespace

std::string_view trimmed(std::string_view text) {
    constexpr std::array<std::string_view, 5> blanks{" ", "\t", "\r", "\n", "\u00A0"};
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view blank : blanks) {
            text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
            text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
        }
    }
    return text;
}

std::string asciiLower(std::string_view text) {
    std::string lower(text);
    for (char& character : lower) {
        if (character >= 'A' && character <= 'Z') {
            character = static_cast<char>(character - 'A' + 'a');
        }
    }
    return lower;
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (auto at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (auto at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
        parts.push_back(text.substr(0, at));
        text.remove_prefix(at + 1);
    }
    parts.push_back(text);
    return parts;
}

std::string joined(std::span<const std::string_view> parts, std::string_view separator) {
    std::string result;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        result.append(index == 0 ? "" : separator).append(parts[index]);
    }
    return result;
}

std::size_t characterCount(std::string_view text) {
    return static_cast<std::size_t>(std::ranges::count_if(text, startsCharacter));
}

bool isControlCharacter(char character) {
    return static_cast<unsigned char>(character) < 0x20U || character == '\x7F';
}

std::string excerpt(std::string_view text) {
    constexpr int longest = 60;
    std::string shown;
    int characters = 0;
    for (const char byte : text) {
        if (startsCharacter(byte) && ++characters > longest) {
            return shown + "…";
        }
        shown += isControlCharacter(byte) ? ' ' : byte;
    }
    return shown;
}

std::string inQuotes(std::string_view text) {
    return '"' + excerpt(text) + '"';
}

std::size_t editDistance(std::string_view first, std::string_view second) {
    std::vector<std::size_t> row(second.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (const char letter : first) {
        std::size_t diagonal = row[0]++;
        for (std::size_t column = 1; column < row.size(); ++column) {
            const std::size_t substitution = diagonal + (letter == second[column - 1] ? 0 : 1);
            diagonal = row[column];
            row[column] = std::min({substitution, row[column] + 1, row[column - 1] + 1});
        }
    }
    return row.back();
}

std::string_view nearest(std::string_view word, std::span<const std::string_view> candidates) {
    const std::string lower = asciiLower(excerpt(word));
    std::string_view best;
    std::size_t least = std::numeric_limits<std::size_t>::max();
    for (const std::string_view candidate : candidates) {
        const std::string other = asciiLower(candidate);
        // A key typed without its unit, or with another, is nearest to the key of the same stem.
        const std::string stem = other.substr(0, other.rfind('_'));
        const bool sameStem = stem == lower || stem == lower.substr(0, lower.rfind('_'));
        const std::size_t edits = editDistance(lower, other);
        const std::size_t distance = sameStem ? edits : 3 * edits;
        if (distance < least) {
            least = distance;
            best = candidate;
        }
    }
    return best;
}

} // namespace staylife
