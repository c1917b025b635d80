
#include "core/model/checks/crack_growth/crack_figures.h"
#include "core/model/checks/crack_growth/crack_steps.h"

#include <fmt/core.h>

namespace staylife {
namespace {

constexpr Citation diagramCitation{Reference::Bs7910};

struct PeakTerms {
    Term axial;
    Term bending;
};

PeakTerms recordPeak(const LoadedCrack& crack, const FailureCriterion& criterion, CalcSheet& sheet) {
    const Term steady("σ_{ax}", criterion.axialStress);
    const Term half = Term("γ", crack.stressFactor, inputDigits) * crack.demand->peakRangeTerm(sheet) / 2;
    const double axialShare = crack.rod.geometry.axialShare;
    const Term share("η", axialShare, inputDigits);
    const StepTitle axial{"Peak axial stress", "σ_{t}", units::MPa, asDefined};
    const StepTitle bending{"Peak bending stress", "σ_{b}", units::MPa, asDefined};
    if (axialShare == 0) {
        return {sheet.summarise(axial, steady.formula(), steady.value()), sheet.compute(bending, half)};
    }
    if (axialShare == 1) {
        return {sheet.compute(axial, steady + half), sheet.given(bending, 0)};
    }
    return {sheet.compute(axial, steady + share * half), sheet.compute(bending, (1 - share) * half)};
}

Term recordLoadRatio(const PeakTerms& peak, const Term& x, const FailureCriterion& criterion, double value,
                     CalcSheet& sheet) {
    // Near x = 0.5 the angle is a small difference, and needs more digits.
    const Term angle = sheet.compute({"Angle of the crack's edge", "ψ", units::rad, diagramCitation},
                                     arcSine(1 - 2 * Term("x", x.value(), 9)));
    const Term modulus =
        sheet.compute({"Share of the plastic modulus that remains", "χ", units::none, diagramCitation},
                      1.0002 - 3.9927 * power(x, 1.5) + 5.8491 * power(x, 2.5) - 2.855 * power(x, 3));
    const Term reference =
        sheet.compute({"Reference stress", "σ_{ref}", units::MPa, diagramCitation},
                      Term::pi() * peak.axial / (Term::pi() / 2 + angle + sine(2 * angle) / 2) +
                          3 * Term::pi() * peak.bending / (16 * modulus));
    return sheet.show({"Load ratio", "L_{r}", units::none, diagramCitation},
                      Term("k_{ref}", criterion.referenceFactor, inputDigits) * reference /
                          Term("R_{p}", criterion.diagram.proofStress, inputDigits),
                      value);
}

void recordLine(const FailureDiagram& diagram, const Term& ratio, CalcSheet& sheet) {
    const double value = diagram.allowedFractureRatio(ratio.value());
    if (diagram.kind == DiagramKind::Level2A) {
        sheet.compute({"Allowed fracture ratio, Level 2A", "f", units::none, diagramCitation},
                      (1 - 0.14 * power(ratio, 2)) * (0.3 + 0.7 * exponential(-(0.65 * power(ratio, 6)))));
        return;
    }
    const Term proof("R_{p}", diagram.proofStress, inputDigits);
    const Term decay =
        sheet.compute({"Parameter of the Option 1 line", "μ", units::none, diagramCitation},
                      smaller(0.001 * Term("E", diagram.elasticModulus, inputDigits) / proof, 0.6));
    const StepTitle title{"Allowed fracture ratio, Option 1", "f", units::none, diagramCitation};
    if (ratio.value() <= 1 || diagram.tensileStrength == diagram.proofStress) {
        sheet.show(title,
                   (0.3 + 0.7 * exponential(-(decay * power(ratio, 6)))) /
                       squareRoot(1 + power(ratio, 2) / 2),
                   value);
        return;
    }
    const Term hardening =
        sheet.compute({"Strain hardening exponent", "N", units::none, diagramCitation},
                      0.3 * (1 - proof / Term("R_{m}", diagram.tensileStrength, inputDigits)));
    sheet.show(title,
               (0.3 + 0.7 * exponential(-decay)) / squareRoot(Term(1.5)) *
                   power(Term("L_{r}", ratio.value(), 7), (hardening - 1) / (2 * hardening)),
               value);
}

void recordPoint(const LoadedCrack& crack, const FailureCriterion& criterion, const PeakTerms& peak,
                 const Term& depth, const AssessmentPoint& point, CalcSheet& sheet) {
    const Surface surface = crack.rod.geometry.surface;
    const Term x = sheet.compute({"Relative depth", "x", units::none, asDefined},
                                 depth / Term("d", crack.rod.diameter, inputDigits));
    Term stress = recordTensionFactor(surface, x, "Y_{t}", sheet) * peak.axial;
    if (peak.bending.value() > 0) {
        stress = stress + recordBendingFactor(surface, x, "Y_{b}", sheet) * peak.bending;
    }
    sheet.show({"Fracture ratio", "K_{r}", units::none, diagramCitation},
               stress * squareRoot(Term::pi() * depth) / Term("K_{mat}", criterion.toughness),
               point.fractureRatio);
    const Term ratio = recordLoadRatio(peak, x, criterion, point.loadRatio, sheet);
    if (point.loadRatio <= criterion.diagram.largestLoadRatio() * (1 + 1e-9)) {
        recordLine(criterion.diagram, ratio, sheet);
    }
}

void recordCause(const LoadedCrack& crack, const FailureCriterion& criterion, const AssessmentPoint& point,
                 CalcSheet& sheet) {
    const double towardsCollapse = point.loadRatio / criterion.diagram.largestLoadRatio();
    const bool collapses = towardsCollapse >= point.fractureRatio;
    const std::string_view cause = collapses ? "Plastic collapse" : "Fracture";
    sheet.remark({Reference::Assumption, "the nearer limit"},
                 "{} governs: K_{{r}} = {} {} L_{{r}} / L_{{r,max}} = {}.", cause,
                 formatNumber(point.fractureRatio, 3), collapses ? "≤" : ">",
                 formatNumber(towardsCollapse, 3));
    sheet.publish("collapse_governs", collapses ? 1 : 0);
    const bool grows = crack.growth.end == GrowthEnd::FinalDepthReached;
    const Markup depth = formatQuantity(crack.path.finalDepth, units::mm, 3);
    sheet.findings.push_back(
        crack.failsAtOnce()
            ? fmt::format("The rod fails with its initial flaw of {}. {} governs.", depth, cause)
            : fmt::format("{} {}, at a depth of {}{}.", cause, grows ? "governs" : "would govern", depth,
                          grows ? "" : ", which the crack never reaches"));
}

} // namespace

void recordFailure(const LoadedCrack& crack, const FailureCriterion& criterion, const std::string& checkPath,
                   CalcSheet& sheet) {
    const FailureScan scan(crack.rod, criterion, crack.factored.peakRange(), crack.rod.initialDepth);
    const double depth = crack.path.finalDepth;
    const AssessmentPoint point = scan.pointAt(depth);
    const bool fails = depth < crack.rod.depthLimit;
    const PeakTerms peak = recordPeak(crack, criterion, sheet);
    const StepTitle title{"Final depth", "a_{f}", units::mm, diagramCitation};
    Markup origin = fails ? "first depth with K_{r} ≥ f or L_{r} ≥ L_{r,max}" : "the depth limit";
    recordPoint(crack, criterion, peak,
                sheet.summarise(title, crack.failsAtOnce() ? "a_{i}" : std::move(origin), depth), point,
                sheet);
    sheet.publish("final_depth_mm", depth);
    sheet.publish("fracture_ratio", point.fractureRatio);
    sheet.publish("load_ratio", point.loadRatio);
    if (fails) {
        recordCause(crack, criterion, point, sheet);
    } else {
        sheet.remark(diagramCitation,
                     "The point still lies inside the diagram, so the depth limit ends the life.");
    }
    const double valid = crack.rod.geometry.largestValidRelativeDepth();
    if (crack.failsAtOnce()) {
        sheet.warn("fails_at_first_peak", checkPath,
                   "The initial flaw already lies outside the failure assessment diagram: the rod fails at "
                   "the first peak of this load.");
    } else if (depth > valid * crack.rod.diameter && crack.growth.end == GrowthEnd::FinalDepthReached) {
        const double beyond = cyclesBetween(
            crack.path, crack.rate, std::max(valid * crack.rod.diameter, crack.rod.initialDepth), depth);
        sheet.warn("final_depth_extrapolated", checkPath,
                   "The final depth is {} of the diameter. The geometry factor holds up to {} and is "
                   "extrapolated beyond, for {} of the life. A typed final depth would limit that.",
                   formatNumber(depth / crack.rod.diameter, 3), valid,
                   formatQuantity(beyond / crack.growth.cyclesToFailure(), units::percent, 2));
    }
    sheet.charts.push_back(failureDiagramChart(crack, criterion.diagram, scan));
}

} // namespace staylife
