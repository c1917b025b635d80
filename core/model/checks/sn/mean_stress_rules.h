#pragma once

#include "core/fields/flag_field.h"
#include "core/fields/item.h"
#include "core/fields/number_field.h"
#include "core/model/interfaces/mean_stress_rule.h"

namespace staylife {

/// What the other inputs of a check tell of its detail.
enum class Welding : std::uint8_t { Unwelded, Welded, Unknown };

/// The inputs and steps that all rules for the mean stress share. It stands in a CurveCheck.
class MeanStress : public Item, public MeanStressRule {
public:
    [[nodiscard]] std::vector<CycleClass> effectiveClasses(const std::vector<Cycle>& cycles) const override;
    void record(const std::vector<Cycle>& cycles, CalcSheet& sheet) const override;
    void recordUnknownMeans(CalcSheet& sheet) const override;

    /// What holds for every load: the basis, and whether the curve suits the rule.
    void describe(CalcSheet& sheet) const;

protected:
    /// The mean holds the static stress.
    [[nodiscard]] virtual double effectiveRange(double range, double mean) const = 0;
    /// The same as a formula. It may add steps on the way.
    [[nodiscard]] virtual Term effectiveFormula(const Term& range, const Term& mean,
                                                CalcSheet& sheet) const = 0;
    /// Whether it leads to a curve for a mean of zero, and not to one of a code.
    [[nodiscard]] virtual bool needsCurveAtZeroMean() const { return true; }
    [[nodiscard]] virtual bool mayLowerRanges() const { return true; }
    /// Throws InputFault if the detail cannot bear this stress even once.
    virtual void requireStrengthFor(double /*peak*/) const {}

    void validateTogether(Problems& problems) const override;
    [[nodiscard]] const NumberField& staticStress() const { return m_staticStress; }

private:
    [[nodiscard]] Welding welding() const;
    void reviewLowering(CalcSheet& sheet) const;

    NumberField m_staticStress{
        this,
        {.key = "static_stress_MPa",
         .label = "Static stress",
         .symbol = "σ_{st}",
         .help =
             "At the checked place while the load is zero: from dead load, prestress and a bolt's preload, "
             "with any stress concentration. Tension is positive. A gauge that was zeroed on the standing "
             "structure does not see it."},
        {.unit = units::MPa, .range = {-1e4, 1e4}, .ifEmpty = "needed"}};
    FlagField m_isFreeOfWeldStress{
        this,
        {.key = "free_of_weld_stress",
         .label = "The detail is unwelded or stress-relieved",
         .help =
             "A weld's residual stress keeps every cycle in tension, so compression gives it no longer life.",
         .citation = {Reference::En1993Fatigue, "7.2.1"},
         .shownIf = [this] { return mayLowerRanges() && welding() != Welding::Unwelded; }},
        false};
};

[[nodiscard]] Catalogue meanStressTypes();

} // namespace staylife
