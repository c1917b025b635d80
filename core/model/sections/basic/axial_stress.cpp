#include "core/model/sections/basic/axial_stress.h"

namespace staylife {

AxialStress::AxialStress(Item* owner)
    : m_stress{
          owner,
          {.key = "axial_stress_MPa",
           .label = "Axial stress",
           .symbol = "σ_{ax}",
           .help = "The steady tensile stress. It affects the fracture of a rod or bundle, not an S-N life."},
          {.unit = units::MPa, .range = {0, 5000}, .ifEmpty = "from the member"}} {}

void AxialStress::validate(double tensileStrength, Problems& problems) const {
    if (m_stress.optional().value_or(0) > tensileStrength) {
        m_stress.refuse(problems, "must not exceed the tensile strength, " +
                                      plainQuantity(tensileStrength, units::MPa, 6));
    }
}

std::optional<double> AxialStress::describe(const Structure& structure, const Term& area, double strength,
                                            std::string_view strengthName, CalcSheet& sheet) const {
    const bool hasTension = structure.member && structure.member->kind != MemberKind::Chimney;
    if (!m_stress.typed() && !hasTension) {
        return std::nullopt;
    }
    const double stress =
        (m_stress.typed()
             ? sheet.given({"Axial stress, as typed", "σ_{ax}", units::MPa}, m_stress())
             : sheet.compute({"Axial stress from the member's tension", "σ_{ax}", units::MPa, asDefined},
                             Term("T", structure.requiredMember().beam.tension) / area))
            .value();
    sheet.publish("axial_stress_MPa", stress);
    if (stress > strength) {
        sheet.warn("axial_stress_exceeds_strength", m_stress.path(),
                   "{} {} in this section, more than its {}. It would fail statically; check the "
                   "tension and the section.",
                   m_stress.typed() ? "The axial stress is" : "The member's tension gives",
                   formatQuantity(stress, units::MPa), strengthName);
    }
    return stress;
}

} // namespace staylife
