#include "core/model/checks/sn/curve_check.h"

#include "core/base/text.h"
#include "core/model/checks/sn/catalogue/listed_details.h"
#include "core/model/checks/sn/curves/curve_types.h"
#include "core/model/checks/sn/sn_figures.h"
#include "core/model/loads/traffic/traffic.h"
#include "core/solvers/sn/miner.h"

#include <fmt/core.h>

namespace staylife {
namespace {

Markup shapeInWords(const SnCurve& curve) {
    if (curve.secondSlope == curve.firstSlope && !curve.cutOffCycles && !curve.kneeIsFatigueLimit) {
        return fmt::format(
            "Slope m₁ = m₂ = {} throughout: the knee changes nothing, and there is no cut-off.",
            formatNumber(curve.firstSlope));
    }
    Markup text = fmt::format("Slope m₁ = {} to N_{{D}} = {} cycles", formatNumber(curve.firstSlope),
                              formatNumber(curve.kneeCycles));
    if (curve.cutOffCycles == curve.kneeCycles) {
        return text + ", which is also the cut-off.";
    }
    text += fmt::format(", then m₂ = {}", formatNumber(curve.secondSlope));
    return text + (curve.cutOffCycles ? fmt::format(" to the cut-off at N_{{L}} = {} cycles.",
                                                    formatNumber(*curve.cutOffCycles))
                                      : ", without a cut-off.");
}

void recordCurveLimits(const SnResistance& resistance, const Term& category, CalcSheet& sheet) {
    const SnCurve& curve = resistance.design;
    const Term kneeCycles("N_{D}", curve.kneeCycles);
    const Term knee =
        sheet.compute({curve.kneeIsFatigueLimit ? "Design fatigue limit" : "Design range at the knee",
                       "Δσ_{D,d}", units::MPa, resistance.shape},
                      rangeOnLine<Term>(category, referenceCycles, {"m₁", curve.firstSlope}, kneeCycles));
    sheet.publish("knee_range_MPa", knee.value());
    if (curve.cutOffCycles) {
        sheet.compute(
            {"Design cut-off limit", "Δσ_{L,d}", units::MPa, resistance.shape},
            rangeOnLine<Term>(knee, kneeCycles, {"m₂", curve.secondSlope}, {"N_{L}", *curve.cutOffCycles}));
    }
    sheet.publish("cut_off_range_MPa", curve.cutOffRange());
}

} // namespace

CurveCheck::CurveCheck()
    : m_listedDetail{this,
                     {.key = "detail",
                      .label = "Common detail",
                      .help = "Sets the curve, and names the detail and its conditions in the report. Any "
                              "curve can be chosen below instead.",
                      .citation = {Reference::En1993Fatigue},
                      .picksDetail = true},
                     {.ifEmpty = "not named"}},
      m_curve{this,
              {.key = "curve",
               .label = "S-N curve",
               .help = "The family of fatigue strength curves.",
               .citation = {Reference::Eccs, "section 1.1.3"},
               .presence = Presence::Required},
              curveTypes()},
      m_atWeld{this,
               {.key = "spot",
                .label = "Stress location",
                .formerLabel = "Place",
                .help = "Automatic takes the weld for IIW's notch stress curve, else the edge.",
                .shownIf = [this] { return sectionHasWeld(); },
                .isSavedOnlyIfChanged = true},
               {{"automatic", "Automatic", std::nullopt},
                {"plate_edge", "The plate's edge", false},
                {"weld", "The weld", true}}},
      m_method{this,
               {.key = "method",
                .label = "Assessment method",
                .help = "Damage tolerant needs inspection and repair; safe life needs neither.",
                .citation = {Reference::En1993Fatigue, "Table 3.1"},
                .overriddenIf = [this] { return m_resistanceFactor.typed().has_value(); }},
               {{"safe_life", "Safe life", DesignConcept::SafeLife},
                {"damage_tolerant", "Damage tolerant", DesignConcept::DamageTolerant}}},
      m_consequence{this,
                    {.key = "consequence",
                     .label = "Consequence",
                     .help = "The consequence of failure. Only EN 1993-1-9:2025 has a medium one.",
                     .citation = {Reference::En1993Fatigue, "Table 3.1"},
                     .overriddenIf = [this] { return m_resistanceFactor.typed().has_value(); }},
                    {{"high", "High", Consequence::High},
                     {"medium", "Medium", Consequence::Medium},
                     {"low", "Low", Consequence::Low}}},
      m_resistanceFactor{
          this,
          {.key = "gamma_Mf",
           .label = "Partial factor, strength",
           .formerLabel = "Strength factor",
           .symbol = "γ_{Mf}",
           .help = "The partial factor for fatigue strength. If typed, it overrides the table.",
           .citation = {Reference::En1993Fatigue, "Table 3.1"}},
          {.range = {1, 10}, .ifEmpty = "from the method"}},
      m_loadFactor{this,
                   {.key = "gamma_Ff",
                    .label = "Partial factor, load",
                    .formerLabel = "Load factor",
                    .symbol = "γ_{Ff}",
                    .help = "The partial factor for fatigue loads multiplies every stress range.",
                    .citation = {Reference::En1993Fatigue, "clause 8"},
                    .isRare = true},
                   {.range = {0.1, 10}, .initial = 1}},
      m_belowKnee{
          this,
          {.key = "below_fatigue_limit",
           .label = "Below the knee",
           .help = "How ranges below the knee count. The first slope extended, with the unlimited life "
                   "switched off, is the most conservative.",
           .citation = {Reference::Eccs, "section 1.1.5"},
           .isRare = true},
          {{"second_slope_with_cut_off", "Second slope, any cut-off", BelowKnee::SecondSlopeWithCutOff},
           {"second_slope", "Second slope, no cut-off", BelowKnee::SecondSlope},
           {"first_slope", "First slope extended", BelowKnee::FirstSlope}}},
      m_fatigueLimit{this,
                     {.key = "unlimited_below_fatigue_limit",
                      .label = "Unlimited life below the fatigue limit",
                      .help = "No damage if every range is below the constant amplitude fatigue limit. "
                              "Switch off to count the damage regardless.",
                      .citation = {Reference::Eccs, "section 1.1.5"},
                      .shownIf = [this] { return m_curve->hasFatigueLimit(); },
                      .isRare = true},
                     true},
      m_meanStress{this,
                   {.key = "mean_stress",
                    .label = "Mean stress rule",
                    .help =
                        "For records and constant loads. A code's curve already holds a high tensile mean, "
                        "so most checks need none.",
                    .shownIf = [this] { return !m_curve->isForShear(); },
                    .isRare = true},
                   meanStressTypes()} {}

void CurveCheck::validateOn(const SectionProperties& section, Problems& problems) const {
    m_curve->validateOn(section, problems);
}

void CurveCheck::validateUnder(const Effect& effect, const SectionProperties& section,
                               Problems& problems) const {
    if (!m_curve->isForShear()) {
        return;
    }
    if (effect.hasShear && section.features.find<ShearArea>() == nullptr) {
        problems.push_back(
            m_curve->typeProblem("is a curve for shear stress, so the section needs a shear area"));
    } else if (!effect.hasShear && (effect.kind != Effect::Kind::Stress ||
                                    (section.features.find<WheelPatch>() != nullptr && effect.hasWheels))) {
        problems.push_back(m_curve->typeProblem(
            std::string("is a curve for shear stress, but a load gives ") +
            (effect.kind == Effect::Kind::Force ? "an axial force" : "a bending moment")));
    }
}

ShearUse CurveCheck::shearUse() const {
    return m_curve->isForShear() ? ShearUse::Alone : ShearUse::None;
}

bool CurveCheck::isAtWeld() const {
    return m_atWeld().value_or(&m_curve->type() == &notchStressCurveType);
}

const MeanStressRule* CurveCheck::meanStressRule() const {
    return m_meanStress.isActive() ? m_meanStress.get() : nullptr;
}

Welding CurveCheck::welding() const {
    if (isAtWeld() || &m_curve->type() == &notchStressCurveType) {
        return Welding::Welded;
    }
    if (const ListedDetail* listed = findListedDetail(m_listedDetail())) {
        return listed->isWelded() ? Welding::Welded : Welding::Unwelded;
    }
    const DetailItem* detail = detailOf(*this);
    const bool isThread = detail != nullptr && detail->ownSection().field(FieldRole::Thread) != nullptr;
    return isThread || &m_curve->type() == &tensionComponentCurveType ? Welding::Unwelded : Welding::Unknown;
}

bool CurveCheck::hasCurveOfCode() const {
    const ItemType* family = &m_curve->type();
    return family != &customCurveType && family != &fittedCurveType && family != &singleTestCurveType;
}

Sketch CurveCheck::sketch(const SectionProperties& section) const {
    CalcSheet unused;
    return snSketch(designCurves(section, unused), {.category = "category_MPa",
                                                    .resistanceFactor = m_resistanceFactor.key(),
                                                    .belowKnee = m_belowKnee.key()});
}

bool CurveCheck::sectionHasWeld() const {
    const DetailItem* detail = detailOf(*this);
    return detail != nullptr && detail->ownSection().hasWeld();
}

SnResistance CurveCheck::designCurves(const SectionProperties& section, CalcSheet& sheet) const {
    if (m_atWeld.isShown()) {
        sheet.remark(asDefined, isAtWeld() ? "This check takes the weld's effective notch stress."
                                           : "This check takes the stress at the plate's edge.");
    }
    recordListedDetail(sheet);
    const CharacteristicCurve basic = m_curve->characteristic(section, sheet);
    const Term factor = recordResistanceFactor(sheet);
    const Term category = sheet.compute(
        {"Design fatigue strength", "Δσ_{C,d}", units::MPa, {Reference::En1993Fatigue, "clause 8"}},
        Term(basic.categorySymbol, basic.curve.category) / factor);
    const SnCurve treated = basic.curve.treated(m_belowKnee());
    const SnResistance curves{treated,          treated.withCategory(category.value()),
                              basic.shape,      m_loadFactor(),
                              m_fatigueLimit(), basic.tested};
    sheet.remark(basic.shape, shapeInWords(basic.curve));
    if (m_belowKnee() != BelowKnee::SecondSlopeWithCutOff) {
        sheet.remark(
            m_belowKnee.info().citation,
            m_belowKnee() == BelowKnee::FirstSlope
                ? "As chosen, the first slope is extended below the knee, without a cut-off: m₂ = m₁."
                : "As chosen, the second slope runs on without a cut-off.");
    }
    recordCurveLimits(curves, category, sheet);
    sheet.publish("category_MPa", basic.curve.category);
    sheet.publish("design_category_MPa", category.value());
    sheet.publish("gamma_Mf", factor.value());
    const Markup miner =
        "S-N checks add up damage linearly (Palmgren-Miner), and the life ends at a sum of 1.";
    if (meanStressRule() == nullptr) {
        sheet.basis.push_back(miner + " The mean stress is not taken into account.");
    } else {
        sheet.basis.push_back(miner);
        m_meanStress->describe(sheet);
    }
    warnIfBelowOne(m_loadFactor, sheet);
    return curves;
}

Term CurveCheck::recordResistanceFactor(CalcSheet& sheet) const {
    if (m_resistanceFactor.optional()) {
        return sheet.given({"Partial factor for fatigue strength, as typed", "γ_{Mf}"}, m_resistanceFactor());
    }
    const Edition edition = m_curve->factorEdition();
    if (edition == Edition::Of2025) {
        sheet.basis.emplace_back(
            "The partial factors γ_{Mf} of EN 1993-1-9:2025 are recalled, and confirmed by no public source. "
            "Compare them with the standard and its national annex.");
    } else if (m_consequence() == Consequence::Medium) {
        sheet.warn("no_medium_consequence", m_consequence.path(),
                   "This curve takes the partial factors of EN 1993-1-9:2005, which has no medium "
                   "consequence. The factor for a high consequence is used; type γ_{Mf} to use another.");
    }
    return sheet.given(
        {fmt::format("Partial factor for fatigue strength: {}, {} consequence",
                     asciiLower(m_method.chosenLabel()), asciiLower(m_consequence.chosenLabel())),
         "γ_{Mf}", units::none,
         edition == Edition::Of2025 ? Citation{Reference::En1993Fatigue2025} : m_method.info().citation},
        strengthFactorOf(edition, m_method(), m_consequence()));
}

std::optional<double> CurveCheck::strengthFactor() const {
    return m_resistanceFactor.optional().value_or(
        strengthFactorOf(m_curve->factorEdition(), m_method(), m_consequence()));
}

void CurveCheck::warnBeyondCurve(const SnResistance& curves, const SectionProperties& section,
                                 const Demand& demand, CalcSheet& sheet) const {
    const double largest = curves.loadFactor * demand.stresses.largestRegularRange();
    warnBeyondElasticRange(demand.uncorrectedRange ? curves.loadFactor * *demand.uncorrectedRange : largest,
                           section, m_curve->isForShear(), *this, sheet);
    if (curves.characteristic.endurance(largest) < 1e4) {
        sheet.warn("low_cycle_fatigue", path(),
                   "The largest range has a characteristic endurance under 10^{4} cycles. The curve is "
                   "extrapolated into low-cycle fatigue, which needs its own check.");
    }
    if (curves.tested && largest > 1.2 * curves.tested->most) {
        sheet.warn(
            "range_above_tests", path(),
            "The largest range is well above the {} of the highest test, so the curve is extrapolated.",
            formatQuantity(curves.tested->most, units::MPa));
    } else if (curves.tested && largest < curves.tested->least / 1.2) {
        sheet.warn("range_below_tests", path(),
                   "Every range is well below the {} of the lowest test, so the curve is extrapolated.",
                   formatQuantity(curves.tested->least, units::MPa));
    }
}

bool CurveCheck::hasCurveOfListedDetail() const {
    const ListedDetail* detail = findListedDetail(m_listedDetail());
    return detail != nullptr && m_curve->type().key == detail->curveType() &&
           m_curve->field(detail->curveInput())->as<ScalarField>().text() == detail->curveValue();
}

void CurveCheck::recordListedDetail(CalcSheet& sheet) const {
    if (const ListedDetail* detail = findListedDetail(m_listedDetail());
        detail != nullptr && hasCurveOfListedDetail()) {
        sheet.remark(detail->citation, "{}. {}", detail->title, detail->conditions);
    }
}

void CurveCheck::validateTogether(Problems& problems) const {
    if (m_listedDetail().empty() || hasCurveOfListedDetail()) {
        return;
    }
    if (const ListedDetail* detail = findListedDetail(m_listedDetail())) {
        problems.push_back(m_listedDetail.warning(
            "curve_differs_from_listed_detail",
            fmt::format("has the curve {} with category {}, but the check uses a different curve",
                        detail->curveType(), detail->category)));
        return;
    }
    std::vector<std::string_view> keys;
    std::ranges::transform(listedDetails(), std::back_inserter(keys), &ListedDetail::key);
    m_listedDetail.refuse(problems, "is not a listed detail; the nearest is {}",
                          nearest(m_listedDetail(), keys));
}

std::string CurveCheck::followEdit(const Field& edited, const std::string& /*previousText*/) {
    if (const ListedDetail* detail = findListedDetail(m_listedDetail());
        detail != nullptr && &edited == &m_listedDetail) {
        if (m_curve->type().key != detail->curveType()) {
            m_curve.switchTo(m_curve.findType(detail->curveType()));
        }
        m_curve->field(detail->curveInput())->as<ScalarField>().setText(detail->curveValue(), {});
    } else if ((&edited == &m_curve || &edited.owner() == m_curve.get()) && !hasCurveOfListedDetail()) {
        m_listedDetail.set("");
    }
    return {};
}

void CurveCheck::useNotchStressCurve() {
    m_curve.switchTo(&notchStressCurveType);
}

void CurveCheck::useListedDetail(std::string_view key) {
    m_listedDetail.set(std::string(key));
    followEdit(m_listedDetail, {});
}

SnResistance curvesUnder(const Spectrum& stresses, SnResistance curves) {
    curves.usesFatigueLimit = curves.usesFatigueLimit && stresses.allowsFatigueLimit;
    return curves;
}

Damage plainMinerDamage(const SnResistance& curves, const Spectrum& stresses) {
    const MinerSum sum = minerSum(stresses.scaled(curves.loadFactor), curves.design,
                                  curves.usesFatigueLimit && stresses.allowsFatigueLimit);
    Damage damage{sum.damage};
    for (const ClassDamage& one : sum.classes) {
        damage.shares.push_back(sum.damage > 0 ? one.damage / sum.damage : 0);
    }
    return damage;
}

} // namespace staylife
