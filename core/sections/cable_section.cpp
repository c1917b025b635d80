#include "core/input/number_field.h"
#include "core/model/section.h"
#include "core/sections/section_types.h"

namespace staylife {
namespace {

class CableSection final : public Section {
public:
    [[nodiscard]] Needs needs() const override { return {.member = true}; }
    [[nodiscard]] bool liesInCable() const override { return true; }

    void validateIn(const Structure& structure, Problems& problems) const override {
        const MemberProperties& member = structure.requiredMember();
        if (member.kind == MemberKind::Chimney) {
            problems.push_back(
                typeProblem("needs a cable or a hanger; give a chimney's detail a beam section"));
        } else if (fibre(member) > member.diameter / 2) {
            problems.push_back(m_fibre.problem("must not exceed the member's radius, " +
                                               plainText(formatQuantity(member.diameter / 2, units::mm))));
        }
    }

    [[nodiscard]] SectionProperties properties(const Structure& structure, Record& record) const override {
        const MemberProperties& member = structure.requiredMember();
        const Term distance =
            m_fibre.optional()
                ? record.given({"Fibre distance, as typed", "e", units::mm}, m_fibre())
                : record.compute({"Fibre distance, if no wire slips", "e", units::mm, {Source::Assumption}},
                                 Term("d", member.diameter, inputDigits) / 2);
        const Term modulus =
            record.compute({"Moment per stress in that fibre", "W", units::mm3, {Source::Definition}},
                           Term("EJ", member.beam.span().bendingStiffness) /
                               (Term("E", member.elasticModulus, inputDigits) * distance));
        record.publish("section_modulus_mm3", modulus.value());
        record.basis.emplace_back(
            "In the cable, the stress is E times the curvature times the fibre distance. Fretting "
            "between wires is not modelled beyond what the category includes.");
        return {.sectionModulus = modulus.value(),
                .area = member.metalArea > 0 ? std::optional(member.metalArea) : std::nullopt};
    }

    [[nodiscard]] Sketch sketch(const Structure& structure) const override {
        constexpr double axis = 85;
        constexpr double radius = 24;
        const MemberProperties& member = structure.requiredMember();
        const double drawn = 2 * radius * fibre(member) / member.diameter;
        Sketch sketch;
        sketch.box({150, axis - radius}, {330, axis + radius}, Ink::Steel);
        sketch.shapes.push_back({{{40, axis - 46},
                                  {110, axis - 46},
                                  {150, axis - radius - 5},
                                  {150, axis + radius + 5},
                                  {110, axis + 46},
                                  {40, axis + 46}},
                                 Ink::Steel});
        sketch.line({30, axis}, {356, axis}, Ink::Guide);
        sketch.line({152, axis - drawn}, {200, axis - drawn}, Ink::Signal);
        sketch.dimensions = {{{330, axis}, {330, axis - drawn}, 14, m_fibre.key()}};
        sketch.labels = {{{416, axis - 46},
                          "e = " + formatQuantity(fibre(member), units::mm),
                          m_fibre.key(),
                          Anchor::Right},
                         {{200, 20}, "the detail", {}, Anchor::Centre, Point{160, axis - drawn}},
                         {{85, 146}, "socket"},
                         {{240, 146}, "cable"}};
        return sketch;
    }

private:
    [[nodiscard]] double fibre(const MemberProperties& member) const {
        return m_fibre.optional().value_or(member.diameter / 2);
    }

    NumberField m_fibre{
        this,
        {.key = "fibre_distance_mm",
         .label = "Fibre distance",
         .symbol = "e",
         .help = "From the axis about which the wire bends: the cable's radius if no wire slips, which "
                 "gives the most, and the wire's own radius if all do.",
         .source = {Source::Assumption}},
        {.unit = units::mm, .range = {0.01, 1e4}, .ifEmpty = "the cable's radius"}};
};

} // namespace

const ItemType& cableSectionType() {
    static const ItemType type{"cable", "Cable at its socket",
                               "The member's own section, where it leaves the socket or the clamp.",
                               &construct<CableSection>};
    return type;
}

} // namespace staylife
