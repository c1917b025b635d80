#include "core/model/members/tension_member.h"

namespace staylife {

Sketch TensionMember::sketch(const MemberProperties& member) const {
    constexpr double left = 70;
    constexpr double right = 350;
    constexpr double axis = 78;
    const SegmentedBeam& beam = member.beam;
    const double half = 2 + 12 * m_diameter() / (m_diameter() + 150);
    Sketch sketch;
    sketch.box({left, axis - half}, {right, axis + half}, Ink::Steel);
    sketch.line({left, axis}, {right, axis}, Ink::Guide);
    for (const End end : {End::First, End::Far}) {
        const double side = end == End::First ? -1 : 1;
        const double face = end == End::First ? left : right;
        const Slot<Anchorage>& anchorage = end == End::First ? m_anchorage : m_farAnchorage;
        if (anchorage.empty() && m_ends() == Ends::Pinned) {
            sketch.shapes.push_back(
                {{{face, axis}, {face - 14, axis + 28}, {face + 14, axis + 28}}, Ink::Support});
            sketch.disc({face, axis}, 4, Ink::Void);
        } else {
            sketch.box({face, axis - 28}, {face + side * 16, axis + 28}, Ink::Support);
        }
        if (!anchorage.empty()) {
            sketch.box({face - side * 14, axis - half - 6}, {face - side * 34, axis + half + 6}, Ink::Steel);
        }
        sketch.arrows.push_back({{{face + side * 20, axis}, {face + side * 60, axis}}, m_tension.key()});
        sketch.labels.push_back({{face + side * 8, axis - 42},
                                 anchorage.empty() ? Markup(m_ends.chosenLabel()) : "Anchorage",
                                 anchorage.empty() ? m_ends.key() : std::string_view()});
    }
    sketch.dimensions = {{{left, axis + 30}, {right, axis + 30}, 28, m_length.key()},
                         {{150, axis - half}, {150, axis + half}, 0, m_diameter.key()}};
    sketch.labels.insert(
        sketch.labels.end(),
        {{{210, axis + 69}, m_length.caption(), m_length.key()},
         {{150, axis - half - 24}, m_diameter.caption(), m_diameter.key()},
         {{416, 160},
          "T = " + formatQuantity(beam.tension, units::kN, stepDigits),
          tensionInput().key(),
          Anchor::Right},
         {{4, 160}, m_inclination.caption(), m_inclination.key(), Anchor::Left},
         {{4, 16}, "First end (deck)", {}, Anchor::Left},
         {{416, 16}, m_kind == MemberKind::Hanger ? "Far end (arch)" : "Far end (pylon)", {}, Anchor::Right},
         {{220, 16},
          "EI = " + formatQuantity(beam.span().bendingStiffness, units::kNm2),
          "bending_stiffness_kNm2",
          Anchor::Centre,
          Point{220, axis - half}},
         {{245, axis + 30}, "m = " + formatQuantity(beam.span().massPerLength, units::kgPerM), "mass_kg_m"}});
    return sketch;
}

} // namespace staylife
