#include "core/model/interfaces/section.h"
#include "core/model/sections/basic/cable_fibre.h"
#include "core/model/sections/section_types.h"

namespace staylife {
namespace {

class CableSection final : public Section {
public:
    [[nodiscard]] Needs needs() const override { return {.member = true}; }
    [[nodiscard]] bool liesInCable() const override { return true; }

    void validateIn(const Structure& structure, Problems& problems) const override {
        m_fibre.validate(structure.requiredMember(), problems);
    }

    [[nodiscard]] SectionProperties properties(const Structure& structure, CalcSheet& sheet) const override {
        const MemberProperties& member = structure.requiredMember();
        return {.sectionModulus = m_fibre.describe(member, sheet),
                .area = member.metalArea > 0 ? std::optional(member.metalArea) : std::nullopt};
    }

    [[nodiscard]] Sketch sketch(const Structure& structure) const override {
        constexpr double axis = 85;
        constexpr double radius = 24;
        const MemberProperties& member = structure.requiredMember();
        const double drawn = 2 * radius * m_fibre.distance(member) / member.diameter;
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
                          "e = " + formatQuantity(m_fibre.distance(member), units::mm),
                          m_fibre.key(),
                          Anchor::Right},
                         {{200, 20}, "the detail", {}, Anchor::Centre, Point{160, axis - drawn}},
                         {{85, 146}, "socket"},
                         {{240, 146}, "cable"}};
        return sketch;
    }

private:
    CableFibre m_fibre{this};
};

} // namespace

const ItemType cableSectionType{"cable", "Cable at its socket",
                                "The member's own section, where it leaves the socket or the clamp.",
                                &construct<CableSection>};

} // namespace staylife
