#pragma once

#include "core/readers/delimited/column_units.h"
#include "core/readers/measurements/file_series.h"
#include "core/readers/measurements/test_outcomes.h"
#include "core/solvers/statistics/sn_fit.h"

namespace staylife {

enum class StressMeasure : std::uint8_t { Range, Amplitude, Maximum };

struct TestOptions {
    std::string rangeColumn{};
    std::string cyclesColumn{};
    std::string runOutColumn{};      ///< "none" if all tests failed.
    const KnownUnit* unit = nullptr; ///< Instead of the header's.
    std::optional<StressMeasure> measure{};
    std::optional<double> ratio{};          ///< R, for maximum stresses; instead of the file's.
    std::optional<bool> flagMeansFailure{}; ///< Instead of what the heading or the lives show.
};

/// The other end of each cycle, where a column holds its maximum: a column of minima, or one of ratios.
struct LowerStress {
    std::size_t column = 0;
    std::optional<double> toMinimum{}; ///< From the cell to MPa; nothing for a ratio.
};

struct TestColumns {
    std::size_t range = 0;
    std::size_t cycles = 0;
    std::optional<std::size_t> runOut{};
    bool flagMeansFailure = false; ///< As under the heading "failed".
    bool allowsRemarks = false;    ///< Any other text is then a failure.
    bool usesCensoringWords = false;
    double toCycles = 1;
    double toRange = 1; ///< From the cell to a range in MPa or, with a lower stress, to a maximum.
    std::optional<LowerStress> lower{};
    Findings findings{};
};

/// By names and units; without them, cycles are the largest numbers and a flag holds only 0 and 1.
[[nodiscard]] TestColumns findTestColumns(const TableReader& table, const TestOptions& options);

struct ReadTests {
    std::string columns{}; ///< Which were read, in words.
    std::vector<FatigueTest> tests{};
    Findings findings{};
};

inline constexpr std::size_t mostTests = 10000;
inline constexpr double largestTestedRange = 1e4;
inline constexpr double mostTestedCycles = 1e12;

/// Throws ImportFault.
[[nodiscard]] ReadTests readTests(const FileSeries& files, const TestOptions& options,
                                  const Progress& progress = {});

} // namespace staylife
