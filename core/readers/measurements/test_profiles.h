#pragma once

#include "core/readers/measurements/test_reader.h"

// What the files that find the columns of fatigue tests share.

namespace staylife {

/// What the first rows of a column hold.
struct ColumnProfile {
    double largest = 0;
    bool countsUp = false;     ///< Its values are 1, 2, 3 and so on, in any order and however often.
    bool isFlag = true;        ///< It holds only words for an outcome, 0, 1 and empty cells.
    bool hasFlags = false;     ///< Some cell is 0, 1, yes or no.
    bool namesFailure = false; ///< Some cell says so outright.
    bool namesRunOut = false;
    bool isCensoring = true;        ///< It holds only what censoringWord() knows, and empty cells.
    bool hasCensoringWords = false; ///< Some cell means an outcome only in that sense.
};

struct TestTable {
    explicit TestTable(const TableReader& table);

    const TableReader* reader;
    const Layout* layout;
    std::vector<ColumnProfile> profiles;

    [[nodiscard]] const DataColumn& column(std::size_t index) const { return layout->columns[index]; }
    /// Refuses none and several.
    [[nodiscard]] std::size_t onlyOne(const std::vector<std::size_t>& candidates, std::string_view what,
                                      Setting setting) const;
    /// Refuses a column of logarithms, whose base would have to be guessed.
    void refuseLogarithms(std::size_t index) const;
};

using ColumnTest = std::function<bool(std::size_t)>;

/// The candidates that pass the first test which any of them passes.
[[nodiscard]] std::vector<std::size_t> narrowed(const std::vector<std::size_t>& candidates,
                                                std::initializer_list<ColumnTest> tests);

[[nodiscard]] bool namesCycles(const DataColumn& column);
[[nodiscard]] bool namesLogarithm(const DataColumn& column);

[[nodiscard]] std::optional<std::size_t> findRunOutColumn(const TestTable& table, const TestOptions& options,
                                                          Findings& findings);
/// Settles how the cells of that column are read, once the cycles are found.
void interpretRunOuts(const TestTable& table, std::size_t column, const TestOptions& options,
                      TestColumns& found);

/// Finds the stress among these columns of numbers, and how it gives a range.
void findStressColumns(const TestTable& table, const std::vector<std::size_t>& numbers,
                       const TestOptions& options, TestColumns& found);

} // namespace staylife
