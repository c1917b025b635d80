#pragma once

#include "core/base/point.h"
#include "core/base/progress.h"
#include "core/solvers/identification/estimate.h"
#include "core/solvers/identification/even_record.h"

namespace staylife {

/// A mode of whatever the sensor was fixed to.
struct MeasuredPeak {
    double frequency = 0;
    double deviation = 0;       ///< The standard deviation of the frequency.
    double prominence = 0;      ///< Its spectral density over that beside it.
    Estimate decrement{};       ///< Its low end is zero if the record is too short to give one.
    std::vector<Point> decay{}; ///< The amplitude against time, if the decrement is that of a free decay.
    Point decayMiddle{};        ///< Through which the fitted decay passes.
};

/// The spectral density against time, in decades below its largest value.
struct Spectrogram {
    static constexpr int decades = 6;

    std::size_t rows = 0;      ///< From zero to the top frequency.
    std::vector<int> levels{}; ///< One stretch of time after another. The highest decade is 0.
};

/// All that a record shows without a knowledge of the member.
struct RecordSurvey {
    static constexpr std::size_t mostPeaks = 80;

    double duration = 0;
    double sampleRate = 0;
    std::vector<MeasuredPeak> peaks{}; ///< The lowest ones, by ascending frequency.
    double topFrequency = 0;           ///< Of the two pictures.
    std::vector<double> density{};     ///< In equal bands from zero, the largest value of each.
    Spectrogram spectrogram{};
    std::vector<double> strength{}; ///< The root mean square in equal stretches of time.
};

inline constexpr std::size_t leastSurveySamples = 256;

/// The record must have that many samples.
[[nodiscard]] RecordSurvey surveyOf(const EvenRecord& record, const Progress& progress = {});

} // namespace staylife
