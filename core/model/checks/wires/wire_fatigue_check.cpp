#include "core/fields/flag_field.h"
#include "core/model/checks/check_types.h"
#include "core/model/checks/crack_growth/crack_steps.h"
#include "core/model/checks/crack_growth/failure_inputs.h"
#include "core/model/checks/reliability/sampling.h"
#include "core/model/checks/wires/cable_life.h"
#include "core/model/checks/wires/wire_figures.h"
#include "core/model/sections/basic/round_features.h"
#include "core/model/sections/wires/bundle_size.h"

#include <cmath>

namespace staylife {
namespace {

constexpr Citation wireLaws{Reference::BasuChi, "section 3.2"};
constexpr double mostSimulatedWires = 5e7;

class WireFatigueCheck final : public Check {
public:
    void validateOn(const SectionProperties& section, Problems& problems) const override {
        const auto* bundle = section.features.find<BundleSize>();
        if (bundle == nullptr) {
            problems.push_back(typeProblem("applies only to a detail whose section is a wire bundle"));
            return;
        }
        if (!section.features.get<SteadyTension>().axialStress) {
            problems.push_back(typeProblem(
                "needs the wires' axial stress; enter it in the detail, or add a member in tension"));
        }
        if (m_initialDepth() >= bundle->wireDiameter / 2) {
            m_initialDepth.refuse(problems, "must be less than the wire's radius, " +
                                                plainQuantity(bundle->wireDiameter / 2, units::mm, 6));
        }
        if (const auto wires = static_cast<double>(bundle->wires); m_cables() * wires > mostSimulatedWires) {
            m_cables.refuse(problems, "must be at most {} for so many wires",
                            std::floor(mostSimulatedWires / wires));
        }
    }

    void validateUnder(const Effect& effect, const SectionProperties& /*section*/,
                       Problems& problems) const override {
        if (effect.kind == Effect::Kind::Force && m_sharing() == RangeSharing::Bending) {
            problems.push_back(m_sharing.warning(
                "geometry_for_bending", "gives too long a life under a load of axial force; choose axial"));
        }
    }

    [[nodiscard]] DamageRule resistance(const SectionProperties& section, CalcSheet& sheet) const override {
        const WireScatter scatter{section.features.get<BundleSize>().wires, m_lifeCov()};
        const CableProblem cable{
            wireOn(section, sheet),
            section.features.get<SteadyTension>().axialStress.value_or(0),
            scatter,
            m_sharing(),
            m_model(),
            m_stressFactor(),
            std::make_shared<const BundleSimulation>(scatter, m_cables.count(), drawsOf(m_seed))};
        noteLimits(cable.wire, sheet);
        sheet.charts.push_back(propagationChart(cable));
        return {[this, cable](const Demand& demand, CalcSheet& result) {
                    return recordCableLife(cable, demand, path(), result);
                },
                [cable](const Spectrum& stresses) { return plainCableDamage(cable, stresses); }};
    }

    [[nodiscard]] Sketch sketch(const SectionProperties& section) const override {
        CalcSheet unused;
        return wireSketch(wireOn(section, unused), m_initialDepth.key(), m_crack.key());
    }

    std::string followEdit(const Field& edited, const std::string& /*previousText*/) override {
        return m_units.followEdit(edited);
    }

private:
    void validateTogether(Problems& problems) const override { m_units.validate(problems); }

    Wire wireOn(const SectionProperties& section, CalcSheet& sheet) const {
        const Wire wire{section.features.get<BundleSize>().wireDiameter,
                        section.features.get<SteadyTension>().tensileStrength,
                        m_initiationConstant(),
                        m_initiationExponent(),
                        m_crack(),
                        m_initialDepth(),
                        {m_constant.describe(sheet).value(), m_exponent()},
                        m_toughness.describe(sheet).value(),
                        m_netSection()};
        const Term diameter("d_{w}", wire.diameter, inputDigits);
        if (wire.crack == WireCrack::Semicircular) {
            recordTensionFactor(Surface::Smooth,
                                sheet.compute({"Relative initial depth", "x", units::none, asDefined},
                                              m_initialDepth.term() / diameter),
                                "Y_{i}", sheet);
        } else {
            const Term shape = 1 + 0.054 * power(2 * m_initialDepth.term() / diameter, 2);
            sheet.show({"Geometry factor at the initial depth",
                        "Y_{i}",
                        units::none,
                        {Reference::BasuChi, "eq. (3)"}},
                       wire.crack == WireCrack::AsPrinted ? shape / squareRoot(Term::pi()) : shape,
                       wire.geometryFactor(wire.initialDepth));
        }
        sheet.remark(wireLaws,
                     "A crack forms after N_{i} cycles, and then grows by da/dN = C · ΔK^{m}, with K = Y · σ "
                     "· √(π · a) and no threshold.");
        sheet.publish("initial_depth_mm", wire.initialDepth);
        sheet.publish("paris_C_N_mm", wire.law.constant);
        return wire;
    }

    void noteLimits(const Wire& wire, CalcSheet& sheet) const {
        sheet.notChecked.emplace_back("fretting and corrosion of the wires");
        sheet.basis.emplace_back(
            "A wire fatigue check gives a mean life, with no margin beyond its partial factor. It leaves out "
            "fretting, corrosion and the length of the wires, and a broken wire carries nothing.");
        sheet.basis.emplace_back(
            "A wire's initial flaw and the scatter of its life are assumed; Basu and Chi give neither. Every "
            "wire takes the section's stress range, and damage adds up linearly.");
        if (wire.crack == WireCrack::AsPrinted) {
            sheet.warn("equation_as_printed", m_crack.path(),
                       "As printed, Basu and Chi's equation (3) lacks the π under the root. The stress "
                       "intensity is 44 % too low, which is unsafe. Choose another crack.");
        } else if (wire.crack == WireCrack::Circumferential) {
            sheet.basis.emplace_back(
                "Equation (3) of Basu and Chi is used with √(π·a); as printed it lacks the π.");
        }
        if (m_initiationConstant.hasInitialValue() && std::abs(wire.tensileStrength / 1650 - 1) > 0.1) {
            sheet.warn("wire_strength_differs", m_initiationConstant.path(),
                       "The initiation law was fitted to wires of about 1650 MPa, and these differ from that "
                       "by over 10 %.");
        }
        if (testedWireRange(wire) > wire.tensileStrength / 2) {
            sheet.warn("initiation_law_implausible", m_initiationConstant.path(),
                       "The initiation law gives {} at two million cycles, over half the tensile "
                       "strength. Check that its constant suits the exponent and is in MPa.",
                       formatQuantity(testedWireRange(wire), units::MPa, 3));
        }
        if (m_constant.field().hasInitialValue() && !m_exponent.hasInitialValue()) {
            sheet.warn(
                "growth_constant_for_other_exponent", m_constant.field().path(),
                "The growth constant is Barsom's for m = 2.25. Another exponent needs its own constant.");
        }
        warnIfTooTough(m_toughness, sheet);
        warnIfBelowOne(m_stressFactor, sheet);
    }

    Choice<CableModel> m_model{this,
                               {.key = "cable_model",
                                .label = "Life of the cable",
                                .help = "The model for the verdict. Order statistics ignore the rising "
                                        "stress in the surviving wires, and give the longer life.",
                                .citation = {Reference::BasuChi, "section 3.3"}},
                               {{"load_sharing", "With load sharing", CableModel::LoadSharing},
                                {"order_statistics", "By order statistics", CableModel::OrderStatistic}}};
    Choice<RangeSharing> m_sharing{
        this,
        {.key = "loading",
         .label = "Type of stress range",
         .formerLabel = "The range is",
         .help = "An axial range rises as wires break, and gives the shorter life. In bending only the "
                 "steady stress rises.",
         .citation = asAssumed},
        {{"axial", "Axial", RangeSharing::Axial}, {"bending", "From bending", RangeSharing::Bending}}};
    NumberField m_lifeCov{
        this,
        {.key = "life_cov",
         .label = "Scatter of a wire's life",
         .symbol = "V",
         .help = "The coefficient of variation of a normal distribution truncated at zero (assumed).",
         .citation = asAssumed},
        {.range = {0.001, 0.5}, .initial = 0.3}};
    NumberField m_stressFactor{
        this,
        {.key = "gamma_stress",
         .label = "Partial factor",
         .symbol = "γ",
         .help = "Multiplies every stress range. With 1, the life is a mean without any margin."},
        {.range = {0.1, 10}, .initial = 1}};
    NumberField m_initiationConstant{
        this,
        {.key = "initiation_constant",
         .label = "Initiation constant",
         .symbol = "C_{1}",
         .help = "In N_{i} = C_{1}·Δσ^{−k}, with Δσ in MPa. The default is for wires of 1650 MPa.",
         .citation = wireLaws,
         .isRare = true},
        {.range = {1, 1e80}, .initial = 1.57e26}};
    NumberField m_initiationExponent{this,
                                     {.key = "initiation_exponent",
                                      .label = "Initiation exponent",
                                      .symbol = "k",
                                      .help = "Basu and Chi call it γ.",
                                      .citation = wireLaws,
                                      .isRare = true},
                                     {.range = {1, 20}, .initial = 7.5}};
    Choice<WireCrack> m_crack{
        this,
        {.key = "geometry",
         .label = "Crack",
         .symbol = "Y",
         .help = "Basu and Chi's is circumferential. Their printed equation lacks a π, which is unsafe.",
         .citation = {Reference::BasuChi, "eq. (3)"}},
        {{"circumferential", "Circumferential", WireCrack::Circumferential},
         {"semicircular", "Semicircular", WireCrack::Semicircular},
         {"as_printed", "Equation (3) as printed", WireCrack::AsPrinted}}};
    NumberField m_initialDepth{this,
                               {.key = "initial_depth_mm",
                                .label = "Initial depth",
                                .symbol = "a_{i}",
                                .help = "The crack depth at the end of initiation. The default is assumed.",
                                .citation = asAssumed},
                               {.unit = units::mm, .range = {1e-4, 100}, .initial = 0.1}};
    FractureUnits m_units{this};
    FractureConstant m_constant{
        m_units,
        {.key = "paris_C_N_mm",
         .label = "Growth constant",
         .symbol = "C",
         .help =
             "The default is Barsom's upper bound for martensitic steels, 0.66×10^{−8} in ksi and inches.",
         .citation = wireLaws},
        {"paris_C_MPa_m",
         "paris_C_ksi_in",
         {.unit = units::parisConstant, .range = {1e-40, 1e-3}, .initial = 5.72e-11},
         &m_exponent}};
    NumberField m_exponent{this,
                           {.key = "paris_m",
                            .label = "Growth exponent",
                            .symbol = "m",
                            .help = "Basu and Chi call it μ.",
                            .citation = wireLaws},
                           {.range = {1, 12}, .initial = 2.25}};
    FractureConstant m_toughness =
        toughnessConstant(m_units, "Sets the critical depth. Basu and Chi take 100 MPa√m.", wireLaws, 3162.3);
    FlagField m_netSection{
        this,
        {.key = "net_section_limit",
         .label = "Also end where the net section breaks",
         .help = "Basu and Chi use the toughness alone, but the net section may break earlier."},
        false};
    NumberField m_cables{this,
                         {.key = "samples",
                          .label = "Simulated cables",
                          .symbol = "n_{s}",
                          .help = "For the life with load sharing. The calculation gives its standard error.",
                          .citation = asAssumed,
                          .isRare = true},
                         {.range = {100, 1e6}, .initial = 1000, .whole = true}};
    NumberField m_seed = seedField(this);
};

} // namespace

const ItemType wireFatigueCheckType{"wire_fatigue", "Wire fatigue",
                                    "Breaks the wires of a bundle one by one, after Basu and Chi.",
                                    &construct<WireFatigueCheck>};

} // namespace staylife
