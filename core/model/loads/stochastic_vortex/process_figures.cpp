#include "core/model/loads/stochastic_vortex/process_figures.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace staylife {

Chart meanSpeedChart(const CrossWind& wind, const WeightedMode& mode) {
    constexpr int steps = 60;
    const double end = std::max(1.1 * mode.plan.meanSpeeds.back(),
                                std::min(wind.reach() / 2, 5 * mode.plan.meanSpeeds.back()));
    // Over a short interval, as the density itself ripples near zero.
    const auto densityAt = [&wind, half = end / steps](double speed) {
        const double from = std::max(0.0, speed - half);
        return (wind.exceedance(from) - wind.exceedance(speed + half)) / (speed + half - from);
    };
    Series density{"Density"};
    for (int step = 1; step <= steps; ++step) {
        density.points.push_back({end * step / steps, densityAt(end * step / steps)});
    }
    Series simulated{"Simulated speeds", SeriesStyle::Points, SeriesRole::Demand};
    for (const double speed : mode.plan.meanSpeeds) {
        simulated.points.push_back({speed, densityAt(speed)});
    }
    const double critical = mode.plan.model.criticalSpeed;
    return {"Distribution of the mean wind speed",
            {"Mean normal wind speed", units::mPerS},
            {"Probability density", {"s/m", 1 / units::mPerS.size}},
            {density,
             simulated,
             {"Critical speed",
              SeriesStyle::Dashed,
              SeriesRole::Limit,
              {{critical, 0}, {critical, densityAt(critical)}}}}};
}

Chart gustSpectrumChart(const ProcessModel& model, const ShownProcess& process,
                        const std::optional<GustStatistics>& measured) {
    const auto pointsOf = [&](std::string name, SeriesRole role, const GustStatistics& gusts) {
        Series series{std::move(name), SeriesStyle::Points, role};
        for (const SpectrumBand& band : gusts.bands) {
            series.points.push_back({band.frequency * model.spectrum.lengthScale / gusts.mean, band.reduced});
        }
        return series;
    };
    Series target{measured ? "Fitted target" : "Target"};
    for (const SpectrumBand& band : process.gusts.bands) {
        target.points.push_back({band.frequency * model.spectrum.lengthScale / model.criticalSpeed,
                                 model.spectrum.reduced(band.frequency, model.criticalSpeed)});
    }
    Chart chart{"Spectrum of the gusts",
                {"Reduced frequency f·L/ū", units::none, Scale::Logarithmic},
                {"f·S/σ²", units::none, Scale::Logarithmic},
                {pointsOf("Generated", SeriesRole::Demand, process.gusts), target}};
    if (measured) {
        chart.series.push_back(pointsOf("Measured", SeriesRole::Other, *measured));
    }
    return chart;
}

Chart processChart(const ProcessModel& model, const ShownProcess& process, double lockInAmplitude) {
    const std::vector<float>& amplitudes = process.outcome.amplitudes;
    Series amplitude{plainText(fmt::format("From rest; locked in {} of the time",
                                           formatQuantity(process.outcome.lockInShare, units::percent, 2)))};
    for (std::size_t index = 0; index < amplitudes.size(); index += 2) {
        amplitude.points.push_back(
            {model.duration * static_cast<double>(index) / static_cast<double>(amplitudes.size()),
             amplitudes[index]});
    }
    return {"Simulated time history at the critical speed",
            {"Time", units::minutes},
            {"Amplitude", units::mm},
            {amplitude,
             {"Lock-in amplitude",
              SeriesStyle::Dashed,
              SeriesRole::Reference,
              {{0, lockInAmplitude}, {model.duration, lockInAmplitude}}}}};
}

Chart lockInSpellsChart(const ProcessModel& model, const ShownProcess& process) {
    constexpr std::size_t mostPoints = 900;
    const std::size_t count = process.lastSpeeds.size();
    const std::vector<float>& amplitudes = process.outcome.amplitudes;
    Series free{"Wind, not locked in", SeriesStyle::Line, SeriesRole::Reference};
    Series locked{"Locked in", SeriesStyle::Line, SeriesRole::Demand};
    Series band{"Lock-in band", SeriesStyle::Band};
    for (std::size_t index = 0; index < count; index += 1 + count / mostPoints) {
        const std::size_t step = model.steps - count + index;
        const double time = model.timeStep() * static_cast<double>(step);
        const double width =
            model.criticalSpeed * (model.lockInBand + model.lockInPerAmplitude *
                                                          amplitudes[step * amplitudes.size() / model.steps]);
        const double speed = process.lastSpeeds[index];
        free.points.push_back({time, speed});
        locked.points.push_back({time, std::abs(speed - model.criticalSpeed) < width ? speed : std::nan("")});
        band.points.push_back({time, model.criticalSpeed + width});
        band.lows.push_back(model.criticalSpeed - width);
    }
    return {"Lock-in at the end of the simulated time history",
            {"Time", units::second, Scale::Linear, false},
            {"Wind speed", units::mPerS, Scale::Linear, false},
            {band, free, locked}};
}

Chart cycleHistogramChart(const ShownProcess& process) {
    const RangeClasses& ranges = process.outcome.ranges;
    Series steps{"", SeriesStyle::Filled, SeriesRole::Main, {{0, 0}}};
    for (std::size_t index = 0; index < RangeClasses::count &&
                                ranges.middle(index) < 2 * process.outcome.largestAmplitude + ranges.width();
         ++index) {
        const double density = ranges.halfCycles.at(index) / 2.0 / ranges.width();
        steps.points.insert(steps.points.end(), {{ranges.middle(index) - ranges.width() / 2, density},
                                                 {ranges.middle(index) + ranges.width() / 2, density}});
    }
    steps.points.push_back({steps.points.back().x, 0});
    return {"Cycle histogram of the simulated time history",
            {"Range of the deflection", units::mm},
            {"Cycles per mm of range"},
            {steps}};
}

Chart amplitudeDensityChart(const SimulatedYear& year) {
    constexpr std::array roles{SeriesRole::Main, SeriesRole::Demand, SeriesRole::Other, SeriesRole::Reference,
                               SeriesRole::Limit};
    Chart chart{"Distribution of the amplitude",
                {"Amplitude", units::mm},
                {"Probability density", {"1/mm"}, Scale::Logarithmic}};
    for (const WeightedMode& mode : year.modes) {
        const std::vector<double>& amplitudes = mode.plan.initialAmplitudes;
        const std::size_t index = chart.series.size();
        Series series{fmt::format("Mode {}", mode.plan.stream),
                      index < roles.size() ? SeriesStyle::Line : SeriesStyle::Dashed,
                      roles.at(index % roles.size())};
        for (std::size_t at = 0; at < amplitudes.size(); ++at) {
            const double from = at == 0 ? 0 : (amplitudes[at - 1] + amplitudes[at]) / 2;
            // The open class at the top is drawn as wide as it is on its other side.
            const double to = at + 1 < amplitudes.size() ? (amplitudes[at] + amplitudes[at + 1]) / 2
                                                         : 2 * amplitudes[at] - from;
            const double density = mode.amplitudeProbabilities[at] / (to - from);
            series.points.insert(series.points.end(), {{from, density}, {to, density}});
        }
        chart.series.push_back(std::move(series));
    }
    return chart;
}

void recordWeights(const WeightedMode& mode, bool isFirst, CalcSheet& sheet) {
    const SimulationPlan& plan = mode.plan;
    Table speeds{fmt::format("Mode {}: mean speeds; means weighted by P_{{A}}; largest A includes A_{{0}}",
                             plan.stream),
                 {{"ū", units::mPerS},
                  {"P_{W}"},
                  {"Locked in", units::percent},
                  {"Mean A", units::mm},
                  {"Largest A", units::mm}}};
    ValueRows published{"mean_speeds"};
    for (std::size_t speed = 0; speed < plan.meanSpeeds.size(); ++speed) {
        double locked = 0;
        double mean = 0;
        const double largest = mode.largestAmplitudeAt(speed);
        for (std::size_t start = 0; start < plan.initialAmplitudes.size(); ++start) {
            const SimulatedCell& cell = mode.cell(speed, start);
            locked += mode.amplitudeProbabilities[start] * cell.lockInShare;
            mean += mode.amplitudeProbabilities[start] * cell.meanAmplitude;
        }
        speeds.rows.push_back(
            {plan.meanSpeeds[speed], mode.speedProbabilities[speed], locked, mean, largest});
        published.rows.push_back({{"speed_m_s", units::mPerS.fromCore(plan.meanSpeeds[speed])},
                                  {"probability", mode.speedProbabilities[speed]},
                                  {"lock_in_share", locked},
                                  {"mean_amplitude_mm", mean},
                                  {"max_amplitude_mm", largest}});
    }
    Table amplitudes{
        fmt::format(
            "Mode {}: the initial amplitudes; self-consistent after {} iterations of the study's eq. (5)",
            plan.stream, mode.iterations),
        {{"A_{0}", units::mm}, {"P_{A}"}}};
    for (std::size_t start = 0; start < plan.initialAmplitudes.size(); ++start) {
        amplitudes.rows.push_back({plan.initialAmplitudes[start], mode.amplitudeProbabilities[start]});
    }
    sheet.entries.insert(sheet.entries.end(), {std::move(speeds), std::move(amplitudes)});
    if (isFirst) {
        sheet.rowSets.push_back(std::move(published));
        sheet.lists.insert(sheet.lists.end(), {{"initial_amplitudes_mm", plan.initialAmplitudes},
                                               {"amplitude_probabilities", mode.amplitudeProbabilities}});
    }
}

} // namespace staylife
