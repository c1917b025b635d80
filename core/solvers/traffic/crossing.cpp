#include "core/solvers/traffic/crossing.h"

#include "core/solvers/rainflow/four_point.h"
#include "core/solvers/rainflow/residue.h"

#include <algorithm>

namespace staylife {
namespace {

/// The history bends only where an axle passes a point of the line. At a jump, both sides are taken.
std::vector<double> placesOfInterest(const Vehicle& vehicle, const InfluenceLine& line) {
    const double aside =
        1e-11 * (line.length() + std::abs(line.points.front().x) + vehicle.axles.back().behindFirst);
    std::vector<double> places;
    for (std::size_t index = 0; index < line.points.size(); ++index) {
        const double place = line.points[index].x;
        const bool mayJump = index == 0 || index + 1 == line.points.size() ||
                             line.points[index - 1].x == place || line.points[index + 1].x == place;
        for (const Axle& axle : vehicle.axles) {
            places.push_back(place + axle.behindFirst + (mayJump ? aside : 0));
            if (mayJump) {
                places.push_back(place + axle.behindFirst - aside);
            }
        }
    }
    std::ranges::sort(places);
    places.erase(std::ranges::unique(places).begin(), places.end());
    return places;
}

std::vector<CycleClass> closedLoopOf(const Crossing& crossing) {
    std::vector<double> effects(crossing.history.size());
    std::ranges::transform(crossing.history, effects.begin(), &Point::y);
    FourPointStack stack;
    std::vector<double> ends;
    stack.add(effects, ends);
    Spectrum counted;
    for (std::size_t index = 0; index + 1 < ends.size(); index += 2) {
        counted.classes.push_back({std::abs(ends[index] - ends[index + 1]), 1});
    }
    for (const Cycle& cycle : residueCycles(stack.residue(), ResidueRule::Repeated)) {
        counted.classes.push_back({cycle.range, cycle.count});
    }
    // Rounding makes ripples on a level stretch.
    std::erase_if(counted.classes,
                  [&](const CycleClass& one) { return one.range < 1e-7 * crossing.range(); });
    return counted.descending();
}

} // namespace

Crossing crossingOf(const Vehicle& vehicle, const InfluenceLine& line) {
    Crossing crossing;
    for (const double place : placesOfInterest(vehicle, line)) {
        double effect = 0;
        for (const Axle& axle : vehicle.axles) {
            effect += axle.load * line.at(place - axle.behindFirst);
        }
        crossing.history.push_back({place, effect});
    }
    crossing.highest = std::ranges::max(crossing.history, {}, &Point::y);
    crossing.lowest = std::ranges::min(crossing.history, {}, &Point::y);
    crossing.cycles = closedLoopOf(crossing);
    return crossing;
}

} // namespace staylife
