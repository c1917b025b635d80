#include "core/model/members/plate_ends.h"

#include <fmt/core.h>

namespace staylife {

PlateEnds::PlateEnds(Item* owner, const std::function<bool()>& apply)
    : m_turned{owner,
               {.key = "plates_turned",
                .label = "Plates turned by 90°",
                .help = "The far plate stands at a right angle to the first, so each direction of vibration "
                        "bends one of them in its stiff plane.",
                .shownIf = apply,
                .isSavedOnlyIfChanged = true},
               false},
      m_direction{owner,
                  {.key = "direction",
                   .label = "Direction of vibration",
                   .help = "Relative to the plate at the first end. With both, each life is the shorter of "
                           "the two, as if all the vibration were in that direction.",
                   .shownIf = apply,
                   .isSavedOnlyIfChanged = true},
                  {{"both", "Both", std::nullopt},
                   {"out_of_plane", "Across the plate", PlateBending::OutOfPlane},
                   {"in_plane", "In the plate's plane", PlateBending::InPlane}}} {}

PlateLayout PlateEnds::layout() const {
    const std::optional<PlateBending> only = m_direction();
    return {m_turned(),
            only ? std::vector{*only} : std::vector{PlateBending::OutOfPlane, PlateBending::InPlane}};
}

void PlateEnds::record(const EndPlates& plates, CalcSheet& sheet) {
    Table table{
        fmt::format("The plates as segments of the member, from each root, for vibration {}",
                    directionInWords(plates.first.bending)),
        {{"End"}, {"Part"}, {"Bent"}, {"Length", units::mm}, {"EI", units::kNm2}, {"m", units::kgPerM}}};
    for (const End end : {End::First, End::Far}) {
        const EndPlate& plate = plates.at(end);
        for (const Segment& segment : plate.segments) {
            table.rows.push_back({endName(end), partName(segment.part),
                                  plate.bending == PlateBending::InPlane ? "in plane" : "out of plane",
                                  segment.length, segment.bendingStiffness, segment.massPerLength});
        }
    }
    sheet.entries.emplace_back(std::move(table));
    sheet.publish("first_plate_in_plane", plates.first.bending == PlateBending::InPlane ? 1 : 0);
    sheet.basis.emplace_back(
        "The hanger's modes include its connection plates. Each plate is three segments of the beam, whose "
        "stiffnesses are fitted to its finite element model under the tension, with shear deformation.");
}

} // namespace staylife
