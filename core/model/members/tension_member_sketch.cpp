#include "core/model/dampers/damper_figures.h"
#include "core/model/members/tension_member.h"

namespace staylife {

namespace {

/// The member's axis on the canvas, at its true inclination.
class InclinedAxis {
public:
    explicit InclinedAxis(double inclination)
        : m_along{std::cos(inclination), -std::sin(inclination)},
          m_length(std::min(280 / std::max(1e-9, m_along.x), 104 / std::max(1e-9, -m_along.y))) {}

    [[nodiscard]] double length() const { return m_length; }
    /// Towards the lower side.
    [[nodiscard]] Point outwards() const { return {-m_along.y, m_along.x}; }
    [[nodiscard]] Point at(double along, double out = 0) const {
        return Point{206, 85} + (along - m_length / 2) * m_along + out * outwards();
    }
    [[nodiscard]] Shape block(double from, double to, double half, Ink ink) const {
        return {{at(from, -half), at(to, -half), at(to, half), at(from, half)}, ink};
    }

private:
    Point m_along;
    double m_length;
};

void drawFittings(const MemberProperties& member, const InclinedAxis& axis, double half, Sketch& sketch) {
    const auto along = [&](double distance) {
        return std::lerp(8, axis.length() - 8, spreadAtTheEnds(distance / member.beam.length()));
    };
    for (const Guide& guide : member.beam.guides) {
        sketch.shapes.push_back(
            axis.block(along(guide.distance) - 2.5, along(guide.distance) + 2.5, half + 6, Ink::Support));
    }
    for (const FittedDamper& one : member.damping.dampers()) {
        if (one.distance) {
            drawDamper(*one.damper, axis.at(along(*one.distance), half), axis.outwards(), sketch);
        }
    }
}

} // namespace

Sketch TensionMember::sketch(const MemberProperties& member) const {
    const SegmentedBeam& beam = member.beam;
    const InclinedAxis axis(m_inclination());
    const double half = 1.5 + 4 * m_diameter() / (m_diameter() + 150);
    Sketch sketch{.shapes = {axis.block(0, axis.length(), half, Ink::Steel)}};
    for (const End end : {End::First, End::Far}) {
        const bool isFirst = end == End::First;
        const double side = isFirst ? -1 : 1;
        const double face = isFirst ? 0 : axis.length();
        const Slot<Anchorage>& anchorage = *anchorageSlot(end);
        sketch.shapes.push_back(axis.block(face, face + 7 * side, 13, Ink::Support));
        if (!anchorage.empty()) {
            sketch.shapes.push_back(axis.block(face - 4 * side, face - 14 * side, half + 3, Ink::Steel));
        } else if (hasPlates()) {
            const double tip = face - 20 * side;
            sketch.shapes.push_back(
                {{axis.at(face, -10), axis.at(tip, -half - 1), axis.at(tip, half + 1), axis.at(face, 10)},
                 Ink::Steel});
            sketch.disc(axis.at(face - 7 * side), 2.5, Ink::Void);
        } else if (m_ends() != Ends::Clamped) {
            sketch.disc(axis.at(face - 6 * side), half + 4, Ink::Steel);
            sketch.disc(axis.at(face - 6 * side), 2.5, Ink::Void);
        }
        sketch.arrows.push_back({{axis.at(face + 8 * side), axis.at(face + 26 * side)}, m_tension.key()});
        std::string name = member.nameOf(end);
        name.front() = 'F';
        sketch.labels.push_back({isFirst ? Point{4, 160} : Point{416, 10}, name, m_ends.key(),
                                 isFirst ? Anchor::Left : Anchor::Right});
    }
    drawFittings(member, axis, half, sketch);
    sketch.dimensions = {{axis.at(0, -14), axis.at(axis.length(), -14), -8, m_length.key()}};
    sketch.labels.insert(sketch.labels.end(),
                         {{{4, 10}, m_length.caption(), m_length.key(), Anchor::Left},
                          {{4, 28}, m_diameter.caption(), m_diameter.key(), Anchor::Left},
                          {{4, 46}, m_inclination.caption(), m_inclination.key(), Anchor::Left},
                          {{416, 124},
                           "T = " + formatQuantity(beam.tension, units::kN, stepDigits),
                           tensionInput().key(),
                           Anchor::Right},
                          {{416, 142},
                           "m = " + formatQuantity(beam.span().massPerLength, units::kgPerM),
                           "mass_kg_m",
                           Anchor::Right},
                          {{416, 160},
                           "EI = " + formatQuantity(beam.span().bendingStiffness, units::kNm2),
                           "bending_stiffness_kNm2",
                           Anchor::Right}});
    return sketch;
}

} // namespace staylife
