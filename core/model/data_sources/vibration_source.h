#pragma once

#include "core/fields/number_list.h"
#include "core/model/data_sources/data_source.h"
#include "core/readers/measurements/vibration_reader.h"
#include "core/solvers/identification/record_survey.h"

namespace staylife {

/// A record of a member's vibration. It stores the peaks with their damping and what the charts need, none of
/// which depends on the member. So the member can change without the file.
class VibrationSource final : public DataSource {
public:
    static const ItemType itemType;
    [[nodiscard]] DataKind dataKind() const override { return DataKind::Vibration; }

    [[nodiscard]] VibrationOptions options() const;
    /// Surveys the record, and stores what it shows. Throws Stopped.
    void store(const ReadVibration& read, const Progress& progress = {});
    [[nodiscard]] RecordSurvey survey() const;

    void addFacts(std::vector<Fact>& facts) const override;

private:
    static constexpr Range anySize{0, 1e100};

    [[nodiscard]] bool isWhole() const override;

    TextField m_columns =
        columnField("column", "Signal",
                    "A name, or a number from 1. Up to three axes of one sensor, with semicolons between.");
    TextField m_timeColumn = columnField("time_column", "Time", "The column of the time, or none.");
    NumberField m_sampleRate{this,
                             {.key = "sample_rate_Hz",
                              .label = "Sample rate",
                              .symbol = "f_{s}",
                              .help = "Replaces the file's times."},
                             {.unit = units::Hz, .range = {0.1, 1e6}, .ifEmpty = "from the times"}};
    NumberField m_from{this,
                       {.key = "from_s",
                        .label = "From",
                        .symbol = "t_{1}",
                        .help = "Seconds after the first row. Leave out the handling of the sensor."},
                       {.unit = units::second, .range = {0, 1e7}, .ifEmpty = "the start"}};
    NumberField m_until{
        this,
        {.key = "until_s", .label = "Until", .symbol = "t_{2}", .help = "Seconds after the first row."},
        {.unit = units::second, .range = {0, 1e7}, .ifEmpty = "the end"}};

    TextField m_headings{this, stored("heading", "Heading"), {.multiline = true}};
    TextField m_timing{this, stored("timing", "Timing")};
    NumberField m_duration = storedNumber("duration_s", "Duration", Range::positiveUpTo(1e12));
    NumberField m_interval = storedNumber("sample_interval_s", "Sample interval", Range::positiveUpTo(1e12));
    NumberField m_topFrequency = storedNumber("top_frequency_Hz", "Top frequency", Range::positiveUpTo(1e12));
    NumberField m_spectrogramRows = storedNumber("spectrogram_rows", "Spectrogram", {1, 1000});
    /// For each peak: frequency, its deviation, prominence, decrement with its low and high end, the middle
    /// of its decay, and how many points that has.
    NumberList m_peaks{this, stored("peaks", "Peaks"), anySize};
    NumberList m_decays{this, stored("decays", "Free decays"), anySize};
    NumberList m_density{this, stored("density", "Spectral density"), anySize};
    NumberList m_spectrogram{this, stored("spectrogram", "Spectrogram"), {0, Spectrogram::decades - 1}};
    NumberList m_strength{this, stored("strength", "Strength against time"), anySize};
};

} // namespace staylife
