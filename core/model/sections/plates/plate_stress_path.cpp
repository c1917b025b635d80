#include "core/model/sections/plates/plate_stress_path.h"

#include "core/model/interfaces/load_cycles.h"

#include <fmt/core.h>

namespace staylife {

double PlateStressPath::takenOf(const Bending& bending, const Place& place) const {
    const MemberMoments& moments = bending.moments;
    return m_influence.equivalentMoment({moments.atBearing(place.end), moments.atRodsEnd(place.end),
                                         moments.atStation(indexOf(place.end, Station::SpanStart))}) +
           place.kern * moments.axialForce();
}

Term PlateStressPath::recordLargest(double range, const DetailSite& site, const Effect& effect,
                                    const LoadCycles& cycles, CalcSheet& sheet) const {
    if (cycles.bendingPerUnit.empty()) {
        return StressPath::recordLargest(range, site, effect, cycles, sheet);
    }
    return sheet.summarise(
        {fmt::format("Largest moment range in the {} plate, as the one at its root that gives "
                     "the same peak stress in mode 1",
                     endName(site.end)),
         effect.rangeSymbol,
         effect.unit,
         {Reference::Definition, "finite elements"}},
        "2 · M_{eq}", range);
}

} // namespace staylife
