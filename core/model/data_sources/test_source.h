#pragma once

#include "core/model/data_sources/data_source.h"
#include "core/readers/measurements/test_reader.h"

namespace staylife {

/// A file of fatigue tests. The tests themselves go into their curve's table, where they can be edited.
class TestSource final : public DataSource {
public:
    static const ItemType itemType;

    [[nodiscard]] DataKind dataKind() const override { return DataKind::Tests; }
    [[nodiscard]] TestOptions options() const {
        return {m_stressColumn(), m_cyclesColumn(),   m_runOutColumn(),    m_unit(),
                m_measure(),      m_ratio.optional(), m_flagMeansFailure()};
    }
    void store(const ReadTests& read) {
        m_columns.set(std::to_string(read.tests.size()) + " tests: " + read.columns);
    }

private:
    void addFacts(std::vector<Fact>& facts) const override { facts.push_back({"Imported", m_columns()}); }

    TextField m_stressColumn =
        columnField("stress_column", "Stress", "The column of the stress range, amplitude or maximum.");
    Choice<const KnownUnit*> m_unit = unitField(Quantity::Stress);
    Choice<std::optional<StressMeasure>> m_measure{
        this,
        {.key = "stresses",
         .label = "Stresses are",
         .help = "All curves are in ranges. Amplitudes are doubled, and maxima need the stress ratio or the "
                 "minimum stresses."},
        {{"auto", "As the header says", std::nullopt},
         {"ranges", "Ranges", StressMeasure::Range},
         {"amplitudes", "Amplitudes", StressMeasure::Amplitude},
         {"maxima", "Maxima", StressMeasure::Maximum}}};
    NumberField m_ratio{
        this,
        {.key = "stress_ratio",
         .label = "Stress ratio",
         .symbol = "R",
         .help = "Minimum over maximum stress. It turns maxima into ranges, and replaces the file's own."},
        {.range = {-1000, 1000}, .ifEmpty = "from the file"}};
    TextField m_cyclesColumn = columnField("cycles_column", "Cycles", "The column of the cycles.");
    TextField m_runOutColumn = columnField("runout_column", "Run-outs",
                                           "The column that marks run-outs by a flag or a word, or none.");
    Choice<std::optional<bool>> m_flagMeansFailure{
        this,
        {.key = "runout_flag",
         .label = "A run-out is",
         .help = "Which value of a flag marks a run-out. Unless the heading says, it is that of the longer "
                 "lives.",
         .isSavedOnlyIfChanged = true},
        {{"auto", "Detect", std::nullopt}, {"one", "1 or yes", false}, {"zero", "0 or no", true}}};
    TextField m_columns{this, stored("columns", "Columns"), {.multiline = true}};
};

/// Range, cycles and a run-out flag, row after row.
[[nodiscard]] inline std::vector<double> testCells(const std::vector<FatigueTest>& tests) {
    std::vector<double> cells;
    for (const FatigueTest& test : tests) {
        cells.insert(cells.end(),
                     {roundedTo(test.range, inputDigits), test.cycles, test.isRunOut ? 1.0 : 0.0});
    }
    return cells;
}

inline const ItemType TestSource::itemType{"", "Test file", "A table of fatigue tests.",
                                           &construct<TestSource>};

} // namespace staylife
