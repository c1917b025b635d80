#include "core/fields/choice_field.h"
#include "core/model/interfaces/section.h"
#include "core/model/sections/basic/axial_stress.h"
#include "core/model/sections/basic/cable_fibre.h"
#include "core/model/sections/basic/round_features.h"
#include "core/model/sections/section_types.h"
#include "core/model/sections/wires/bundle_size.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace staylife {
namespace {

/// The `count` places of a hexagonal packing that lie nearest its middle, in wire diameters.
std::vector<Point> packedPlaces(std::size_t count) {
    const int reach = 2 + static_cast<int>(std::sqrt(static_cast<double>(count)));
    std::vector<Point> places;
    for (int row = -reach; row <= reach; ++row) {
        for (int column = -reach; column <= reach; ++column) {
            places.push_back({column + row / 2.0, row * std::numbers::sqrt3 / 2});
        }
    }
    std::ranges::stable_sort(
        places, {}, [](const Point& place) { return std::round(100 * std::hypot(place.x, place.y)); });
    places.resize(count);
    return places;
}

class WireBundle final : public Section {
public:
    [[nodiscard]] bool liesInCable() const override { return true; }

    void validateIn(const Structure& structure, Problems& problems) const override {
        if (structure.member) {
            m_fibre.validate(*structure.member, problems);
        }
    }

    [[nodiscard]] SectionProperties properties(const Structure& structure, CalcSheet& sheet) const override {
        const Term area = sheet.compute({"Area of the wires", "A", units::mm2, asDefined},
                                        m_wires.term() * Term::pi() * power(m_diameter.term(), 2) / 4);
        const double strength = sheet
                                    .given({"Tensile strength of a wire", "R_{m}", units::MPa,
                                            m_strength.typed() ? Citation{} : m_material.info().citation},
                                           tensileStrength())
                                    .value();
        sheet.publish("stress_area_mm2", area.value());
        const SteadyTension tension{strength,
                                    m_axial.describe(structure, area, strength, "tensile strength", sheet)};
        SectionProperties section{.area = area.value(),
                                  .features =
                                      Attachments::of(BundleSize{m_wires.count(), m_diameter()}, tension)};
        if (structure.member) {
            section.sectionModulus = m_fibre.describe(*structure.member, sheet);
            if (const double metal = structure.member->metalArea;
                metal > 0 && std::abs(area.value() / metal - 1) > 0.02) {
                sheet.warn("wire_area_differs", m_wires.path(),
                           "The wires' area is {}, but the member's is {}. Check both.",
                           formatQuantity(area.value(), units::mm2), formatQuantity(metal, units::mm2));
            }
        }
        return section;
    }

    [[nodiscard]] Sketch sketch(const Structure& /*structure*/) const override {
        constexpr std::size_t mostDrawn = 331;
        constexpr Point centre{130, 84};
        const auto wires = m_wires.count();
        const std::vector<Point> places = packedPlaces(std::min(wires, mostDrawn));
        const double size = 72 / (std::hypot(places.back().x, places.back().y) + 0.5);
        Sketch sketch;
        for (const Point& place : places) {
            sketch.disc({centre.x + size * place.x, centre.y + size * place.y}, size / 2, Ink::Steel);
        }
        const Point outer = std::ranges::max(places, {}, &Point::x);
        sketch.labels = {{{250, 40},
                          fmt::format("n_{{w}} = {}{}", wires, wires > mostDrawn ? ", not all drawn" : ""),
                          m_wires.key(),
                          Anchor::Left},
                         {{250, 84},
                          m_diameter.caption(),
                          m_diameter.key(),
                          Anchor::Left,
                          Point{centre.x + size * outer.x, centre.y + size * outer.y}},
                         {{250, 128},
                          "R_{m} = " + formatQuantity(tensileStrength(), units::MPa),
                          m_strength.typed() ? m_strength.key() : m_material.key(),
                          Anchor::Left}};
        return sketch;
    }

private:
    struct Material {
        double strength = 0;
        double ofThickWires = 0; ///< Above 6.35 mm.
    };

    [[nodiscard]] double tensileStrength() const {
        return m_strength.optional().value_or(m_diameter() > 6.35 ? m_material().ofThickWires
                                                                  : m_material().strength);
    }

    NumberField m_wires{this,
                        {.key = "wires",
                         .label = "Wires",
                         .symbol = "n_{w}",
                         .help = "The number of wires, which share the load equally.",
                         .presence = Presence::Required},
                        {.range = {1, 50000}, .initial = 283, .whole = true}};
    NumberField m_diameter{this,
                           {.key = "wire_diameter_mm",
                            .label = "Wire diameter",
                            .symbol = "d_{w}",
                            .help = "Of one wire.",
                            .presence = Presence::Required},
                           {.unit = units::mm, .range = {0.5, 50}, .initial = 6.35}};
    Choice<Material> m_material{
        this,
        {.key = "material",
         .label = "Wire material",
         .help = "Gives the minimum tensile strength. A 421 is uncoated wire for parallel cables; A 586 and "
                 "A 603 are zinc-coated wires for strands and ropes, by their class of coating.",
         .citation = {Reference::BasuChi, "Table 1"},
         .overriddenIf = [this] { return m_strength.typed().has_value(); }},
        {{"A421", "ASTM A 421, type BA", {1655, 1620}},
         {"A586_A", "ASTM A 586, class A", {1517, 1517}},
         {"A586_B", "ASTM A 586, class B", {1448, 1448}},
         {"A586_C", "ASTM A 586, class C", {1379, 1379}},
         {"A603_A", "ASTM A 603, class A", {1517, 1517}},
         {"A603_B", "ASTM A 603, class B", {1448, 1448}},
         {"A603_C", "ASTM A 603, class C", {1379, 1379}}}};
    NumberField m_strength{this,
                           {.key = "tensile_strength_MPa",
                            .label = "Tensile strength",
                            .symbol = "R_{m}",
                            .help = "Of one wire."},
                           {.unit = units::MPa, .range = {1, 5000}, .ifEmpty = "from the material"}};
    AxialStress m_axial{this};
    CableFibre m_fibre{this};
};

} // namespace

const ItemType wireBundleType{
    "wire_bundle", "Wire bundle",
    "Parallel wires that share a load. With a member, it takes the bending stress at the socket too.",
    &construct<WireBundle>};

} // namespace staylife
