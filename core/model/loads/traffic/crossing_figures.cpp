#include "core/model/loads/traffic/crossing_figures.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace staylife {
namespace {

Markup listedIn(const Unit& unit, std::span<const double> values) {
    constexpr std::size_t mostListed = 8;
    Markup text;
    for (const double value : values.first(std::min(values.size(), mostListed))) {
        text.append(text.empty() ? "" : ", ").append(formatNumber(unit.fromCore(value), 4));
    }
    return values.empty() ? "–" : text + (values.size() > mostListed ? " …" : "");
}

Series axlesOn(const InfluenceLine& line, const Vehicle& vehicle, double leading, Series look) {
    for (const Axle& axle : vehicle.axles) {
        look.points.push_back({leading - axle.behindFirst, line.at(leading - axle.behindFirst)});
    }
    return look;
}

void drawVehicle(const Vehicle& vehicle, std::string_view field, Sketch& sketch) {
    const double scale = std::min(0.012, 130 / std::max(1.0, vehicle.axles.back().behindFirst));
    for (const Axle& axle : vehicle.axles) {
        const double x = 40 + scale * (vehicle.axles.back().behindFirst - axle.behindFirst);
        sketch.arrows.push_back({{{x, 44 - 26 * axle.load / vehicle.heaviestAxle()}, {x, 52}}, field});
    }
}

} // namespace

CrossedQuantity mainQuantityOf(const LineInputs& line) {
    switch (line.effect().kind) {
    case Effect::Kind::Stress:
        return {"stress", "σ_{max}", "σ_{min}", "Δσ_{p}", units::MPa, line.ordinateUnit()};
    case Effect::Kind::Force:
        return {"force", "F_{max}", "F_{min}", "ΔF_{p}", units::kN, line.ordinateUnit()};
    case Effect::Kind::Moment:
        break;
    }
    return {"moment", "M_{max}", "M_{min}", "ΔM_{p}", units::kNm, line.ordinateUnit()};
}

CrossedQuantity shearQuantity() {
    return {"shear force", "V_{max}", "V_{min}", "ΔV_{p}", units::kN, units::none};
}

Table vehicleTable(std::span<const Vehicle> vehicles) {
    Table table{"Vehicles, without factors",
                {{.heading = "Vehicle", .isNarrow = true},
                 {"Axles", units::kN},
                 {"Gaps", units::m},
                 {"Weight Q_{i}", units::kN, true},
                 {"Share p_{i}", units::percent, true}}};
    for (const Vehicle& vehicle : vehicles) {
        std::vector<double> loads;
        std::vector<double> gaps;
        for (const Axle& axle : vehicle.axles) {
            if (!loads.empty()) {
                gaps.push_back(axle.behindFirst - vehicle.axles[loads.size() - 1].behindFirst);
            }
            loads.push_back(axle.load);
        }
        table.rows.push_back({std::to_string(table.rows.size() + 1), listedIn(units::kN, loads),
                              listedIn(units::m, gaps), vehicle.weight(), vehicle.share});
    }
    return table;
}

Table crossingTable(const CrossedQuantity& quantity, std::span<const Crossing> crossings,
                    std::span<const Vehicle> vehicles, double crossingsPerYear) {
    Table table{fmt::format("The {} of each crossing, counted as a closed loop", quantity.name),
                {{.heading = "Vehicle", .isNarrow = true},
                 {"Crossings a year", units::none, true},
                 {Markup(quantity.highest), quantity.unit, true},
                 {Markup(quantity.lowest), quantity.unit, true},
                 {"Ranges, once each", quantity.unit}}};
    for (const Crossing& crossing : crossings) {
        std::vector<double> ranges(crossing.cycles.size());
        std::ranges::transform(crossing.cycles, ranges.begin(), &CycleClass::range);
        table.rows.push_back({std::to_string(table.rows.size() + 1),
                              crossingsPerYear * vehicles[table.rows.size()].share, crossing.highest.y,
                              crossing.lowest.y, listedIn(quantity.unit, ranges)});
    }
    return table;
}

void recordWorstPlaces(const CrossedQuantity& quantity, const NamedVehicle& vehicle,
                       const InfluenceLine& line, const Crossing& crossing, CalcSheet& sheet) {
    const Series high =
        axlesOn(line, vehicle.acting, crossing.highest.x,
                {vehicle.name + " at the largest " + quantity.name, SeriesStyle::Points, SeriesRole::Demand});
    const Series low = axlesOn(line, vehicle.acting, crossing.lowest.x,
                               {"At the minimum", SeriesStyle::Points, SeriesRole::Other});
    Table table{fmt::format("{} in its governing positions for the {}; the loads include their factors",
                            vehicle.name, quantity.name),
                {{.heading = "Axle", .isNarrow = true},
                 {"Q", units::kN},
                 {fmt::format("x at {}", quantity.highest), units::m},
                 {"η", quantity.ordinate},
                 {fmt::format("x at {}", quantity.lowest), units::m},
                 {"η", quantity.ordinate}}};
    // A place beside a jump is printed as the jump's own.
    const auto placeOf = [](const Point& point) { return std::round(point.x * 100) / 100 + 0.0; };
    for (std::size_t axle = 0; axle < high.points.size(); ++axle) {
        table.rows.push_back({std::to_string(axle + 1), vehicle.acting.axles[axle].load,
                              placeOf(high.points[axle]), high.points[axle].y, placeOf(low.points[axle]),
                              low.points[axle].y});
    }
    sheet.entries.emplace_back(std::move(table));
    const auto extreme = [&](const char* which, std::string_view symbol, const Point& point) {
        return sheet.summarise({fmt::format("{} {}", which, quantity.name), symbol, quantity.unit, asDefined},
                               "Σ Q · η", quantity.unit.fromCore(point.y));
    };
    const Term highest = extreme("Largest", quantity.highest, crossing.highest);
    const Term lowest = extreme("Smallest", quantity.lowest, crossing.lowest);
    sheet.compute(
        {"Range of the load model", quantity.modelRange, quantity.unit, {Reference::Eccs, "section 1.2"}},
        highest - lowest);
    Chart chart{"Influence line of the " + quantity.name,
                {.label = "Load position", .unit = units::m, .showsZero = false},
                {"Ordinate η", quantity.ordinate},
                {{"Influence line", SeriesStyle::Line, SeriesRole::Main, line.points}, high}};
    if (crossing.lowest.y < 0) {
        chart.series.push_back(low);
    }
    sheet.charts.push_back(std::move(chart));
}

std::vector<Series> historiesOf(std::span<const Crossing> crossings) {
    constexpr std::array roles{SeriesRole::Main, SeriesRole::Demand, SeriesRole::Other};
    std::vector<std::size_t> order(crossings.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(),
                             [&](std::size_t index) { return crossings[index].range(); });
    std::vector<Series> series;
    for (std::size_t rank = 0; rank < std::min(order.size(), roles.size()); ++rank) {
        series.push_back({fmt::format("Vehicle {}", order[rank] + 1), SeriesStyle::Line, roles.at(rank),
                          crossings[order[rank]].history});
    }
    return series;
}

Sketch crossingSketch(const LineInputs& line, const FleetInputs& fleet) {
    constexpr double left = 20;
    constexpr double right = 400;
    constexpr double deck = 56;
    const InfluenceLine drawn = line.line();
    const auto across = [&](double place) {
        return std::lerp(left, right, (place - drawn.points.front().x) / drawn.length());
    };
    Sketch sketch;
    sketch.box({left, deck - 2}, {right, deck + 3}, Ink::Steel);
    drawVehicle(std::ranges::max(fleet.vehicles(), {}, &Vehicle::weight), fleet.kind().key(), sketch);
    sketch.labels = {
        {{right, 14}, Markup(fleet.kind().chosenLabel()), fleet.kind().key(), Anchor::Right},
        {{right, 32}, fleet.crossings().caption() + " a year", fleet.crossings().key(), Anchor::Right}};
    if (const std::optional<BeamCut> beam = line.beam()) {
        double place = 0;
        for (std::size_t support = 0; support <= beam->spans().size(); ++support) {
            const double x = across(place);
            sketch.shapes.push_back({{{x, deck + 3}, {x + 6, deck + 14}, {x - 6, deck + 14}}, Ink::Support});
            const double span = support < beam->spans().size() ? beam->spans()[support] : 0;
            if (across(place + span) - x > 44) {
                sketch.labels.push_back({{across(place + span / 2), deck + 14},
                                         formatQuantity(span, units::m),
                                         line.spans().key()});
            }
            place += span;
        }
        const double x = across(line.position()());
        sketch.line({x, deck + 24}, {x, 150}, Ink::Guide);
        sketch.labels.push_back({{x, 160}, line.position().caption(), line.position().key()});
    }
    const auto [lowest, highest] = std::ranges::minmax(drawn.points, {}, &Point::y);
    const double top = std::max(0.0, highest.y);
    const double height = std::max(top - std::min(0.0, lowest.y), 1e-30);
    const auto up = [&](double ordinate) { return 88 + 58 * (top - ordinate) / height; };
    sketch.line({left, up(0)}, {right, up(0)});
    Shape curve{.ink = Ink::Signal};
    for (const Point& point : drawn.points) {
        curve.points.push_back({across(point.x), up(point.y)});
    }
    sketch.shapes.push_back(std::move(curve));
    return sketch;
}

} // namespace staylife
