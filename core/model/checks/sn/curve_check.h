#pragma once

#include "core/fields/choice_field.h"
#include "core/fields/flag_field.h"
#include "core/model/checks/sn/curves/curve.h"
#include "core/model/checks/sn/mean_stress_rules.h"
#include "core/model/checks/sn/sn_resistance.h"
#include "core/model/interfaces/check.h"

namespace staylife {

/// A check against an S-N curve: the curve, its partial factors and its rule for small ranges.
class CurveCheck : public Check {
public:
    CurveCheck();

    void validateOn(const SectionProperties& section, Problems& problems) const override;
    void validateUnder(const Effect& effect, const SectionProperties& section,
                       Problems& problems) const override;
    [[nodiscard]] bool isAtWeld() const override;
    [[nodiscard]] ShearUse shearUse() const override;
    [[nodiscard]] std::optional<double> strengthFactor() const override;
    [[nodiscard]] const MeanStressRule* meanStressRule() const override;
    [[nodiscard]] Sketch sketch(const SectionProperties& section) const override;
    /// A detail of the list brings its curve, and another curve ends the link.
    std::string followEdit(const Field& edited, const std::string& previousText) override;

    [[nodiscard]] Welding welding() const;
    /// Otherwise it is the user's own, or comes from tests.
    [[nodiscard]] bool hasCurveOfCode() const;

    [[nodiscard]] Slot<Curve>& curveSlot() { return m_curve; }
    void useNotchStressCurve();
    /// With its curve.
    void useListedDetail(std::string_view key);

protected:
    [[nodiscard]] BelowKnee belowKnee() const { return m_belowKnee(); }
    void validateTogether(Problems& problems) const override;
    [[nodiscard]] const Curve& curve() const { return *m_curve; }
    [[nodiscard]] SnResistance designCurves(const SectionProperties& section, CalcSheet& sheet) const;
    /// Where the largest factored range lies outside what the curve rests on.
    void warnBeyondCurve(const SnResistance& curves, const SectionProperties& section, const Demand& demand,
                         CalcSheet& sheet) const;

private:
    [[nodiscard]] bool sectionHasWeld() const;
    [[nodiscard]] bool hasCurveOfListedDetail() const;
    void recordListedDetail(CalcSheet& sheet) const;
    Term recordResistanceFactor(CalcSheet& sheet) const;

    TextField m_listedDetail;
    Slot<Curve> m_curve;
    Choice<std::optional<bool>> m_atWeld;
    Choice<DesignConcept> m_method;
    Choice<Consequence> m_consequence;
    NumberField m_resistanceFactor;
    NumberField m_loadFactor;
    Choice<BelowKnee> m_belowKnee;
    FlagField m_fatigueLimit;
    Slot<MeanStress> m_meanStress;
};

/// With the fatigue limit switched off, if the spectrum asks for that.
[[nodiscard]] SnResistance curvesUnder(const Spectrum& stresses, SnResistance curves);
/// The numbers of a damage sum alone.
[[nodiscard]] Damage plainMinerDamage(const SnResistance& curves, const Spectrum& stresses);

} // namespace staylife
