#include "core/model/members/construction.h"

namespace staylife {
namespace {

struct MetalArea {
    Term area;
    Term envelope; ///< The diameter of the circle of metal that bends as one.
};

class WireConstruction : public Construction {
public:
    explicit WireConstruction(double usualModulus)
        : m_modulus{this,
                    {.key = "elastic_modulus_MPa",
                     .label = "Elastic modulus",
                     .symbol = "E",
                     .help = "Of the cable as a whole, on its metallic area. Take the maker's value.",
                     .citation = asAssumed,
                     .isRare = true},
                    {.unit = units::MPa, .range = {1, 1e7}, .initial = usualModulus}} {}

    [[nodiscard]] CrossSection crossSection(const NumberField& diameter, CalcSheet& sheet) const override {
        const auto [area, envelope] = metal(diameter, sheet);
        const Citation plain{Reference::Definition};
        const Term mass =
            sheet.compute({"Mass per length", "m", units::kgPerM, plain},
                          massOfArea(Term("ρ_{s}", steelDensityKgM3), area) + m_addedMass.typedTerm());
        const Term axial =
            sheet.compute({"Axial stiffness", "EA", units::newton, plain}, m_modulus.term() * area);
        const Term bending = sheet.compute({"Bending stiffness", "EI", units::Nmm2, plain},
                                           m_stickShare.term() * axial * power(envelope, 2) / 16);
        return {units::kgPerM.toCore(mass.value()),         bending.value(), m_modulus(),
                std::min(envelope.value(), diameter()) / 2, axial.value(),   breakingForce(area, sheet)};
    }

protected:
    [[nodiscard]] virtual std::optional<double> breakingForce(const Term& /*area*/,
                                                              CalcSheet& /*sheet*/) const {
        return std::nullopt;
    }
    [[nodiscard]] virtual MetalArea metal(const NumberField& diameter, CalcSheet& sheet) const = 0;

private:
    NumberField m_modulus;
    NumberField m_stickShare{
        this,
        {.key = "bending_stiffness_share",
         .label = "Share of full stiffness",
         .symbol = "η",
         .help = "Use 1 if no wire slips, as in small vibrations. It gives the largest moments.",
         .citation = asAssumed,
         .isRare = true},
        {.range = {1e-4, 1}, .initial = 1}};
    NumberField m_addedMass{this,
                            {.key = "added_mass_kg_m",
                             .label = "Added mass",
                             .symbol = "m_{add}",
                             .help = "Pipe, sheath, grout and blocking compound, in addition to the steel."},
                            {.unit = units::kgPerM, .range = {0, 1e4}, .initial = 0}};
};

class Rope : public WireConstruction {
public:
    Rope(double usualModulus, double usualFill)
        : WireConstruction(usualModulus),
          m_fill{this,
                 {.key = "fill_factor",
                  .label = "Fill factor",
                  .symbol = "f",
                  .help = "Metallic area over gross area. Take the maker's value.",
                  .citation = asAssumed},
                 {.range = {0.1, 1}, .initial = usualFill}} {}

private:
    [[nodiscard]] MetalArea metal(const NumberField& diameter, CalcSheet& sheet) const override {
        return {sheet.compute({"Metallic area", "A", units::mm2, asDefined},
                              m_fill.term() * areaOfCircle(diameter.term())),
                diameter.term()};
    }

    NumberField m_fill;
};

struct LockedCoil final : Rope {
    LockedCoil() : Rope(160000, 0.84) {}
};

struct SpiralStrand final : Rope {
    SpiralStrand() : Rope(150000, 0.77) {}
};

class ParallelWires final : public WireConstruction {
public:
    ParallelWires() : WireConstruction(205000) {}

    void validateWithin(const NumberField& diameter, Problems& problems) const override {
        if (m_wires() * m_wireDiameter() * m_wireDiameter() > diameter() * diameter()) {
            m_wires.refuse(problems, "these wires exceed the gross area of the cable, " +
                                         plainMessage(diameter.caption()));
        }
    }

private:
    [[nodiscard]] MetalArea metal(const NumberField& /*diameter*/, CalcSheet& sheet) const override {
        const Term area = sheet.compute({"Metallic area", "A", units::mm2, asDefined},
                                        m_wires.term() * areaOfCircle(m_wireDiameter.term()));
        return {area,
                sheet.compute({"Diameter of the bundle in closest packing", "d_{b}", units::mm, asAssumed},
                              m_wireDiameter.term() *
                                  squareRoot(m_wires.term() * squareRoot(Term(12)) / Term::pi()))};
    }

    NumberField m_wires{this,
                        {.key = "wires",
                         .label = "Wires",
                         .symbol = "n",
                         .help = "The number of wires.",
                         .presence = Presence::Required},
                        {.range = {1, 1e5}, .initial = 37, .whole = true}};
    NumberField m_wireDiameter{this,
                               {.key = "wire_diameter_mm",
                                .label = "Wire diameter",
                                .symbol = "d_{w}",
                                .help = "Of one wire.",
                                .presence = Presence::Required},
                               {.unit = units::mm, .range = {0.1, 100}, .initial = 7}};
};

/// The strands slip on each other, so each bends about its own axis.
class ParallelStrands final : public WireConstruction {
public:
    ParallelStrands() : WireConstruction(195000) {}

    void validateWithin(const NumberField& diameter, Problems& problems) const override {
        const double bundle =
            m_strands() == 1 ? m_diameter() : m_diameter() * std::sqrt(m_strands() * std::sqrt(12.0) / pi);
        if (m_area() > pi / 4 * m_diameter() * m_diameter()) {
            m_area.refuse(problems,
                          "exceeds the circle of the strand, " + plainMessage(m_diameter.caption()));
        } else if (bundle > diameter()) {
            diameter.refuse(problems, "is a pipe too small for its strands: {} of them need at least {}",
                            m_strands.count(), plainQuantity(bundle, units::mm, 3));
        }
    }

private:
    [[nodiscard]] MetalArea metal(const NumberField& /*diameter*/, CalcSheet& sheet) const override {
        sheet.basis.emplace_back(
            "Parallel strands slip on each other, so each bends about its own axis: the outer fibre is half "
            "a strand's diameter, whatever the pipe. The pipe adds mass, but no stiffness.");
        return {
            sheet.compute({"Metallic area", "A", units::mm2, asDefined}, m_strands.term() * m_area.term()),
            m_diameter.term()};
    }

    [[nodiscard]] std::optional<double> breakingForce(const Term& area, CalcSheet& sheet) const override {
        return sheet
            .compute({"Breaking force of the strands", "F_{u}", units::newton, asDefined},
                     m_strength.term() * area)
            .value();
    }

    NumberField m_strands{this,
                          {.key = "strands",
                           .label = "Strands",
                           .symbol = "n",
                           .help = "The number of strands in the pipe.",
                           .presence = Presence::Required},
                          {.range = {1, 1000}, .initial = 7, .whole = true}};
    NumberField m_diameter{this,
                           {.key = "strand_diameter_mm",
                            .label = "Strand diameter",
                            .symbol = "d_{st}",
                            .help = "Of one strand, without its sheath."},
                           {.unit = units::mm, .range = {1, 100}, .initial = 15.7}};
    NumberField m_area{this,
                       {.key = "strand_area_mm2",
                        .label = "Strand area",
                        .symbol = "A_{st}",
                        .help = "The metallic area of one strand."},
                       {.unit = units::mm2, .range = {0.5, 1e4}, .initial = 150}};
    NumberField m_strength{this,
                           {.key = "tensile_strength_MPa",
                            .label = "Tensile strength",
                            .symbol = "f_{pk}",
                            .help = "Of the strands. It gives the breaking force."},
                           {.unit = units::MPa, .range = {100, 5000}, .initial = 1860}};
};

} // namespace

Catalogue constructionTypes() {
    static const ItemType lockedCoil{"locked_coil", "Locked coil rope",
                                     "Mass and stiffnesses follow from the diameter and the fill factor.",
                                     &construct<LockedCoil>, asAssumed};
    static const ItemType spiral{"spiral_strand", "Spiral strand", lockedCoil.help, &construct<SpiralStrand>,
                                 asAssumed};
    static const ItemType parallel{"parallel_wires", "Parallel wires",
                                   "Mass and stiffnesses follow from the wires, in closest packing.",
                                   &construct<ParallelWires>, asAssumed};
    static const ItemType strands{
        "parallel_strands", "Parallel strands in a pipe",
        "Mass, stiffnesses and breaking force follow from the strands. The member's diameter is the pipe's.",
        &construct<ParallelStrands>, asAssumed};
    return {&lockedCoil, &spiral, &parallel, &strands};
}

} // namespace staylife
