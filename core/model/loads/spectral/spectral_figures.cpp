#include "core/model/loads/spectral/spectral_figures.h"

#include <algorithm>

namespace staylife {

Table methodTable(std::span<const MethodOutcome> all, const MethodOutcome& chosen, double requiredLife) {
    Table table{"The three methods compared; the damage Σ n · Δσ^{m} is relative to that of the chosen one",
                {{.heading = "Method", .use = ColumnUse::Name},
                 {"Cycles a year"},
                 {"Largest range", units::MPa},
                 {"Damage, m = 3"},
                 {"Damage, m = 5"}},
                {},
                3};
    if (chosen.life) {
        table.columns.push_back({"Shortest life"});
    }
    for (const MethodOutcome& one : all) {
        table.rows.push_back({Markup(one.label), one.year.totalCycles(), one.year.largestRegularRange(),
                              one.ranges.powerSum(3) / chosen.ranges.powerSum(3),
                              one.ranges.powerSum(5) / chosen.ranges.powerSum(5)});
        if (one.life) {
            table.rows.back().emplace_back(formatBoundedLife(*one.life, requiredLife));
        }
    }
    return table;
}

Chart stressDensityChart(std::span<const DensityPoint> density) {
    // A sharp resonance beside a slow background shows only on logarithmic axes, which hold no zero.
    const auto [least, most] = std::ranges::minmax(density, {}, &DensityPoint::density);
    const bool isLogarithmic = least.density > 0 && most.density > 100 * least.density;
    const bool isWide =
        density.front().frequency > 0 && density.back().frequency > 100 * density.front().frequency;
    // The lines between the points are not straight on such axes.
    const std::size_t pieces = isLogarithmic || isWide ? 1 + 1000 / density.size() : 1;
    Series line{.points = {{density.front().frequency, density.front().density}}};
    for (std::size_t index = 1; index < density.size(); ++index) {
        for (std::size_t piece = 1; piece <= pieces; ++piece) {
            const double along = static_cast<double>(piece) / static_cast<double>(pieces);
            line.points.push_back({std::lerp(density[index - 1].frequency, density[index].frequency, along),
                                   std::lerp(density[index - 1].density, density[index].density, along)});
        }
    }
    return {"Spectral density of the stress",
            {"Frequency", units::Hz, isWide ? Scale::Logarithmic : Scale::Linear},
            {"Density", units::MPa2PerHz, isLogarithmic ? Scale::Logarithmic : Scale::Linear},
            {std::move(line)}};
}

Chart methodChart(std::span<const MethodOutcome> all, const MethodOutcome& chosen, double actingTime) {
    constexpr int points = 120;
    Chart chart{"Ranges in the required life, by each method",
                {"Cycles above the range", units::none, Scale::Logarithmic},
                {"Nominal stress range", units::MPa}};
    for (const MethodOutcome& one : all) {
        constexpr std::array roles{SeriesRole::Main, SeriesRole::Demand, SeriesRole::Reference};
        Series curve{std::string(one.label), &one == &chosen ? SeriesStyle::Line : SeriesStyle::Dashed,
                     roles.at(chart.series.size())};
        const double largest = one.year.largestRegularRange();
        for (int point = points; point >= 0; --point) {
            const double range = largest * point / points;
            curve.points.push_back({one.ranges.rateAbove(range) * actingTime, range});
        }
        chart.series.push_back(std::move(curve));
    }
    return chart;
}

Sketch densitySketch(std::span<const DensityPoint> density, std::string_view field) {
    constexpr double left = 30;
    constexpr double right = 380;
    constexpr double base = 140;
    const double highest = density.back().frequency;
    const double peak = std::ranges::max(density, {}, &DensityPoint::density).density;
    const auto along = [&](double frequency) { return left + (right - left) * frequency / highest; };
    Shape area{{{along(density.front().frequency), base}}, Ink::Steel};
    for (const DensityPoint& point : density) {
        area.points.push_back({along(point.frequency), base - 104 * point.density / peak});
    }
    area.points.push_back({right, base});
    Sketch sketch{.shapes = {std::move(area)}};
    sketch.arrows = {{{{left, base}, {right + 28, base}}}, {{{left, base}, {left, 24}}}};
    sketch.labels = {
        {{left - 12, 14}, "S up to " + formatQuantity(peak, units::MPa2PerHz, 3), field, Anchor::Left},
        {{right + 28, 14},
         "σ_{rms} = " + formatQuantity(momentsOf(density).deviation(), units::MPa, 3),
         field,
         Anchor::Right},
        {{right + 22, base - 14}, "f"},
        {{left, base + 14}, "0"},
        {{right, base + 14}, formatQuantity(highest, units::Hz, 3), field}};
    return sketch;
}

} // namespace staylife
