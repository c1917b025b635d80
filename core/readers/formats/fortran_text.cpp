#include "core/readers/formats/fortran_text.h"

#include "core/base/text.h"
#include "core/readers/delimited/cell_values.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/delimited/rows.h"

#include <limits>

namespace staylife {
namespace {

std::size_t lineEndIn(std::string_view text) {
    return static_cast<std::size_t>(
        std::ranges::find_if(text, [](char one) { return one == '\n' || one == '\r'; }) - text.begin());
}

std::size_t afterLineEnd(std::string_view text, std::size_t end) {
    return std::min(text.size(), end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
}

/// Up to a blank, or to a sign that follows a digit.
std::size_t numberEndIn(std::string_view text) {
    std::size_t end = 1;
    while (end < text.size() && !isBlank(text[end]) &&
           !((text[end] == '-' || text[end] == '+') && isDigit(text[end - 1]))) {
        ++end;
    }
    return end;
}

std::optional<double> fortranNumber(std::string_view word) {
    if (const std::optional<double> plain = plainNumber(word, '.')) {
        return plain;
    }
    const std::string lower = asciiLower(word);
    return lower == "nan" ? std::numeric_limits<double>::quiet_NaN()
                          : plainNumber(replaced(lower, "d", "e"), '.');
}

} // namespace

std::optional<std::string_view> LineCursor::next() {
    if (offset >= file->size()) {
        return std::nullopt;
    }
    ++line;
    for (std::size_t size = 256; size <= tableLimits::longestLine; size *= 4) {
        const std::string_view text = file->upTo(offset, size);
        if (const std::size_t end = lineEndIn(text); end + 1 < text.size() || text.size() < size) {
            offset += afterLineEnd(text, end);
            return text.substr(0, end);
        }
    }
    refuseLongLine(line);
}

std::vector<std::string_view> leadingLines(std::string_view text, std::size_t most) {
    std::vector<std::string_view> lines;
    while (!text.empty() && lines.size() < most) {
        const std::size_t end = lineEndIn(text);
        if (!withoutBlanks(text.substr(0, end)).empty()) {
            lines.push_back(text.substr(0, end));
        }
        text.remove_prefix(afterLineEnd(text, end));
    }
    return lines;
}

std::vector<std::string_view> wordsOf(std::string_view line) {
    std::vector<std::string_view> words;
    for (line = withoutBlanks(line); !line.empty(); line = withoutBlanks(line.substr(words.back().size()))) {
        words.push_back(line.substr(0, line.find_first_of(" \t")));
    }
    return words;
}

void appendFortranNumbers(std::string_view text, std::size_t line, std::vector<double>& numbers) {
    for (bool isJoined = false; !(text = withoutBlanks(text)).empty();) {
        const std::string_view word = text.substr(0, numberEndIn(text));
        const std::optional<double> number = fortranNumber(word);
        // In 1.234-100, the second part is an exponent that has lost its letter.
        if (!number || (isJoined && word.find('.') == std::string_view::npos)) {
            throw ImportFault("line {}: {} is not a number with a decimal point", line,
                              inQuotes(asUtf8(word)));
        }
        numbers.push_back(*number);
        text.remove_prefix(word.size());
        isJoined = !text.empty() && !isBlank(text.front());
    }
}

void WrappedCount::add(std::string_view text, std::size_t line) {
    if (!withoutBlanks(text).empty()) {
        m_lastLine.clear();
        appendFortranNumbers(text, line, m_lastLine);
        m_count += m_lastLine.size();
    }
}

void WrappedCount::confirm(std::uint64_t stated, std::size_t headerLine, Findings& findings) const {
    if (m_count == stated) {
        return;
    }
    if (m_count < stated || m_count - stated >= m_lastLine.size() ||
        std::ranges::any_of(
            std::span(m_lastLine).last(m_count - stated), [](double value) { return value != 0; })) {
        throw ImportFault("line {} announces {} numbers, but {} follow{}", headerLine, stated, m_count,
                          m_count < stated ? "; the file may be cut short" : "");
    }
    findings.add("padding_skipped", "Zeros beyond the count of line {} are skipped: {}.", headerLine,
                 m_count - stated);
}

ReadSamples wrappedSeries(const LineCursor& start, std::size_t width, std::size_t index) {
    return [start, width, index, cursor = start,
            waiting = std::vector<double>()](std::uint64_t first, std::span<double> samples) mutable {
        if (first == 0) {
            cursor = start;
            waiting.clear();
        }
        while (waiting.size() < samples.size() * width) {
            const std::optional<std::string_view> text = cursor.next();
            if (!text) {
                throw ImportFault("the file has changed while it was read");
            }
            appendFortranNumbers(*text, cursor.line, waiting);
        }
        for (std::size_t sample = 0; sample < samples.size(); ++sample) {
            samples[sample] = waiting[sample * width + index];
        }
        waiting.erase(waiting.begin(), waiting.begin() + static_cast<std::ptrdiff_t>(samples.size() * width));
    };
}

} // namespace staylife
