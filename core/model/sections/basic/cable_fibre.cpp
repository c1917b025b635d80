#include "core/model/sections/basic/cable_fibre.h"

#include <cmath>

namespace staylife {

CableFibre::CableFibre(Item* owner)
    : m_distance{owner,
                 {.key = "fibre_distance_mm",
                  .label = "Fibre distance",
                  .symbol = "e",
                  .help = "From the neutral axis. If no wire slips, it is the radius of the steel without "
                          "any pipe (conservative); if all slip, that of one wire.",
                  .citation = asAssumed,
                  .isRare = true},
                 {.unit = units::mm, .range = {0.01, 1e4}, .ifEmpty = "the outer wire"}} {}

void CableFibre::validate(const MemberProperties& member, Problems& problems) const {
    if (member.kind == MemberKind::Chimney) {
        problems.push_back(m_distance.owner().typeProblem(
            "needs a cable or a hanger; give a chimney's detail a beam section"));
    } else if (distance(member) > member.diameter / 2) {
        m_distance.refuse(problems, "must not exceed the member's radius, " +
                                        plainQuantity(member.diameter / 2, units::mm));
    }
}

/// A member whose mass and stiffness are typed may be a tube, so its radius cannot be replaced in silence.
void CableFibre::warnIfInPipe(const MemberProperties& member, CalcSheet& sheet) const {
    const Segment& span = member.beam.span();
    const double area =
        member.metalArea > 0 ? member.metalArea : span.massPerLength / units::kgPerM3.toCore(7850);
    const double ofRoundSection = 2 * std::sqrt(span.bendingStiffness / (member.elasticModulus * area));
    const double fill = area / (pi * member.outerFibre * member.outerFibre);
    if (!m_distance.typed() && fill < 0.45 && member.outerFibre > 1.5 * ofRoundSection) {
        sheet.warn("fibre_in_pipe", m_distance.path(),
                   "The fibre distance is the outer radius, but the steel fills only {} of that circle. "
                   "A round bundle of this stiffness has a radius of {}, so the stress may be {} times "
                   "too high. Type the fibre distance, or choose the member's construction.",
                   formatQuantity(fill, units::percent, 2), formatQuantity(ofRoundSection, units::mm, 3),
                   formatNumber(member.outerFibre / ofRoundSection, 2));
    }
}

double CableFibre::describe(const MemberProperties& member, CalcSheet& sheet) const {
    const Term fibre =
        m_distance.optional()
            ? sheet.given({"Fibre distance, as typed", "e", units::mm}, m_distance())
            : sheet.summarise({"Fibre distance: the outer wire, if no wire slips", "e", units::mm, asAssumed},
                              "radius of the steel", member.outerFibre);
    warnIfInPipe(member, sheet);
    const Term modulus = sheet.compute({"Section modulus at that fibre", "W", units::mm3, asDefined},
                                       Term("EI", member.beam.span().bendingStiffness) /
                                           (Term("E", member.elasticModulus, inputDigits) * fibre));
    sheet.publish("section_modulus_mm3", modulus.value());
    sheet.basis.emplace_back("In the cable, the stress is E times the curvature times the fibre distance. "
                             "Fretting between wires is not modelled beyond what the category includes.");
    return modulus.value();
}

} // namespace staylife
