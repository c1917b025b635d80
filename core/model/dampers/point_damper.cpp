#include "core/model/dampers/damper.h"

namespace staylife {

void PointDamper::validateOn(const MemberProperties& member, Problems& problems) const {
    // Closer than this to a joint, the piece between them is too short to solve for.
    const double margin = member.beam.length() * 1e-5;
    if (member.kind == MemberKind::Chimney) {
        problems.push_back(
            typeProblem("needs a cable or a hanger; enter a chimney's damper as added damping"));
    } else if (m_position() < member.beam.spanStart() + margin ||
               m_position() > member.beam.spanEnd() - margin) {
        m_position.refuse(problems, "must lie on the span, from {} to {}",
                          plainQuantity(member.beam.spanStart(), units::m, 6),
                          plainQuantity(member.beam.spanEnd(), units::m, 6));
    }
}

DampingBySize PointDamper::damping(const MemberProperties& member, std::size_t modeCount,
                                   CalcSheet& sheet) const {
    sheet.basis.emplace_back(
        "Damping and end moments come from the complex modes with a linear damper in the plane of vibration. "
        "Critical speeds and cycles use the undamped frequencies. Not assessed: the damper's own modes, and "
        "the bending at the damper, which a strong damper can make larger than that at the socket.");
    sheet.notChecked.emplace_back("bending of the member at the damper");
    return [site = DamperSite(member.beam, *member.modes, modeCount, m_position()),
            unit = unitStiffness(sheet), modeCount](double size) {
        std::vector<DampedMode> modes;
        modes.reserve(modeCount);
        for (std::size_t index = 0; index < modeCount; ++index) {
            modes.push_back(
                site.damped(index, [&](std::complex<double> omega) { return size * unit(omega); }));
        }
        return modes;
    };
}

} // namespace staylife
