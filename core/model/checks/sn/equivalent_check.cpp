#include "core/model/checks/check_types.h"
#include "core/model/checks/sn/curve_check.h"
#include "core/model/checks/sn/equivalent_steps.h"
#include "core/model/loads/traffic/traffic.h"
#include "core/solvers/stochastic_vortex/simulated_year.h"

#include <array>

namespace staylife {
namespace {

constexpr std::array<double, 2> listedShearCategories{100, 80};

class EquivalentCheck final : public CurveCheck {
public:
    [[nodiscard]] ShearUse shearUse() const override {
        return m_shearCategory.isActive() && m_shearCategory.typed() ? ShearUse::Combined
                                                                     : CurveCheck::shearUse();
    }
    [[nodiscard]] bool usesLoadModel() const override { return true; }

    void validateOn(const SectionProperties& section, Problems& problems) const override {
        CurveCheck::validateOn(section, problems);
        if (shearUse() == ShearUse::Combined && section.features.find<ShearArea>() == nullptr) {
            m_shearCategory.refuse(problems, "needs a section with a shear area, such as a beam");
        }
    }

    [[nodiscard]] DamageRule resistance(const SectionProperties& section, CalcSheet& sheet) const override {
        EquivalentRules rules{
            .main = {designCurves(section, sheet), m_factor.optional(), curve().isForShear()},
            .prefersCode = m_prefersCode(),
            .path = path()};
        if (shearUse() == ShearUse::Combined) {
            rules.shear = {shearCurves(rules.main.curves, sheet), m_shearFactor.optional(), true};
        }
        sheet.basis.emplace_back(
            "The simplified check multiplies the range of a fatigue load model by λ; a load without such a "
            "model gives its largest range. Its life is the time at which the check is just met.");
        return {[this, section, rules](const Demand& demand, CalcSheet& result) {
                    warnBeyondCurve(rules.main.curves, section, demand, result);
                    if (demand.extras.find<StressProcesses>() != nullptr) {
                        result.warn("mean_year_only", path(),
                                    "The simplified check takes a stochastic load's mean year alone. The S-N "
                                    "check also covers its rare storms.");
                    }
                    return recordEquivalentCheck(rules, demand, result);
                },
                [curves = rules.main.curves](const Spectrum& stresses) {
                    return plainMinerDamage(curves, stresses);
                }};
    }

private:
    SnResistance shearCurves(const SnResistance& direct, CalcSheet& sheet) const {
        const Term category =
            sheet.given({"Shear category, at 2×10^{6} cycles", "Δτ_{C}", units::MPa,
                         m_shearCategory.hasUsualValue() ? m_shearCategory.info().citation : Citation{}},
                        m_shearCategory());
        const Term design = sheet.compute(
            {"Design shear category", "Δτ_{C,d}", units::MPa, {Reference::En1993Fatigue, "clause 8"}},
            category / Term("γ_{Mf}", direct.characteristic.category / direct.design.category));
        const SnCurve treated = shearCurveOf(category.value()).treated(belowKnee());
        sheet.remark(m_shearCategory.info().citation,
                     treated.cutOffCycles ? "Shear has the slope 5 to its cut-off at 10^{8} cycles."
                                          : "Shear has the slope 5 and, as chosen, no cut-off.");
        return {treated, treated.withCategory(design.value()), m_shearCategory.info().citation,
                direct.loadFactor, direct.usesFatigueLimit};
    }

    NumberField m_shearCategory{
        this,
        {.key = "shear_category_MPa",
         .label = "Shear category",
         .symbol = "Δτ_{C}",
         .help = "Adds the shear check and the combined one: 100 for parent metal, 80 for a fillet weld.",
         .citation = {Reference::En1993Fatigue, "Figure 7.2"},
         .shownIf = [this] { return !curve().isForShear(); }},
        {.unit = units::MPa, .range = {1, 2000}, .ifEmpty = "no shear", .usual = listedShearCategories}};
    Choice<bool> m_prefersCode{
        this,
        {.key = "lambda_from",
         .label = "Source of λ",
         .formerLabel = "Check with λ from",
         .help =
             "Both are shown. Without a code's λ the definition is used, which agrees with the damage sum.",
         .citation = {Reference::Eccs, "eq. (1.5)"}},
        {{"code", "The load's code", true}, {"definition", "The definition of λ", false, "Its definition"}}};
    NumberField m_factor{
        this,
        {.key = "lambda",
         .label = "Typed λ",
         .symbol = "λ",
         .help = "For the required life, from a national annex or for a railway. It holds for every load.",
         .isRare = true},
        {.range = Range::positiveUpTo(1000), .ifEmpty = "as chosen above"}};
    NumberField m_shearFactor{this,
                              {.key = "lambda_shear",
                               .label = "Typed λ for shear",
                               .symbol = "λ_{τ}",
                               .help = "For the shear part of the combined check.",
                               .shownIf = [this] { return shearUse() == ShearUse::Combined; },
                               .isRare = true},
                              {.range = Range::positiveUpTo(1000), .ifEmpty = "as chosen above"}};
};

} // namespace

const ItemType equivalentCheckType{
    "equivalent",
    "Simplified check (λ)",
    "The Eurocode's usual form: the equivalent range at two million cycles against the category.",
    &construct<EquivalentCheck>,
    {Reference::En1993Fatigue, "clause 8"}};

} // namespace staylife
