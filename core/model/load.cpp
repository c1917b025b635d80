#include "core/model/load.h"

namespace staylife {

Spectrum LoadCycles::momentRangesAt(const Place& place) const {
    return ranges([&place](const Bending& one) { return one.moments.at(place); });
}

MemberMoments LoadCycles::largestMoments() const {
    AtStations largest{};
    for (std::size_t station = 0; station < stationCount; ++station) {
        largest.at(station) = ranges([station](const Bending& one) {
                                  return one.moments.atStation(station);
                              }).largestRegularRange() /
                              2;
    }
    return MemberMoments(largest);
}

Spectrum LoadCycles::ranges(const std::function<double(const Bending&)>& perUnit) const {
    Spectrum result = spectrum;
    for (std::size_t index = 0; index < result.classes.size() && !bendingPerUnit.empty(); ++index) {
        result.classes[index].range *= perUnit(bendingPerUnit.at(bendingPerUnit.size() == 1 ? 0 : index));
    }
    return result;
}

} // namespace staylife
