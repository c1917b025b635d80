#pragma once

#include "core/calcsheet/sketch.h"
#include "core/model/loads/traffic/fleet_inputs.h"
#include "core/model/loads/traffic/line_inputs.h"
#include "core/solvers/traffic/crossing.h"

namespace staylife {

/// How a quantity that vehicles cause is printed.
struct CrossedQuantity {
    std::string name{};
    std::string_view highest{};
    std::string_view lowest{};
    std::string_view modelRange{};
    Unit unit{};
    Unit ordinate{};
};

struct NamedVehicle {
    std::string name{};
    Vehicle acting{};
};

[[nodiscard]] CrossedQuantity mainQuantityOf(const LineInputs& line);
[[nodiscard]] CrossedQuantity shearQuantity();

[[nodiscard]] Table vehicleTable(std::span<const Vehicle> vehicles);
[[nodiscard]] Table crossingTable(const CrossedQuantity& quantity, std::span<const Crossing> crossings,
                                  std::span<const Vehicle> vehicles, double crossingsPerYear);
/// The vehicle at its two worst places, axle by axle, and on a chart of the line.
void recordWorstPlaces(const CrossedQuantity& quantity, const NamedVehicle& vehicle,
                       const InfluenceLine& line, const Crossing& crossing, CalcSheet& sheet);
/// Of the few vehicles with the largest ranges.
[[nodiscard]] std::vector<Series> historiesOf(std::span<const Crossing> crossings);

[[nodiscard]] Sketch crossingSketch(const LineInputs& line, const FleetInputs& fleet);

} // namespace staylife
