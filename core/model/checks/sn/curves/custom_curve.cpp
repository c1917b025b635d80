#include "core/fields/flag_field.h"
#include "core/model/checks/sn/curves/curve_types.h"
#include "core/model/checks/sn/curves/size_effect.h"

namespace staylife {
namespace {

class CustomCurve final : public CurveWithSizeEffect {
public:
    [[nodiscard]] bool hasFatigueLimit() const override { return m_fatigueLimit(); }

    [[nodiscard]] CharacteristicCurve characteristic(const SectionProperties& section,
                                                     CalcSheet& sheet) const override {
        const SnCurve curve{recordCategory(m_category, sheet),
                            m_slope(),
                            m_knee(),
                            secondSlope(sheet),
                            m_cutOff.optional(),
                            m_fatigueLimit()};
        if (curve.kneeCycles < 1e6) {
            sheet.warn(
                "early_knee", m_knee.path(),
                "A knee before 10^{6} cycles puts the knee's range well above the category. Check it.");
        }
        return withSizeEffect({curve}, section, sheet);
    }

private:
    enum class SlopeRule : std::uint8_t { PlusTwo, Haibach, Typed };

    [[nodiscard]] const Choice<SizeBasis>& sizeEffect() const override { return m_sizeEffect; }

    void validateTogether(Problems& problems) const override {
        if (m_cutOff.optional().value_or(m_knee()) < m_knee()) {
            m_cutOff.refuse(problems, "must not lie before the knee, " + plainMessage(m_knee.caption()));
        }
    }

    double secondSlope(CalcSheet& sheet) const {
        if (m_rule() == SlopeRule::Typed) {
            return m_secondSlope();
        }
        const Term formula = m_rule() == SlopeRule::Haibach ? 2 * m_slope.term() - 1 : m_slope.term() + 2;
        return sheet.compute({"Second slope", "m₂", units::none, m_rule.info().citation}, formula).value();
    }

    NumberField m_category =
        categoryField(this, {}, "The characteristic range at two million cycles, on the first slope.", 71);
    NumberField m_slope{this,
                        {.key = "slope",
                         .label = "First slope",
                         .symbol = "m₁",
                         .help = "The exponent of N = C / Δσ^{m} above the knee.",
                         .citation = {Reference::Eccs, "eq. (1.2)"}},
                        {.range = {1, 25}, .initial = 3}};
    NumberField m_knee{this,
                       {.key = "knee_cycles",
                        .label = "Knee",
                        .symbol = "N_{D}",
                        .help = "The endurance at which the second slope begins.",
                        .citation = {Reference::Eccs, "section 1.1.5"}},
                       {.unit = units::cycles, .range = {1e4, 1e12}, .initial = 5e6}};
    Choice<SlopeRule> m_rule{this,
                             {.key = "second_slope_rule",
                              .label = "Second slope",
                              .symbol = "m₂",
                              .help = "Both rules give 5 for m₁ = 3.",
                              .citation = {Reference::Eccs, "section 1.1.5"}},
                             {{"plus_two", "m₁ + 2", SlopeRule::PlusTwo},
                              {"haibach", "Haibach: 2·m₁ − 1", SlopeRule::Haibach},
                              {"typed", "Typed", SlopeRule::Typed}}};
    NumberField m_secondSlope{this,
                              {.key = "second_slope",
                               .label = "Typed slope",
                               .symbol = "m₂",
                               .help = "The exponent below the knee.",
                               .presence = Presence::Required,
                               .shownIf = [this] { return m_rule() == SlopeRule::Typed; }},
                              {.range = {1, 50}, .initial = 5}};
    NumberField m_cutOff{
        this,
        {.key = "cut_off_cycles",
         .label = "Cut-off",
         .symbol = "N_{L}",
         .help = "Ranges whose endurance exceeds this do no damage. The Eurocodes take 10^{8}.",
         .citation = {Reference::Eccs, "section 1.1.5"}},
        {.unit = units::cycles, .range = {1e4, 1e15}, .ifEmpty = "no cut-off"}};
    FlagField m_fatigueLimit{this,
                             {.key = "knee_is_fatigue_limit",
                              .label = "The knee is a fatigue limit",
                              .help = "Whether the knee is a constant amplitude fatigue limit.",
                              .citation = {Reference::Eccs, "section 1.1.3"}},
                             true};
    Choice<SizeBasis> m_sizeEffect = sizeEffectField();
};

} // namespace

const ItemType customCurveType{"custom", "Custom curve", "Your own category, slopes, knee and cut-off.",
                               &construct<CustomCurve>};

} // namespace staylife
