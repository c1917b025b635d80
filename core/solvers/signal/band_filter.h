#pragma once

#include "core/solvers/signal/real_fft.h"

#include <functional>
#include <span>
#include <vector>

namespace staylife {

/// A range of frequencies, in cycles per sample, and the factor with which it enters each output.
struct Band {
    double from = 0;
    double to = 0;
    std::vector<double> gains{};
};

struct BandPlan {
    std::vector<Band> bands{};    ///< Ascending, and at least one. What lies outside them is dropped.
    bool integratesTwice = false; ///< Over a time that is counted in samples.
    std::size_t oversampling = 1; ///< The outputs have at most so many samples for each of the input.

    /// Of one line, before the gains.
    [[nodiscard]] double responseAt(double frequency) const;
};

/// What a band holds of the signal, after any integration and before the gains.
struct BandContent {
    double rms = 0;
    double frequency = 0; ///< The mean, weighted by power.
    double hiddenRms = 0; ///< Of the largest oscillation that would have been dropped as noise.
};

/// Splits a signal into bands, weights them and adds them up again in time, as the samples stream by. Blocks
/// under a Hann window overlap by half. In each, the lines that do not stand out of its noise are dropped, so
/// a rare event is judged by itself. Both ends are continued by linear prediction, since a cut would ring in
/// every band.
class BandFilter {
public:
    /// Different outputs may be given their next samples on different threads at once.
    using Sink = std::function<void(std::size_t output, std::span<const double> samples)>;

    BandFilter(BandPlan plan, Sink sink);

    void add(std::span<const double> samples);
    /// Passes the rest on, and returns the content of each band. There must have been a sample.
    [[nodiscard]] std::vector<BandContent> finish();

private:
    struct Output {
        RealFft fft;
        std::vector<double> overlap{};
        double squares = 0;
    };
    struct BandSums {
        std::size_t firstLine = 0;
        std::size_t endLine = 0;
        double power = 0;
        double powerTimesFrequency = 0;
    };

    [[nodiscard]] std::vector<double> continuationOf(std::span<const double> samples) const;
    void continueBackwards();
    void filterWaitingBlocks();
    void analyse(std::span<const double> block);
    void synthesise(std::size_t index, std::size_t count);

    BandPlan m_plan;
    Sink m_sink;
    std::size_t m_length;
    std::size_t m_oversampling;
    std::vector<double> m_window;
    RealFft m_input;
    std::vector<Output> m_outputs;
    std::vector<BandSums> m_sums;
    std::vector<double> m_waiting;
    std::size_t m_samples = 0;
    std::size_t m_blocks = 0;
    double m_thresholds = 0;
    bool m_hasStarted = false;
};

/// The level of the noise among some lines of a spectrum: that which a quarter of them do not exceed.
[[nodiscard]] double lowerQuartile(std::vector<double> powers);

} // namespace staylife
