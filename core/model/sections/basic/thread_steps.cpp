#include "core/model/sections/basic/round_features.h"

namespace staylife {

Term stressAreaOf(const MetricThread& thread) {
    return Term::pi() / 4 *
           power(Term("d", thread.nominalDiameter, inputDigits) -
                     stressDiameterPerPitch * Term("P", thread.pitch, inputDigits),
                 2);
}

void warnIfUnlisted(const MetricThread& thread, const std::string& path, CalcSheet& sheet) {
    if (thread.origin == ThreadOrigin::PitchAssumed) {
        sheet.warn("pitch_assumed", path,
                   "ISO 261 has no coarse pitch above M68, so a pitch of 6 mm is assumed. Name the pitch, as "
                   "in M72x6.");
    } else if (thread.origin == ThreadOrigin::Unlisted) {
        sheet.warn("unlisted_thread", path,
                   "The thread is not a listed ISO 261 size. Check the designation, or choose custom.");
    }
}

} // namespace staylife
