#include "core/model/dampers/point_damper.h"

#include "core/fields/item_container.h"

#include <algorithm>

namespace staylife {

void PointDamper::validateOn(const MemberProperties& member, Problems& problems) const {
    if (member.kind == MemberKind::Chimney) {
        problems.push_back(
            typeProblem("needs a cable or a hanger; for a chimney, choose a tuned mass or added damping"));
    } else {
        m_position.validateOn(member.beam, problems);
    }
}

void PointDamper::startOn(const MemberProperties& member) {
    // Ends alternate, since two dampers at one end give less than one.
    const std::size_t index = container()->indexOf(*this);
    const std::size_t atThatEnd = index / 2 + 1;
    const End end = index % 2 == 0 ? End::First : End::Far;
    const double anchorage =
        end == End::First ? member.beam.spanStart() : member.beam.length() - member.beam.spanEnd();
    m_position.set(anchorage + 0.02 * static_cast<double>(atThatEnd) * member.beam.span().length, end);
}

double PointDamper::distanceOn(const MemberProperties& member) const {
    return std::min(m_position.distance()(), member.beam.length() - m_position.distance()());
}

double PointDamper::bestCoefficientOn(const MemberProperties& member) const {
    const double length = member.beam.length();
    return member.beam.span().massPerLength * (*member.modes)[0].angularFrequency * length * length /
           (pi * pi * distanceOn(member));
}

DamperSupport::DamperSupport(Item* owner)
    : m_stiffness{owner,
                  {.key = "support_stiffness_kN_m",
                   .label = "Support stiffness",
                   .symbol = "k_{s}",
                   .help = "Of the bracket or guide pipe on which it stands. One of T/a halves the damping "
                           "that it can give.",
                   .outlastsType = true,
                   .isSavedOnlyIfChanged = true},
                  {.unit = units::kNPerM, .range = Range::positiveUpTo(1e12), .ifEmpty = "rigid"}} {}

DamperLaw DamperSupport::under(const FrequencyResponse& damper) const {
    const std::optional<double> support = m_stiffness.optional();
    if (!support) {
        return {damper};
    }
    const auto inSeries = [damper, spring = *support](std::complex<double> omega) {
        const std::complex<double> own = damper(omega);
        return own * spring / (own + spring);
    };
    return {inSeries, [damper, spring = *support](std::complex<double> omega) {
                return spring / (damper(omega) + spring);
            }};
}

} // namespace staylife
