#pragma once

#include "core/readers/formats/recording.h"

namespace staylife {

/// Reads a file line by line, with any kind of line ending. A copy goes on from the same place.
struct LineCursor {
    SharedFile file;
    std::uint64_t offset = 0;
    std::size_t line = 0; ///< The number of the line that was read last.

    /// Nothing at the end of the file. The text is valid until the file is read again.
    [[nodiscard]] std::optional<std::string_view> next();
};

/// The first lines of a text, for telling its format.
[[nodiscard]] std::vector<std::string_view> leadingLines(std::string_view text, std::size_t most);
[[nodiscard]] std::vector<std::string_view> wordsOf(std::string_view line);

/// Appends the numbers of a line as Fortran writes them: between blanks, or with only a sign between them,
/// and with E or D before the exponent. Throws ImportFault at anything else.
void appendFortranNumbers(std::string_view text, std::size_t line, std::vector<double>& numbers);

/// Counts the numbers of a series that is wrapped over lines, to compare them with the header's count.
class WrappedCount {
public:
    void add(std::string_view text, std::size_t line);
    /// Refuses any other count than that which this line states. Only zeros may fill up the last line.
    void confirm(std::uint64_t stated, std::size_t headerLine, Findings& findings) const;

private:
    std::uint64_t m_count = 0;
    std::vector<double> m_lastLine;
};

/// Reads such a series from the cursor's place on: of each `width` numbers, the one at this index.
[[nodiscard]] ReadSamples wrappedSeries(const LineCursor& start, std::size_t width = 1,
                                        std::size_t index = 0);

} // namespace staylife
