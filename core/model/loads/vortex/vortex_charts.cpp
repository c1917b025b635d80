#include "core/model/loads/vortex/vortex_sheet.h"

#include "core/model/interfaces/bending_charts.h"

#include <algorithm>

namespace staylife {
namespace {

Chart amplitudeChart(const VortexCase& shedding) {
    constexpr std::array roles{SeriesRole::Main, SeriesRole::Demand, SeriesRole::Other,
                               SeriesRole::Reference};
    Chart chart{"Amplitude against wind speed",
                {"Wind speed across the member", units::mPerS},
                {"Amplitude", units::mm, Scale::Logarithmic}};
    for (const MethodOutcome& outcome : shedding.compared) {
        const bool isChosen = std::ranges::count(shedding.setting->deciding, outcome.method) > 0;
        if (shedding.isDesign() && !isChosen) {
            continue;
        }
        Series series{std::string(methodName(outcome.method)),
                      isChosen ? SeriesStyle::Line : SeriesStyle::Dashed,
                      roles.at(static_cast<std::size_t>(outcome.method))};
        Series largest{series.name + ", largest", SeriesStyle::Dashed, series.role};
        for (const ModeResponse& mode : outcome.reached()) {
            if (!mode.classes.empty() && mode.isRegular()) {
                largest.points.push_back({mode.oscillator.criticalSpeed(), mode.largestAmplitude()});
            }
            // A zero leaves a gap between two bands on the log axis.
            if (!series.points.empty() && series.points.back().x < mode.band.lowerSpeed) {
                series.points.push_back({mode.band.lowerSpeed, 0});
            }
            series.points.insert(series.points.end(), {{mode.band.lowerSpeed, mode.amplitude},
                                                       {mode.band.upperSpeed, mode.amplitude}});
        }
        series.name += largest.points.empty() ? "" : ", median";
        chart.series.push_back(std::move(series));
        if (!largest.points.empty()) {
            chart.series.push_back(std::move(largest));
        }
    }
    return chart;
}

Chart windChart(const VortexCase& shedding) {
    const CrossWind& wind = *shedding.wind;
    const char* measured = wind.replay() != nullptr ? "Recorded wind period" : "From the sectors";
    Series density{wind.followsCodeLaw() ? "Weibull, EN 1991-1-4" : measured};
    for (const double speed : evenlyTo(wind.reach(), 120)) {
        density.points.push_back({speed, wind.density(speed)});
    }
    Series bands{"Lock-in bands of the modes", SeriesStyle::Filled, SeriesRole::Demand};
    for (const ModeResponse& mode : shedding.chosen.reached()) {
        const LockIn& band = mode.band;
        bands.points.insert(bands.points.end(),
                            {{band.lowerSpeed, 0}, {band.lowerSpeed, wind.density(band.lowerSpeed)}});
        std::ranges::copy_if(density.points, std::back_inserter(bands.points), [&](const Point& point) {
            return point.x > band.lowerSpeed && point.x < band.upperSpeed;
        });
        bands.points.insert(bands.points.end(),
                            {{band.upperSpeed, wind.density(band.upperSpeed)}, {band.upperSpeed, 0}});
    }
    return {"Wind speed and lock-in bands",
            {"Wind speed across the member", units::mPerS},
            {"Probability density", {"s/m", 1 / units::mPerS.size}},
            {bands, density}};
}

Chart dampingChart(const VortexCase& shedding) {
    Series total{"With the damper", SeriesStyle::Points, SeriesRole::Main};
    Series structural{"The member alone", SeriesStyle::Dashed, SeriesRole::Reference};
    for (const ModeResponse& mode : shedding.chosen.reached()) {
        const auto number = static_cast<double>(mode.oscillator.number);
        total.points.push_back({number, mode.oscillator.logDecrement / (2 * pi)});
        structural.points.push_back(
            {number, shedding.damping->ownDecrement(mode.oscillator.number - 1) / (2 * pi)});
    }
    return {"Damping per mode", {"Mode"}, {"Damping ratio", units::percent}, {total, structural}};
}

} // namespace

std::vector<Chart> vortexCharts(const VortexCase& shedding) {
    if (shedding.chosen.reached().empty()) {
        return {windChart(shedding)};
    }
    std::vector<Chart> charts{amplitudeChart(shedding), windChart(shedding)};
    if (!shedding.damping->dampers().empty() && shedding.chosen.reached().size() > 1) {
        charts.push_back(dampingChart(shedding));
    }
    // These are the undamped mode's, so a damper at a point would make them disagree with the table.
    const ModeResponse& leading = shedding.chosen.leading();
    const MemberMoments undamped = leading.oscillator.mode->momentsPerAmplitude();
    if (leading.damping.momentsPerAmplitude.at({}) == undamped.at({})) {
        charts.push_back(
            modeCharts(*shedding.member, leading.oscillator.number - 1, leading.amplitude).front());
    }
    return charts;
}

} // namespace staylife
