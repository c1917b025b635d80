#include "core/model/checks/sn/mean_stress_rules.h"

#include "core/model/checks/sn/curve_check.h"
#include "core/solvers/rainflow/cycle.h"
#include "core/solvers/sn/mean_stress.h"

namespace staylife {
namespace {

class UnweldedRule final : public MeanStress {
    [[nodiscard]] double effectiveRange(double range, double mean) const override {
        return unweldedRange(range, compressivePart(range, mean));
    }
    [[nodiscard]] Term effectiveFormula(const Term& range, const Term& mean,
                                        CalcSheet& sheet) const override {
        return unweldedRange(range,
                             sheet.compute({"Its part in compression", "Δσ_{c}", units::MPa, asDefined},
                                           compressivePart(range, mean)));
    }
    [[nodiscard]] bool needsCurveAtZeroMean() const override { return false; }
};

class GoodmanRule final : public MeanStress {
    [[nodiscard]] double effectiveRange(double range, double mean) const override {
        // Only a search goes so far: the assessment itself is refused.
        return mean < m_strength() ? goodmanRange(range, mean, m_strength()) : infinity;
    }
    [[nodiscard]] Term effectiveFormula(const Term& range, const Term& mean,
                                        CalcSheet& sheet) const override {
        if (mean.value() < 0) {
            sheet.remark(asAssumed,
                         "Goodman's line is unsafe in compression, so such a mean counts as zero.");
        }
        return goodmanRange(range, mean, m_strength.term());
    }
    [[nodiscard]] bool mayLowerRanges() const override { return false; }

    void requireStrengthFor(double peak) const override {
        if (peak >= m_strength()) {
            throw InputFault(
                m_strength.problem("must exceed the highest stress of the load with the static stress, " +
                                   plainQuantity(peak, units::MPa)));
        }
    }

    void validateTogether(Problems& problems) const override {
        MeanStress::validateTogether(problems);
        if (!m_strength.typed()) {
            m_strength.refuse(problems, "is needed for Goodman's line");
        } else if (staticStress().optional() >= m_strength()) {
            staticStress().refuse(problems, "must be less than the tensile strength");
        }
    }

    NumberField m_strength{this,
                           {.key = "tensile_strength_MPa",
                            .label = "Tensile strength",
                            .symbol = "R_{m}",
                            .help = "The mean stress at which Goodman's line leaves no range.",
                            .citation = {Reference::Goodman}},
                           {.unit = units::MPa, .range = {1, 1e4}, .ifEmpty = "needed"}};
};

class SmithWatsonTopperRule final : public MeanStress {
    [[nodiscard]] double effectiveRange(double range, double mean) const override {
        return smithWatsonTopperRange(range, mean);
    }
    [[nodiscard]] Term effectiveFormula(const Term& range, const Term& mean,
                                        CalcSheet& /*sheet*/) const override {
        return smithWatsonTopperRange(range, mean);
    }
};

const ItemType unweldedRuleType{"unwelded",
                                "Eurocode, unwelded detail",
                                "Only 60 % of the part of a range that lies in compression counts.",
                                &construct<UnweldedRule>,
                                {Reference::En1993Fatigue, "7.2.1"}};
const ItemType goodmanRuleType{
    "goodman",
    "Goodman",
    "A tensile mean raises the range, for a curve from tests about a mean of zero.",
    &construct<GoodmanRule>,
    {Reference::Goodman}};
const ItemType smithWatsonTopperRuleType{
    "smith_watson_topper",
    "Smith, Watson and Topper",
    "The peak stress counts beside the range, for a curve from tests about a mean of zero.",
    &construct<SmithWatsonTopperRule>,
    {Reference::SmithWatsonTopper}};

} // namespace

Catalogue meanStressTypes() {
    return {&unweldedRuleType, &goodmanRuleType, &smithWatsonTopperRuleType};
}

std::vector<CycleClass> MeanStress::effectiveClasses(const std::vector<Cycle>& cycles) const {
    constexpr std::size_t mostUngrouped = 100;
    std::vector<CycleClass> classes;
    classes.reserve(cycles.size());
    for (const Cycle& one : cycles) {
        classes.push_back({effectiveRange(one.range, m_staticStress() + one.mean), one.count});
    }
    return classes.size() > mostUngrouped ? inFineClasses(std::move(classes)) : classes;
}

void MeanStress::record(const std::vector<Cycle>& cycles, CalcSheet& sheet) const {
    CycleSums real;
    CycleSums effective;
    Cycle worst;
    bool isLowered = false;
    for (const Cycle& one : cycles) {
        requireStrengthFor(m_staticStress() + one.mean + one.range / 2);
        const double range = effectiveRange(one.range, m_staticStress() + one.mean);
        worst = range > effective.largestRange || real.cycles == 0 ? one : worst;
        isLowered = isLowered || range < one.range * (1 - 1e-9);
        real.add(one.range, one.count);
        effective.add(range, one.count);
    }
    if (real.cubes == 0) {
        return;
    }
    const Term range = sheet.summarise(
        {"Range of the cycle with the largest effective range", "Δσ", units::MPa, asDefined}, worst.range);
    const Term own =
        sheet.summarise({"Its mean from the load alone", "σ_{m,L}", units::MPa, asDefined}, worst.mean);
    const Term mean =
        sheet.compute({"Its mean stress", "σ_{m}", units::MPa, asDefined}, m_staticStress.term() + own);
    sheet.compute({"Largest effective range", "Δσ_{eff}", units::MPa, type().citation},
                  effectiveFormula(range, mean, sheet));
    if (cycles.size() > 1) {
        sheet.remark(type().citation, "Every other cycle is treated alike, with its own mean.");
    }
    sheet.findings.push_back(
        fmt::format("The ranges allow for the mean stress ({}): the largest counts as {} instead of {}.",
                    type().label, formatQuantity(effective.largestRange, units::MPa, 3),
                    formatQuantity(real.largestRange, units::MPa, 3)));
    if (isLowered) {
        reviewLowering(sheet);
    }
}

void MeanStress::reviewLowering(CalcSheet& sheet) const {
    if (welding() == Welding::Unwelded) {
        return;
    }
    if (!m_isFreeOfWeldStress()) {
        sheet.warnOnVerdict(
            "mean_stress_on_weld", m_isFreeOfWeldStress.path(),
            "compression is credited, which a weld does not allow",
            "The rule lowers ranges that lie in compression, which is unsafe at a weld. Confirm "
            "that the detail is unwelded or stress-relieved, or remove the rule.");
    } else if (welding() == Welding::Welded) {
        sheet.warn(
            "weld_taken_as_stress_relieved", m_isFreeOfWeldStress.path(),
            "This detail is welded. Its ranges are lowered only because it is declared stress-relieved; "
            "make sure that erection and restraint add no tension.");
    }
}

void MeanStress::recordUnknownMeans(CalcSheet& sheet) const {
    if (!needsCurveAtZeroMean()) {
        sheet.remark(type().citation,
                     "The means of these cycles are not known, so their ranges count in full.");
        return;
    }
    sheet.warnOnVerdict("mean_stress_not_applied", path(), "the mean stress is left out under some loads",
                        "Only records and constant loads give the means of their cycles, and only where the "
                        "stress follows the load in proportion. These ranges enter the curve uncorrected, "
                        "which is unsafe under a tensile mean if the curve is for a mean of zero.");
}

void MeanStress::describe(CalcSheet& sheet) const {
    sheet.basis.push_back(
        fmt::format("Mean stress ({}): each cycle of a record or a constant load is replaced by an effective "
                    "range, before the partial factors. {}",
                    type().label,
                    needsCurveAtZeroMean()
                        ? "The curve must be that of tests about a mean of zero (R = −1)."
                        : "A code's curve already holds a high tensile mean, so tension changes nothing."));
    if (needsCurveAtZeroMean() && dynamic_cast<const CurveCheck&>(*parent()).hasCurveOfCode()) {
        sheet.warn(
            "curve_holds_mean_stress", path(),
            "A code's curve already holds a high tensile mean, so this rule counts it twice. It is meant "
            "for a curve from tests about a mean of zero.");
    }
}

void MeanStress::validateTogether(Problems& problems) const {
    if (!m_staticStress.typed()) {
        m_staticStress.refuse(problems, "is needed; enter 0 if the load holds the whole stress");
    }
    if (!needsCurveAtZeroMean() && welding() == Welding::Welded && !m_isFreeOfWeldStress()) {
        problems.push_back(
            typeProblem("holds only for an unwelded or stress-relieved detail, but this one is "
                        "welded; remove the rule, or confirm that the weld is stress-relieved"));
    }
}

Welding MeanStress::welding() const {
    const auto* check = dynamic_cast<const CurveCheck*>(parent());
    return check != nullptr ? check->welding() : Welding::Unknown;
}

} // namespace staylife
