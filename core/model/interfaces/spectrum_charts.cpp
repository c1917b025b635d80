#include "core/model/interfaces/spectrum_charts.h"

#include "core/base/number_format.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace staylife {

std::vector<Point> exceedanceSteps(const std::vector<CycleClass>& descending, double repeats,
                                   double firstCycles) {
    std::vector<Point> steps;
    double cycles = 0;
    for (const CycleClass& one : descending) {
        const double before = std::max(cycles, firstCycles);
        cycles += one.cycles * repeats;
        if (cycles < firstCycles || one.range < descending.front().range / 100) {
            continue;
        }
        if (!steps.empty() && one.range > 0.99 * steps.back().y) {
            steps.back().x = cycles;
        } else {
            steps.insert(steps.end(), {{before, one.range}, {cycles, one.range}});
        }
    }
    return steps;
}

Chart damageChart(const std::vector<ClassDamage>& classes, bool classesAreModes) {
    Series bars{"Damage", SeriesStyle::Bars, SeriesRole::Main};
    for (const ClassDamage& one : classes) {
        const auto number = static_cast<double>(bars.points.size() + 1);
        bars.points.push_back({number, one.damage});
        bars.pointLabels.push_back(plainText(formatNumber(classesAreModes ? number : one.range, 3)));
    }
    return {classesAreModes ? "Damage per mode" : "Damage per class",
            {classesAreModes ? "Mode" : "Class, by its factored range in MPa"},
            {"Damage in the period"},
            {bars}};
}

Chart spectraChart(std::span<const NamedSpectrum> loads) {
    constexpr std::array roles{SeriesRole::Main, SeriesRole::Demand, SeriesRole::Other, SeriesRole::Reference,
                               SeriesRole::Limit};
    Chart chart{"Spectra of the loads, per year",
                {"Cumulative cycles", units::none, Scale::Logarithmic},
                {"Stress range", units::MPa}};
    for (const NamedSpectrum& load : loads) {
        const std::size_t index = chart.series.size();
        chart.series.push_back(
            {excerpt(load.name), index < roles.size() ? SeriesStyle::Line : SeriesStyle::Dashed,
             roles.at(index % roles.size()),
             exceedanceSteps(load.stresses.descending(), units::years.size / load.stresses.period, 1)});
    }
    return chart;
}

} // namespace staylife
