#include "core/model/interfaces/member.h"

#include <cmath>

namespace staylife {

bool MemberProperties::isUniformAndClamped() const {
    return beam.segments.size() == 1 && beam.guides.empty() && std::isinf(beam.firstSpring) &&
           std::isinf(beam.farSpring);
}

void refuseAsBeyondLastMode(const Field& input, const ModeSeries& modes, Problems& problems) {
    input.refuse(problems, "lies beyond mode {}, the last that is known for this member", modes.limit());
}

void reviewEndMoments(const MemberProperties& member, const MemberMoments& largest,
                      const std::string& loadPath, CalcSheet& sheet) {
    if (member.pinSlipMoment) {
        const double moment = std::max(largest.atBearing(End::First), largest.atBearing(End::Far));
        sheet.remark(
            asAssumed, "The largest end moment is {}, and the pins slip at {}. {}",
            formatQuantity(moment, units::kNm, 3), formatQuantity(*member.pinSlipMoment, units::kNm, 3),
            moment > *member.pinSlipMoment ? "In the plane in which a pin turns, the moment stops there. "
                                             "Across that plane the fork stays a clamp, which governs."
                                           : "They stick, so the forks are clamps in both planes.");
    }
    for (const End end : {End::First, End::Far}) {
        const std::optional<AnchorRod>& rod = member.rodAt(end);
        if (rod && largest.atBearing(end) > member.beam.tension * rod->kernRadius) {
            sheet.warn("nut_lifts_off", loadPath,
                       "At the {} the nut lifts off one edge: the moment of {} exceeds tension "
                       "times kern radius, {}. The anchorage is then softer than assumed.",
                       member.nameOf(end), formatQuantity(largest.atBearing(end), units::kNm, 3),
                       formatQuantity(member.beam.tension * rod->kernRadius, units::kNm, 3));
        }
    }
}

} // namespace staylife
