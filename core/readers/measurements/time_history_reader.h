#pragma once

#include "core/readers/measurements/file_series.h"
#include "core/solvers/rainflow/rainflow.h"
#include "core/solvers/signal/envelope.h"

namespace staylife {

/// Takes a signal's next samples.
using SampleSink = std::function<void(std::span<const double> samples)>;

struct HistoryOptions {
    std::string column{};
    std::string timeColumn{};
    /// If not given: the usual ones, unless they lie among the measured values.
    std::optional<std::vector<double>> gapCodes{};
    double gate = 0;
    bool withPictures = true; ///< The envelope and the spectral density.
    /// If given, it is called whenever the reading starts at the first sample, which may be twice.
    std::function<SampleSink()> startSink{};
};

/// A record, counted in its file's own unit.
struct CountedHistory {
    std::string heading{};
    std::string unit{};
    std::size_t samples = 0; ///< Without the gaps.
    std::size_t gaps = 0;
    double least = 0;
    double most = 0;
    std::optional<double> sampleInterval{};
    RainflowCount count{};
    Envelope envelope{};
    std::vector<double> density{};
    Findings findings{};
};

inline constexpr std::size_t mostResiduePoints = 1000000;
/// Of a file whose newest row comes first, which must be held whole.
inline constexpr std::size_t mostReversedSamples = 50000000;

/// Counts the files as one signal, which runs on across gaps and from file to file. Blocks of rows are parsed
/// and counted on all cores, in memory that does not grow with the files. Throws ImportFault.
[[nodiscard]] CountedHistory readTimeHistory(const FileSeries& files, const HistoryOptions& options,
                                             const Progress& progress = {});

} // namespace staylife
