#pragma once

#include "core/fields/cached_result.h"
#include "core/fields/flag_field.h"
#include "core/fields/number_list.h"
#include "core/model/data_sources/data_source.h"
#include "core/readers/measurements/time_history_reader.h"

namespace staylife {

/// A signal in time. It stores the closed cycles and the residue, in the file's own unit, so unit, gate and
/// the rule for the residue can change without the files.
class TimeHistorySource final : public DataSource {
public:
    static const ItemType itemType;
    [[nodiscard]] DataKind dataKind() const override { return DataKind::TimeHistory; }

    [[nodiscard]] HistoryOptions options() const;
    void store(const CountedHistory& history);

    [[nodiscard]] RainflowCount count() const;
    /// A short record is stored sample by sample, to five digits of its span.
    [[nodiscard]] bool traceIsWhole() const { return samplesPerStretch() == 1; }
    /// Stands for the samples: it changes with the files, and with the settings by which they are read.
    [[nodiscard]] std::string fingerprint() const;

private:
    static constexpr Range anyValue{-1e30, 1e30};
    static constexpr Range anySize{0, 1e100};

    void addFacts(std::vector<Fact>& facts) const override;
    [[nodiscard]] bool isWhole() const override;

    TextField m_column = columnField("column", "Signal",
                                     "The column that is counted: a name, a number from 1, or all for a "
                                     "series that is wrapped over the lines.");
    TextField m_timeColumn = columnField("time_column", "Time", "The column of the time, or none.");

public:
    TextField heading{this, stored("heading", "Heading")};
    TextField headerUnit{this, stored("header_unit", "Unit in the header")};
    NumberField samples = storedNumber("samples", "Samples", {1, 1e15});
    NumberField gaps = storedNumber("gaps", "Gaps", {0, 1e15});
    NumberField sampleInterval =
        storedNumber("sample_interval_s", "Sample interval", Range::positiveUpTo(1e12));
    NumberField samplesPerStretch = storedNumber("samples_per_stretch", "Samples per stretch", {1, 1e15});
    NumberList traceLows{this, stored("trace_lows", "Trace"), anyValue};
    NumberList traceHighs{this, stored("trace_highs", "Trace"), anyValue};
    NumberList density{this, stored("density", "Spectral density"), anySize};
    CachedResult cached{this}; ///< Of a long record of motion: its count, mode by mode.

private:
    FlagField m_isExact{this, stored("exact", "Each range is exact"), true};
    NumberList m_ranges{this, stored("ranges", "Closed ranges"), {0, 2e30}};
    NumberList m_cycles{this, stored("cycles", "Closed cycles"), {0, 1e15}};
    NumberList m_residue{this, stored("residue", "Residue"), anyValue};
    NumberField m_matrixCell = storedNumber("matrix_cell", "Cell of the matrix", {1e-70, 1e30});
    NumberList m_matrixRanges{this, stored("matrix_ranges", "Range-mean matrix"), {0, 3e30}};
    NumberList m_matrixMeans{this, stored("matrix_means", "Range-mean matrix"), {-2e30, 2e30}};
    NumberList m_matrixCycles{this, stored("matrix_cycles", "Range-mean matrix"), {0, 1e15}};
};

} // namespace staylife
