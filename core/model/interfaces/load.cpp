#include "core/model/interfaces/load.h"

#include <cmath>

namespace staylife {

namespace {

using PerUnit = std::function<double(const Bending&)>;

double rootSumOfSquares(const std::vector<Bending>& modes, const PerUnit& perUnit) {
    double squares = 0;
    for (const Bending& mode : modes) {
        squares += std::pow(perUnit(mode), 2);
    }
    return std::sqrt(squares);
}

PerUnit momentAt(std::size_t station) {
    return [station](const Bending& one) { return one.moments.atStation(station); };
}

Spectrum rangesAt(std::size_t station, const LoadCycles& cycles, const PerUnit& perUnit) {
    const std::vector<Bending>& bending = cycles.bendingPerUnit;
    Spectrum result = cycles.spectrum;
    if (cycles.atStations) {
        result.classes = cycles.atStations->at(station);
        return result.scaled(rootSumOfSquares(bending, perUnit));
    }
    for (std::size_t index = 0; index < result.classes.size() && !bending.empty(); ++index) {
        result.classes[index].range *= perUnit(bending.at(bending.size() == 1 ? 0 : index));
    }
    return result;
}

} // namespace

Spectrum LoadCycles::momentRangesAt(const Place& place) const {
    return ranges(place, [&place](const Bending& one) { return one.moments.at(place); });
}

MemberMoments LoadCycles::largestMoments() const {
    AtStations largest{};
    for (std::size_t station = 0; station < stationCount; ++station) {
        largest.at(station) = rangesAt(station, *this, momentAt(station)).largestRegularRange() / 2;
    }
    return MemberMoments(largest);
}

Spectrum LoadCycles::ranges(const Place& place, const PerUnit& perUnit) const {
    const std::size_t bearing = bearingStation(place.end);
    const bool isAtRodsEnd = atStations && rootSumOfSquares(bendingPerUnit, momentAt(bearing + 1)) >
                                               rootSumOfSquares(bendingPerUnit, momentAt(bearing));
    const std::size_t inAnchorage = isAtRodsEnd ? bearing + 1 : bearing;
    return rangesAt(place.inCable ? bearing + 2 : inAnchorage, *this, perUnit);
}

} // namespace staylife
