#include "core/fields/number_field.h"
#include "core/model/interfaces/load_cycles.h"
#include "core/model/interfaces/section.h"
#include "core/model/sections/section_types.h"

#include <fmt/core.h>

#include <cmath>

namespace staylife {
namespace {

/// Takes a modal load's deflection, and not its moment.
class DeflectionPath final : public StressPath {
public:
    DeflectionPath(double factor, const Bending& reference) : m_factor(factor), m_reference(reference) {}

    [[nodiscard]] std::string refusal(const SectionProperties& section, const Effect& effect,
                                      const std::string& load) const override {
        return effect.isModal || carries(section, effect)
                   ? ""
                   : fmt::format("needs a mode's deflection or a stress, but the load {} gives a {}", load,
                                 effect.name);
    }

    [[nodiscard]] double takenOf(const Bending& bending, const Place& place) const override {
        return bending.asDeflectionIn(m_reference, place.end);
    }

    Term recordLargest(double range, const DetailSite& /*site*/, const Effect& effect,
                       const LoadCycles& cycles, CalcSheet& sheet) const override {
        return effect.isModal
                   ? sheet.summarise({"Largest range of the deflection, in the section's mode", "Δw",
                                      units::mm, asDefined},
                                     cycles.atStations ? "counted in the sum of the modes" : "2 · A", range)
                   : Term(effect.rangeSymbol, range);
    }

    [[nodiscard]] Term stressRange(const SectionProperties& /*section*/, const Effect& effect,
                                   const Term& range, CalcSheet& /*sheet*/) const override {
        return effect.isModal ? Term("k_{w}", m_factor, 7) * range : range;
    }

private:
    double m_factor;
    Bending m_reference; ///< Of the mode for which the factor holds.
};

class DeflectionSection final : public Section {
public:
    [[nodiscard]] Needs needs() const override { return {.member = true}; }

    void validateIn(const Structure& structure, Problems& problems) const override {
        if (const ModeSeries& modes = *structure.requiredMember().modes; m_mode.count() > modes.limit()) {
            refuseAsBeyondLastMode(m_mode, modes, problems);
        }
    }

    [[nodiscard]] SectionProperties properties(const Structure& structure, CalcSheet& sheet) const override {
        sheet.given({fmt::format("Stress per deflection in mode {}", m_mode()), "k_{w}", units::MPaPerMm},
                    m_factor());
        sheet.basis.emplace_back("A stress per deflection holds for its own mode. In another it is scaled by "
                                 "the moment at the member's end or, at a pin, by the end's rotation.");
        const Mode& mode = (*structure.requiredMember().modes)[m_mode.count() - 1];
        return {.path = std::make_shared<const DeflectionPath>(m_factor(), bendingOf(mode))};
    }

    [[nodiscard]] Sketch sketch(const Structure& /*structure*/) const override {
        constexpr double axis = 92;
        constexpr double height = 40;
        constexpr int steps = 120;
        const double waves = std::min(m_mode(), 6.0);
        Sketch sketch;
        sketch.box({30, axis - 30}, {46, axis + 30}, Ink::Support);
        sketch.box({374, axis - 30}, {390, axis + 30}, Ink::Support);
        sketch.line({46, axis}, {374, axis}, Ink::Guide);
        Shape shape{{}, Ink::Signal};
        for (int step = 0; step <= steps; ++step) {
            shape.points.push_back(
                {46 + 328.0 * step / steps, axis - height * std::sin(pi * waves * step / steps)});
        }
        sketch.shapes.push_back(std::move(shape));
        const double antinode = 46 + 164 / waves;
        sketch.dimensions = {{{antinode, axis}, {antinode, axis - height}, 0, m_factor.key()}};
        sketch.labels = {{{antinode, axis - height - 12}, "w", m_factor.key()},
                         {{60, 156},
                          fmt::format("σ = {} · w", formatQuantity(m_factor(), units::MPaPerMm)),
                          m_factor.key(),
                          Anchor::Left,
                          Point{48, axis + 4}},
                         {{390, 20}, fmt::format("mode {}", m_mode()), m_mode.key(), Anchor::Right}};
        return sketch;
    }

private:
    NumberField m_factor{this,
                         {.key = "MPa_per_mm",
                          .label = "Stress per deflection",
                          .symbol = "k_{w}",
                          .help = "The stress at the detail when the mode's largest deflection is 1 mm, from "
                                  "any finite element model. 1 kN/cm² per cm is 1 MPa/mm.",
                          .presence = Presence::Required},
                         {.unit = units::MPaPerMm, .range = Range::positiveUpTo(1e5), .initial = 5}};
    NumberField m_mode{this,
                       {.key = "mode",
                        .label = "Mode number",
                        .formerLabel = "In mode",
                        .symbol = "j",
                        .help = "The mode to which the stress per deflection applies."},
                       {.range = {1, ModeSeries::mostModes}, .initial = 1, .whole = true}};
};

} // namespace

const ItemType deflectionSectionType{
    "stress_per_deflection", "Stress per deflection",
    "Any detail for which another model gives the stress per unit of the member's deflection.",
    &construct<DeflectionSection>};

} // namespace staylife
