#include "core/readers/measurements/test_reader.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <cmath>

namespace staylife {
namespace {

bool isRunOutIn(const DataRows& rows, const TestColumns& columns) {
    const std::string cell = columns.runOut ? asUtf8(rows.row().cell(*columns.runOut)) : "";
    if (cell.empty() && !columns.flagMeansFailure) {
        return false;
    }
    const std::optional<bool> word =
        columns.usesCensoringWords ? censoringWord(cell) : runOutWord(cell, columns.flagMeansFailure);
    if (!word && !columns.allowsRemarks) {
        // Another column, or none, would lose the run-outs that this one marks.
        rows.refuse(columns.runOut.value_or(0), "must say run-out or failure, yes or no, or 1 or 0");
    }
    return word.value_or(false);
}

double rangeIn(const DataRows& rows, const TestColumns& columns) {
    const double stress = columns.toRange * rows.number(columns.range);
    if (!columns.lower || std::isnan(stress)) {
        return stress;
    }
    const double lower = rows.number(columns.lower->column);
    if (std::isnan(lower)) {
        rows.refuse(columns.lower->column, "must be a number, to give the range of this maximum stress");
    }
    return stress - lower * columns.lower->toMinimum.value_or(stress);
}

/// Nothing for a row without range or cycles.
std::optional<FatigueTest> testIn(const DataRows& rows, const TestColumns& columns) {
    // A run-out is often written as more than its cycles, or with a star.
    const std::string written = asUtf8(rows.row().cell(columns.cycles));
    std::string_view cell = written;
    for (const std::string_view mark : {">=", ">", "≥", "*", "+", "→"}) {
        cell.remove_prefix(mark != "+" && cell.starts_with(mark) ? mark.size() : 0);
        cell.remove_suffix(cell.ends_with(mark) ? mark.size() : 0);
    }
    const bool isMore = cell.size() < written.size();
    FatigueTest test{rangeIn(rows, columns),
                     columns.toCycles * rows.numberFrom(withoutBlanks(cell), columns.cycles)};
    if (std::isnan(test.range) || std::isnan(test.cycles)) {
        return std::nullopt;
    }
    if (test.range <= 0 || test.range > largestTestedRange) {
        rows.refuse(columns.range,
                    fmt::format("must give a range above 0 and up to {} MPa", largestTestedRange));
    }
    if (test.cycles < 1 || test.cycles > mostTestedCycles) {
        rows.refuse(columns.cycles, "must be from 1 to 1e12 cycles");
    }
    if (test.cycles < 1000 && test.cycles != std::floor(test.cycles)) {
        // Only three digits after the mark can be a group of thousands.
        const bool mayBeGrouped = withoutBlanks(cell).size() - withoutBlanks(cell).find_last_of(".,") == 4;
        rows.refuse(columns.cycles,
                    "is not a whole number of cycles; check for a thousands separator, or cycles given in "
                    "thousands or millions",
                    mayBeGrouped ? Setting::DecimalMark : Setting::None);
    }
    test.isRunOut = isMore || isRunOutIn(rows, columns);
    return test;
}

} // namespace

ReadTests readTests(const FileSeries& files, const TestOptions& options, const Progress& progress) {
    ReadTests read;
    const auto readFile = [&](TableReader& table, const Progress& part) {
        const Layout& layout = table.layout();
        const TestColumns columns = findTestColumns(table, options);
        read.columns = fmt::format("stress from {}{}, cycles from {}{}", layout.nameOf(columns.range),
                                   columns.lower ? " and " + layout.nameOf(columns.lower->column) : "",
                                   layout.nameOf(columns.cycles),
                                   columns.runOut ? ", run-outs from " + layout.nameOf(*columns.runOut) : "");
        std::size_t skipped = 0;
        std::size_t firstSkipped = 0;
        Findings findings = table.forEachRow(
            [&](const DataRows& rows) {
                if (const std::optional<FatigueTest> test = testIn(rows, columns)) {
                    read.tests.push_back(*test);
                } else if (skipped++ == 0) {
                    firstSkipped = rows.row().line;
                }
                if (read.tests.size() > mostTests) {
                    throw ImportFault("there are more than the limit of {} tests", mostTests);
                }
            },
            part);
        findings.insert(findings.end(), columns.findings.begin(), columns.findings.end());
        if (skipped > 0) {
            findings.add("empty_tests_skipped",
                         "Rows without a stress or cycles are skipped: {}, the first in line {}.", skipped,
                         firstSkipped);
        }
        return findings;
    };
    read.findings = files.forEach(readFile, progress);
    return read;
}

} // namespace staylife
