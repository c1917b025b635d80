#include "core/model/checks/crack_growth/crack_fronts.h"

#include "core/base/text.h"
#include "core/base/unit_systems.h"

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

constexpr std::size_t mostFronts = 6;

/// Nothing without a unit.
std::optional<double> parseDuration(std::string_view text) {
    const std::optional<double> time =
        parseQuantity(text, units::second, {.units = UnitSystem::Metric}).value;
    return time && *time >= 0 && !parseNumber(text).value ? time : std::nullopt;
}

} // namespace

std::vector<Point> crackFrontAt(double depth, double diameter) {
    const double half = std::acos(depth / diameter);
    return arcPoints({0, diameter / 2}, depth, -pi / 2 - half, -pi / 2 + half);
}

CrackFronts::CrackFronts(Item* owner)
    : m_times{owner,
              {.key = "front_times",
               .label = "Times of crack fronts",
               .formerLabel = "Crack front after",
               .help = "For the crack front chart, such as 12 h; 30 days; 2.5 years.",
               .isRare = true},
              {.ifEmpty = "50, 75 and 90 % of the life"}} {}

std::optional<std::vector<double>> CrackFronts::times() const {
    std::vector<double> times;
    for (const std::string_view part : split(m_times(), ';')) {
        if (const std::optional<double> time = parseDuration(part)) {
            times.push_back(*time);
        } else if (!trimmed(part).empty()) {
            return std::nullopt;
        }
    }
    std::ranges::sort(times);
    return times;
}

void CrackFronts::validate(Problems& problems) const {
    if (const auto parsed = times(); !parsed || parsed->size() > mostFronts) {
        m_times.refuse(
            problems,
            "must be at most {} times with their units, between semicolons, such as 12 h; 30 days; 2.5 years",
            mostFronts);
    }
}

void CrackFronts::describe(const LoadedCrack& crack, CalcSheet& sheet) const {
    const double life = crack.growth.cyclesToFailure() * crack.timePerCycle();
    std::vector<double> chosen = times().value_or(std::vector<double>());
    if (chosen.empty()) {
        chosen = std::isinf(life) ? std::vector{crack.demand->requiredLife}
                                  : std::vector{0.5 * life, 0.75 * life, 0.9 * life};
    }
    const double diameter = crack.rod.diameter;
    Chart chart{.title = "Crack front",
                .x = {"Across", units::mm},
                .y = {"Height", units::mm},
                .hasEqualScales = true};
    chart.series.push_back(
        {"", SeriesStyle::Filled, SeriesRole::Reference, arcPoints({}, diameter / 2, 0, 2 * pi)});
    const auto addFront = [&](const Markup& when, double depth, SeriesStyle style, SeriesRole role) {
        chart.series.push_back({plainMessage(when + ": " + formatQuantity(depth, units::mm, 3)), style, role,
                                crackFrontAt(depth, diameter)});
    };
    constexpr std::array roles{SeriesRole::Main, SeriesRole::Other, SeriesRole::Demand};
    ValueRows published{"crack_fronts"};
    for (const double time : chosen) {
        if (time >= life) {
            sheet.remark(asDefined, "There is no crack front after {}: the life has ended by then.",
                         formatLife(time));
            continue;
        }
        const double depth = depthAfter(crack.path, crack.rate, crack.growth, time / crack.timePerCycle());
        const std::size_t index = published.rows.size();
        addFront(formatLife(time), depth, index < roles.size() ? SeriesStyle::Line : SeriesStyle::Dashed,
                 roles.at(index % roles.size()));
        published.rows.push_back({{"time_h", units::hours.fromCore(time)}, {"depth_mm", depth}});
    }
    if (std::isfinite(life)) {
        addFront("End of life, " + formatLife(life), crack.path.finalDepth, SeriesStyle::Line,
                 SeriesRole::Limit);
    }
    sheet.charts.push_back(std::move(chart));
    sheet.rowSets.push_back(std::move(published));
    sheet.basis.emplace_back(
        "Only a crack's depth is computed. Its front is drawn as an arc round the flaw.");
}

} // namespace staylife
