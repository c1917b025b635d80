#include "core/model/interfaces/span_position.h"

#include "core/base/number_format.h"

#include <algorithm>

namespace staylife {

SpanPosition::SpanPosition(Item* owner, std::string_view help)
    : m_distance{owner,
                 {.key = "position_m",
                  .label = "Position",
                  .symbol = "a",
                  .help = help,
                  .presence = Presence::Required,
                  .outlastsType = true},
                 {.unit = units::m, .range = Range::positiveUpTo(1e4), .initial = 1}},
      m_end{owner,
            {.key = "end",
             .label = "Measured from",
             .help = "The end from whose bearing face the position is measured.",
             .outlastsType = true,
             .isSavedOnlyIfChanged = true},
            {{"first", "First end (deck or base)", End::First},
             {"far", "Far end (pylon or arch)", End::Far}}} {}

void SpanPosition::set(double distance, End end) {
    m_distance.setTyped(roundedTo(units::m.fromCore(distance), 3));
    m_end.setText(endName(end), {});
}

bool SpanPosition::validateOn(const SegmentedBeam& beam, Problems& problems) const {
    const double place = fromFirstEnd(beam.length());
    const double margin = leastSpacingOn(beam);
    if (place < beam.spanStart() + margin || place > beam.spanEnd() - margin) {
        const bool isFirst = end() == End::First;
        m_distance.refuse(
            problems, "must lie on the span, from {} to {}",
            plainQuantity(isFirst ? beam.spanStart() : beam.length() - beam.spanEnd(), units::m, 6),
            plainQuantity(isFirst ? beam.spanEnd() : beam.length() - beam.spanStart(), units::m, 6));
        return false;
    }
    const auto guide = std::ranges::find_if(
        beam.guides, [&](const Guide& one) { return std::abs(one.distance - place) < margin; });
    if (guide != beam.guides.end()) {
        m_distance.refuse(problems,
                          "is also the place of guide {}; move one of the two, or enter them as one",
                          guide - beam.guides.begin() + 1);
    }
    return guide == beam.guides.end();
}

} // namespace staylife
