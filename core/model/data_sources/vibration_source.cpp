#include "core/model/data_sources/vibration_source.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace staylife {
namespace {

constexpr std::size_t numbersPerPeak = 9;

std::vector<double> withDigits(std::vector<double> numbers, int digits) {
    std::ranges::transform(numbers, numbers.begin(),
                           [digits](double value) { return value < 1e-100 ? 0 : roundedTo(value, digits); });
    return numbers;
}

} // namespace

const ItemType VibrationSource::itemType{"", "Record", "A record of the member's vibration.",
                                         &construct<VibrationSource>};

VibrationOptions VibrationSource::options() const {
    return {m_columns(),       m_timeColumn(),    gapCodeList(), m_sampleRate.optional(),
            m_from.optional(), m_until.optional()};
}

void VibrationSource::store(const ReadVibration& read, const Progress& progress) {
    const RecordSurvey found = surveyOf(read.record, progress);
    const TimingRepairs& repairs = read.record.repairs;
    m_headings.set(read.headings);
    m_timing.set(std::string(repairs.wasReversed ? ", newest row first" : "") +
                 (repairs.wasResampled ? ", interpolated between uneven times" : ""));
    m_duration.setTyped(roundedTo(found.duration, 7));
    m_interval.setTyped(roundedTo(1 / found.sampleRate, 7));
    m_topFrequency.setTyped(roundedTo(found.topFrequency, 7));
    m_spectrogramRows.setTyped(found.spectrogram.rows);
    std::vector<double> peaks;
    std::vector<double> decays;
    for (const MeasuredPeak& peak : found.peaks) {
        peaks.insert(peaks.end(), {peak.frequency, peak.deviation, peak.prominence, peak.decrement.value,
                                   peak.decrement.low, peak.decrement.high, peak.decayMiddle.x,
                                   peak.decayMiddle.y, static_cast<double>(peak.decay.size())});
        for (const Point& point : peak.decay) {
            decays.insert(decays.end(), {point.x, point.y});
        }
    }
    m_peaks.set(withDigits(std::move(peaks), 6));
    m_decays.set(withDigits(std::move(decays), 5));
    m_density.set(withDigits(found.density, 3));
    m_spectrogram.set({found.spectrogram.levels.begin(), found.spectrogram.levels.end()});
    m_strength.set(withDigits(found.strength, 3));
}

RecordSurvey VibrationSource::survey() const {
    RecordSurvey found{.duration = m_duration(),
                       .sampleRate = 1 / m_interval(),
                       .topFrequency = m_topFrequency(),
                       .density = m_density(),
                       .spectrogram = {m_spectrogramRows.count()},
                       .strength = m_strength()};
    std::ranges::transform(m_spectrogram(), std::back_inserter(found.spectrogram.levels),
                           [](double level) { return static_cast<int>(level); });
    std::size_t next = 0;
    for (std::size_t first = 0; first < m_peaks.size(); first += numbersPerPeak) {
        const std::span one = std::span(m_peaks()).subspan(first);
        MeasuredPeak& peak = found.peaks.emplace_back(
            MeasuredPeak{one[0], one[1], one[2], {one[3], one[4], one[5]}, {}, {one[6], one[7]}});
        for (; peak.decay.size() < static_cast<std::size_t>(one[8]); next += 2) {
            peak.decay.push_back({m_decays()[next], m_decays()[next + 1]});
        }
    }
    return found;
}

bool VibrationSource::isWhole() const {
    if (!m_duration.typed() || !m_interval.typed() || !m_topFrequency.typed() || !m_spectrogramRows.typed() ||
        m_peaks.size() % numbersPerPeak != 0 || m_peaks.size() > numbersPerPeak * RecordSurvey::mostPeaks) {
        return false;
    }
    double points = 0;
    double before = 1e-6;
    for (std::size_t first = 0; first < m_peaks.size(); first += numbersPerPeak) {
        points += std::floor(m_peaks()[first + numbersPerPeak - 1]);
        if (m_peaks()[first] < std::exchange(before, m_peaks()[first]) || before * m_interval() > 1) {
            return false;
        }
    }
    return 2 * points == static_cast<double>(m_decays.size()) && m_density.size() > 0 &&
           m_strength.size() > 0 && m_spectrogram.size() > 0 &&
           m_spectrogram.size() % m_spectrogramRows.count() == 0;
}

void VibrationSource::addFacts(std::vector<Fact>& facts) const {
    facts.push_back({"Signal", m_headings()});
    facts.push_back({"Duration", plainText(formatDuration(m_duration()) + " at " +
                                           formatQuantity(1 / m_interval(), units::Hz)) +
                                     m_timing()});
    facts.push_back({"Peaks", std::to_string(m_peaks.size() / numbersPerPeak)});
}

} // namespace staylife
