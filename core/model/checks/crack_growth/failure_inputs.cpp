#include "core/model/checks/crack_growth/failure_inputs.h"

#include "core/model/sections/basic/round_features.h"

namespace staylife {

FractureConstant toughnessConstant(FractureUnits& units, std::string_view help, Citation source,
                                   std::optional<double> initial) {
    return {units,
            {.key = "toughness_N_mm1_5",
             .label = "Toughness",
             .symbol = "K_{mat}",
             .help = help,
             .citation = source},
            {"toughness_MPa_m0_5",
             "toughness_ksi_in0_5",
             {.unit = units::stressIntensity,
              .range = Range::positiveUpTo(1e6),
              .initial = initial,
              .ifEmpty = initial ? "" : "fracture not checked"}}};
}

void warnIfTooTough(const FractureConstant& toughness, CalcSheet& sheet) {
    if (toughness() > 10000) {
        sheet.warn("toughness_implausible", toughness.field().path(),
                   "The toughness is implausibly high, over 10 000 N/mm^{1.5} (316 MPa√m). Check its unit.");
    }
}

FailureInputs::FailureInputs(Item* owner, FractureUnits& units)
    : m_toughness(toughnessConstant(units,
                                    "If given, the failure assessment diagram sets the final depth. The "
                                    "Hovenring assessment took 3800 N/mm^{1.5}, or 120 MPa√m.",
                                    {}, std::nullopt)),
      m_diagram{
          owner,
          {.key = "failure_diagram",
           .label = "Failure diagram",
           .help = "Level 2A is from BS 7910:2005. Option 1 replaced it in 2013.",
           .citation = {Reference::Bs7910},
           .shownIf = [this] { return isUsed(); }},
          {{"level_2a", "Level 2A", DiagramKind::Level2A}, {"option_1", "Option 1", DiagramKind::Option1}}},
      m_elasticModulus{owner,
                       {.key = "elastic_modulus_MPa",
                        .label = "Elastic modulus",
                        .symbol = "E",
                        .help = "Of the rod's steel. It shapes the line of Option 1.",
                        .citation = {Reference::En1993General},
                        .shownIf = [this] { return isUsed() && m_diagram() == DiagramKind::Option1; },
                        .isRare = true},
                       {.unit = units::MPa, .range = {1e4, 1e6}, .initial = 210000}},
      m_referenceFactor{
          owner,
          {.key = "reference_stress_factor",
           .label = "Reference stress factor",
           .symbol = "k_{ref}",
           .help = "Scales the reference stress to match another solution for the cracked section.",
           .citation = asAssumed,
           .shownIf = [this] { return isUsed(); },
           .isRare = true},
          {.range = {0.1, 10}, .initial = 1}} {}

std::optional<FailureCriterion> FailureInputs::describe(const SectionProperties& section,
                                                        CalcSheet& sheet) const {
    if (!isUsed()) {
        return std::nullopt;
    }
    const auto tension = section.features.get<SteadyTension>();
    const bool isOption1 = m_diagram() == DiagramKind::Option1;
    const FailureCriterion criterion{{m_diagram(), section.yieldStrength.value_or(0), tension.tensileStrength,
                                      isOption1 ? m_elasticModulus() : 0},
                                     m_toughness.describe(sheet).value(),
                                     tension.axialStress.value_or(0),
                                     m_referenceFactor()};
    const Term proof("R_{p}", criterion.diagram.proofStress, inputDigits);
    const Term tensile("R_{m}", criterion.diagram.tensileStrength, inputDigits);
    sheet.show({"Load ratio at collapse", "L_{r,max}", units::none, {Reference::Bs7910}},
               (proof + tensile) / (2 * proof), criterion.diagram.largestLoadRatio());
    warnIfTooTough(m_toughness, sheet);
    if (!tension.axialStress) {
        sheet.warn("no_axial_stress", toughnessPath(),
                   "No axial stress is given, so fracture is assessed without one and the life may be too "
                   "long. Enter it in the detail, even if it is 0.");
    }
    sheet.basis.emplace_back(
        "The failure assessment diagram takes the steady axial stress and half the largest factored range "
        "together, with no steady bending and no residual stress. Its reference stress is recalled from BS "
        "7910 and unconfirmed; it agrees with the area and the plastic modulus of the remaining section.");
    if (isOption1) {
        sheet.basis.emplace_back("The line of Option 1 is confirmed by one public source only. It applies to "
                                 "steel without a yield plateau.");
    }
    return criterion;
}

} // namespace staylife
