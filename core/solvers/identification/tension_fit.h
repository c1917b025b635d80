#pragma once

#include "core/solvers/identification/identification.h"
#include "core/solvers/identification/mode_ladder.h"

namespace staylife {

/// The closed form that is nearest to this member.
[[nodiscard]] ModeLadder ladderOf(const KnownMember& member);

/// The member with this tension and this stiffness of its span. Its sag follows the tension.
[[nodiscard]] SegmentedBeam beamAt(SegmentedBeam beam, const LadderPoint& point);

/// The factor by which the exact frequency of a mode exceeds the ladder's.
[[nodiscard]] double excessOver(const ModeLadder& ladder, const LadderPoint& point, int mode,
                                double exactFrequency);

/// Across the plane of the sag.
[[nodiscard]] double straightFrequency(SegmentedBeam beam, int mode);

/// Fills in the tension, the bending stiffness and the calculated frequencies. The rungs are its modes.
void fitTension(std::span<const Rung> given, const LadderPoint& start, const KnownMember& member,
                Identification& result);

} // namespace staylife
