#pragma once

#include "core/readers/delimited/limits.h"
#include "core/readers/measurements/time_history_columns.h"
#include "core/solvers/rainflow/rainflow.h"

#include <exception>
#include <map>

namespace staylife {

struct GapTally {
    std::size_t count = 0;
    std::size_t firstLine = 0;
    std::map<double, std::size_t> byCode{};

    void append(const GapTally& later) {
        firstLine = count == 0 ? later.firstLine : firstLine;
        count += later.count;
        for (const auto& [code, times] : later.byCode) {
            byCode[code] += times;
        }
    }
};

struct LineStamp {
    std::size_t line;
    Stamp stamp;
};

/// One block on its way through the pipeline. A fault travels with it, so that the first in the file is
/// named.
struct SignalBlock {
    TextBlock text{};
    std::vector<double> samples{};
    double least = tableLimits::largestValue;
    double most = -tableLimits::largestValue;
    GapTally gaps{};
    RowTally rows{};
    std::size_t shortLine = 0;       ///< Of a wrapped series, which must end there.
    std::vector<LineStamp> stamps{}; ///< Of a few rows, and of the last if it has one.
    RainflowCounter::Piece piece{};
    std::exception_ptr fault{};
};

/// Turns the text of one file's blocks into samples, on any number of threads at once.
class SignalParser {
public:
    SignalParser(Layout layout, const HistoryColumns& columns, std::vector<double> gapCodes);

    /// Throws ImportFault.
    void parse(SignalBlock& block) const;

private:
    void take(double value, std::size_t line, SignalBlock& block) const;
    bool takeAsGap(double value, std::size_t line, GapTally& gaps) const;
    void takeLine(const DataRows& rows, SignalBlock& block) const;
    void takeStamp(const DataRows& rows, SignalBlock& block) const;

    Layout m_layout;
    const HistoryColumns* m_columns;
    std::vector<double> m_gapCodes;
    double m_smallestCode = tableLimits::largestValue;
};

} // namespace staylife
