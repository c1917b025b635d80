#include "core/model/measurement/measurement_charts.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

constexpr Point lineBreak{TableField::emptyCell, TableField::emptyCell};

Axis modeAxis() {
    return {.label = "Mode", .isWhole = true};
}

void addInterval(Series& bars, double place, double low, double high) {
    bars.points.insert(bars.points.end(), {{place, low}, {place, high}, lineBreak});
}

/// Over the mode's number the frequencies of a string lie level, and bending stiffness turns them up.
Chart frequencyChart(const MeasuredMember& measured) {
    Series points{"Measured", SeriesStyle::Points, SeriesRole::Demand};
    Series bars{"", SeriesStyle::Line, SeriesRole::Demand};
    Series fitted{"Fitted member"};
    for (const IdentifiedMode& mode : measured.found.modes) {
        const MeasuredPeak& peak = measured.survey.peaks[mode.peak];
        const double number = mode.number;
        const double reach = intervalDeviations * peak.deviation;
        points.points.push_back({number, peak.frequency / number});
        addInterval(bars, number, (peak.frequency - reach) / number, (peak.frequency + reach) / number);
        fitted.points.push_back({number, mode.calculated / number});
    }
    return {"Frequency over mode number",
            modeAxis(),
            {.label = "Frequency over mode number", .unit = units::Hz, .showsZero = false},
            {std::move(fitted), std::move(bars), std::move(points)}};
}

Chart measuredDampingChart(const MeasuredMember& measured) {
    Series ofDecay{"From a free decay", SeriesStyle::Points, SeriesRole::Other};
    Series ofWidth{"From the peak's width", SeriesStyle::Points, SeriesRole::Demand};
    Series bars{"95 % interval", SeriesStyle::Line, SeriesRole::Reference};
    for (const IdentifiedMode& mode : measured.found.modes) {
        const MeasuredPeak& peak = measured.survey.peaks[mode.peak];
        (peak.decay.empty() ? ofWidth : ofDecay)
            .points.push_back({static_cast<double>(mode.number), peak.decrement.value});
        addInterval(bars, mode.number, peak.decrement.low, peak.decrement.high);
    }
    return {"Measured damping",
            modeAxis(),
            {"Logarithmic decrement"},
            {std::move(bars), std::move(ofWidth), std::move(ofDecay)}};
}

std::optional<Chart> decayChart(const MeasuredMember& measured) {
    Series envelopes{"Amplitude of each mode"};
    Series fits{"Fitted decay", SeriesStyle::Dashed, SeriesRole::Demand};
    Series names{"", SeriesStyle::Tags, SeriesRole::Main};
    for (std::size_t index = 0; index < measured.survey.peaks.size(); ++index) {
        const MeasuredPeak& peak = measured.survey.peaks[index];
        const int mode = measured.modeOf(index);
        if (peak.decay.empty() || (mode == 0 && measured.hasTension())) {
            continue;
        }
        envelopes.points.insert(envelopes.points.end(), peak.decay.begin(), peak.decay.end());
        envelopes.points.push_back(lineBreak);
        for (const double time : {peak.decay.front().x, peak.decay.back().x}) {
            fits.points.push_back({time, peak.decayMiddle.y * std::exp(peak.decrement.value * peak.frequency *
                                                                       (peak.decayMiddle.x - time))});
        }
        names.points.push_back(fits.points.back());
        names.pointLabels.push_back(mode > 0 ? std::to_string(mode)
                                             : plainText(formatQuantity(peak.frequency, units::Hz, 3)));
        fits.points.push_back(lineBreak);
    }
    if (names.points.empty()) {
        return std::nullopt;
    }
    return Chart{"Free decays",
                 {"Time", units::second},
                 {"Amplitude, in the record's unit", units::none, Scale::Logarithmic},
                 {std::move(envelopes), std::move(fits), std::move(names)}};
}

Chart spectrogramChart(const RecordSurvey& survey) {
    const Spectrogram& picture = survey.spectrogram;
    const std::size_t stretches = picture.levels.size() / picture.rows;
    const double width = survey.duration / static_cast<double>(stretches);
    const double height = survey.topFrequency / static_cast<double>(picture.rows);
    Chart chart{"Spectrogram", {"Time", units::second}, {"Frequency", units::Hz}};
    for (int level = 0; level < Spectrogram::decades; ++level) {
        chart.series.push_back({.name = level == 0 ? "Strongest" : fmt::format("−{} dB", 10 * level),
                                .style = SeriesStyle::Patches,
                                .shade = 1 - static_cast<double>(level) / (Spectrogram::decades - 1)});
    }
    for (std::size_t row = 0; row < picture.rows; ++row) {
        const auto levelAt = [&](std::size_t stretch) {
            return static_cast<std::size_t>(picture.levels[stretch * picture.rows + row]);
        };
        const double low = height * static_cast<double>(row);
        for (std::size_t first = 0, end = 1; end <= stretches; ++end) {
            if (end == stretches || levelAt(end) != levelAt(first)) {
                const double from = width * static_cast<double>(first);
                const double to = width * static_cast<double>(end);
                std::vector<Point>& corners = chart.series[levelAt(first)].points;
                corners.insert(corners.end(),
                               {{from, low}, {to, low}, {to, low + height}, {from, low + height}, lineBreak});
                first = end;
            }
        }
    }
    std::erase_if(chart.series, [](const Series& one) { return one.points.empty(); });
    return chart;
}

Chart strengthChart(const RecordSurvey& survey) {
    Series line;
    for (const double value : survey.strength) {
        line.points.push_back({survey.duration * (static_cast<double>(line.points.size()) + 0.5) /
                                   static_cast<double>(survey.strength.size()),
                               value});
    }
    return {"Strength of the vibration",
            {"Time", units::second},
            {"Root mean square, in the record's unit"},
            {std::move(line)}};
}

} // namespace

Chart numberedSpectrumChart(const MeasuredMember& measured, std::vector<PointMenu> menus) {
    const RecordSurvey& survey = measured.survey;
    const double step = survey.topFrequency / static_cast<double>(survey.density.size());
    // Rounding noise would stretch the axis over twenty decades.
    const double floor = 1e-9 * std::ranges::max(survey.density);
    Series line{"Record", SeriesStyle::Envelope};
    for (const double value : survey.density) {
        line.lows.push_back(std::max(floor, value));
        line.points.push_back({step * (static_cast<double>(line.points.size()) + 0.5), line.lows.back()});
    }
    Series modes{"Modes of the member", SeriesStyle::Points, SeriesRole::Demand};
    Series others{measured.found.modes.empty() ? "Peaks" : "Other peaks", SeriesStyle::Beyond,
                  SeriesRole::Reference};
    Series numbers{"", SeriesStyle::Tags, SeriesRole::Demand};
    for (std::size_t peak = 0; peak < survey.peaks.size(); ++peak) {
        const double frequency = survey.peaks[peak].frequency;
        const auto band =
            static_cast<std::size_t>(std::min(frequency / step, static_cast<double>(line.lows.size() - 1)));
        const Point top{frequency, std::ranges::max(std::span(line.lows)
                                                        .first(std::min(band + 3, line.lows.size()))
                                                        .subspan(band - std::min<std::size_t>(band, 2)))};
        const int mode = measured.modeOf(peak);
        (mode > 0 ? modes : others).points.push_back(top);
        if (mode > 0) {
            numbers.points.push_back(top);
            numbers.pointLabels.push_back(std::to_string(mode));
        }
        if (peak < menus.size()) {
            menus[peak].at = top;
        }
    }
    return {.title = "Spectrum with numbered peaks",
            .x = {"Frequency", units::Hz},
            .y = {"Spectral density", units::none, Scale::Logarithmic},
            .series = {std::move(line), std::move(others), std::move(modes), std::move(numbers)},
            .menus = std::move(menus)};
}

std::vector<Chart> measurementCharts(const MeasuredMember& measured, std::vector<PointMenu> menus) {
    std::vector<Chart> charts{numberedSpectrumChart(measured, std::move(menus))};
    if (!measured.found.modes.empty()) {
        charts.insert(charts.end(), {frequencyChart(measured), measuredDampingChart(measured)});
    }
    if (std::optional<Chart> decays = decayChart(measured)) {
        charts.push_back(std::move(*decays));
    }
    charts.insert(charts.end(), {spectrogramChart(measured.survey), strengthChart(measured.survey)});
    return charts;
}

} // namespace staylife
