#include "core/model/sections/basic/yield_input.h"
#include "core/model/sections/chimney/bolt_inputs.h"
#include "core/model/sections/chimney/chimney_section.h"
#include "core/model/sections/section_types.h"

namespace staylife {
namespace {

/// Equal parts on a circle, which share the moment as a plane section does.
class CircleSection : public ChimneySection {
protected:
    explicit CircleSection(std::string_view parts) : m_count(ringCountField(this, parts)) {}

    /// With the area that carries one part's force.
    std::shared_ptr<const StressPath> pathThrough(StressPath::NominalStress nominal, const Term& area,
                                                  const Structure& structure, CalcSheet& sheet) const {
        const Term share = recordMomentShare(shellOf(structure), sheet);
        return std::make_shared<const ChimneyPath>(
            nominal, [share, area, count = m_count.term(), radius = m_radius.term(),
                      both = m_takesCompression()](const Term& moment, CalcSheet& result) {
                return result.compute({both ? "Range of the outermost force, in tension and compression"
                                            : "Range of the outermost force, in tension only",
                                       "ΔF", units::newton, asDefined},
                                      (both ? 2 * share : share) * moment / (count * radius)) /
                       area;
            });
    }

    /// In plan; `draw` adds one part from its direction.
    [[nodiscard]] Sketch plan(const Structure& structure,
                              const std::function<void(Sketch&, const Point&, const Point&)>& draw) const {
        const Point centre{180, 85};
        const double wall = 62 * std::min(0.9, shellOf(structure).diameter / 2 / m_radius());
        Sketch sketch = elevation(shellOf(structure));
        sketch.disc(centre, 72, Ink::Steel);
        sketch.disc(centre, wall, Ink::Void);
        const int drawn = std::min(60, static_cast<int>(m_count()));
        for (int index = 0; index < drawn; ++index) {
            const double angle = 2 * pi * index / drawn;
            const Point direction{std::cos(angle), std::sin(angle)};
            draw(sketch, centre + wall * direction, centre + 63 * direction);
        }
        sketch.arrows.push_back({{centre, centre + Point{62, 0}}, m_radius.key()});
        sketch.labels.push_back({{276, 50}, m_count.caption(), m_count.key(), Anchor::Left});
        sketch.labels.push_back({{276, 74}, m_radius.caption(), m_radius.key(), Anchor::Left});
        return sketch;
    }

private:
    void validateOn(const SteppedShell& shell, Problems& problems) const override {
        if (m_radius() < 0.3 * shell.diameter || m_radius() > 0.95 * shell.diameter) {
            problems.push_back(m_radius.warning("circle_radius_implausible",
                                                "is far from the chimney's own radius, " +
                                                    plainQuantity(shell.diameter / 2, units::mm) +
                                                    "; check that it is a radius, in mm"));
        }
    }

    NumberField m_count;
    NumberField m_radius{this,
                         {.key = "circle_radius_mm",
                          .label = "Radius of the bolt circle",
                          .symbol = "r",
                          .help = "From the chimney's axis to the anchor bolts.",
                          .citation = {Reference::Eccs, "section 1.4.3"},
                          .presence = Presence::Required},
                         {.unit = units::mm, .range = {10, 1e5}, .initial = 950}};
    Choice<bool> m_takesCompression{
        this,
        {.key = "compression",
         .label = "Load path in compression",
         .formerLabel = "Compression passes",
         .help = "With levelling nuts the bolts take the whole range. Preload is ignored.",
         .citation = asAssumed},
        {{"through_detail", "Through this detail", true},
         {"past_detail", "By contact, past the detail", false, "Past it, by contact"}}};
};

class AnchorBolts final : public CircleSection {
public:
    AnchorBolts() : CircleSection("Bolts") {}

    [[nodiscard]] SectionProperties properties(const Structure& structure, CalcSheet& sheet) const override {
        SectionProperties section = m_bolts.describe(sheet);
        section.path = pathThrough(StressPath::NominalStress::Refused,
                                   Term("A_{s}", section.area.value_or(1)), structure, sheet);
        return section;
    }

    [[nodiscard]] Sketch sketch(const Structure& structure) const override {
        Sketch sketch = plan(structure, [](Sketch& on, const Point& /*wall*/, const Point& bolt) {
            on.disc(bolt, 2.6, Ink::Void);
        });
        sketch.labels.push_back(m_bolts.label({276, 98}));
        return sketch;
    }

private:
    void validateTogether(Problems& problems) const override { m_bolts.validate(problems); }

    BoltInputs m_bolts{this};
};

class StiffenerWeld final : public CircleSection {
public:
    StiffenerWeld() : CircleSection("Stiffeners") {}

    [[nodiscard]] SectionProperties properties(const Structure& structure, CalcSheet& sheet) const override {
        const Term area =
            sheet.compute({m_atRoot() ? "Area of the two throats" : "Area of the stiffener at the toes", "A",
                           units::mm2, asDefined},
                          (m_atRoot() ? 2 * m_throat.term() : m_thickness.term()) * m_length.term());
        sheet.basis.emplace_back("The stiffeners are assumed to carry all of the anchor bolts' forces, "
                                 "evenly along their welds to the base plate.");
        return {.yieldStrength = m_yield.describe(sheet),
                .area = area.value(),
                .path = pathThrough(StressPath::NominalStress::Taken, area, structure, sheet)};
    }

    [[nodiscard]] Sketch sketch(const Structure& structure) const override {
        Sketch sketch = plan(structure, [](Sketch& on, const Point& wall, const Point& bolt) {
            on.line(wall, wall + 1.6 * (bolt - wall), Ink::Signal);
        });
        const NumberField& size = m_atRoot() ? m_throat : m_thickness;
        sketch.labels.push_back({{276, 98}, m_length.caption(), m_length.key(), Anchor::Left});
        sketch.labels.push_back({{276, 122}, size.caption(), size.key(), Anchor::Left});
        return sketch;
    }

private:
    Choice<bool> m_atRoot{this,
                          {.key = "crack_at",
                           .label = "Crack location",
                           .formerLabel = "Crack at",
                           .help = "Check both root and toe, each with its own detail category.",
                           .presence = Presence::Required},
                          {{"root", "The root: stress in the throats", true},
                           {"toe", "The toe: stress in the stiffener", false}}};
    NumberField m_length{this,
                         {.key = "weld_length_mm",
                          .label = "Weld length",
                          .symbol = "L_{w}",
                          .help = "Between one stiffener and the base plate.",
                          .presence = Presence::Required},
                         {.unit = units::mm, .range = {1, 1e4}, .initial = 220}};
    NumberField m_throat{this,
                         {.key = "throat_mm",
                          .label = "Throat",
                          .symbol = "a_{w}",
                          .help = "Of each of the two fillet welds.",
                          .presence = Presence::Required,
                          .shownIf = [this] { return m_atRoot(); }},
                         {.unit = units::mm, .range = {1, 100}, .initial = 6}};
    NumberField m_thickness{this,
                            {.key = "thickness_mm",
                             .label = "Thickness",
                             .symbol = "t",
                             .help = "Of the stiffener.",
                             .presence = Presence::Required,
                             .shownIf = [this] { return !m_atRoot(); }},
                            {.unit = units::mm, .range = {1, 200}, .initial = 10}};
    YieldInput m_yield{this};
};

} // namespace

const ItemType anchorBoltsType{"anchor_bolts", "Chimney: anchor bolts",
                               "The outermost of the bolts on their circle.", &construct<AnchorBolts>};

const ItemType stiffenerWeldType{"stiffener_weld", "Chimney: stiffener weld",
                                 "The double fillet weld between a stiffener and the base plate.",
                                 &construct<StiffenerWeld>};

} // namespace staylife
