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
        return {m_stressColumn(), m_cyclesColumn(), m_runOutColumn(), m_unit(), m_areAmplitudes()};
    }
    void store(const ReadTests& read) {
        m_columns.set(std::to_string(read.tests.size()) + " tests: " + read.columns);
    }

private:
    void addFacts(std::vector<Fact>& facts) const override { facts.push_back({"Imported", m_columns()}); }

    TextField m_stressColumn =
        columnField("stress_column", "Stress", "The column of the stress range or amplitude.");
    Choice<const KnownUnit*> m_unit = unitField(Quantity::Stress);
    Choice<std::optional<bool>> m_areAmplitudes{
        this,
        {.key = "stresses",
         .label = "Stresses are",
         .help = "Amplitudes are doubled, since all curves are in ranges."},
        {{"auto", "As the header says", std::nullopt},
         {"ranges", "Ranges", false},
         {"amplitudes", "Amplitudes", true}}};
    TextField m_cyclesColumn = columnField("cycles_column", "Cycles", "The column of the cycles.");
    TextField m_runOutColumn = columnField("runout_column", "Run-outs",
                                           "The column that marks run-outs by a flag or a word, or none.");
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
