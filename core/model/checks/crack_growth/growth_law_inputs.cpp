#include "core/model/checks/crack_growth/growth_law_inputs.h"

namespace staylife {
namespace {

constexpr GrowthStage simpleLaw{5.21e-13, 3};
constexpr Citation bs7910{Reference::Bs7910};

} // namespace

GrowthLawInputs::GrowthLawInputs(Item* owner, FractureUnits& units)
    : m_law{owner,
            {.key = "law",
             .label = "Growth law",
             .help = "The listed laws are BS 7910's, with two stages. A rod under steady tension has a "
                     "stress ratio R above 0.5. Upper means the mean plus two standard deviations.",
             .citation = bs7910,
             .isSavedOnlyIfChanged = true},
            {{"paris", "Paris law", {}},
             {"two_stage", "Two stages, typed", {Form::TwoStages}},
             {"air_high_r_upper",
              "Air, R ≥ 0.5, upper",
              {Form::Listed, {2.10e-17, 5.10}, {1.29e-12, 2.88}, 5.86e-13}},
             {"air_high_r_mean",
              "Air, R ≥ 0.5, mean",
              {Form::Listed, {4.80e-18, 5.10}, {5.86e-13, 2.88}, 5.86e-13}},
             {"air_low_r_upper",
              "Air, R < 0.5, upper",
              {Form::Listed, {4.37e-26, 8.16}, {6.77e-13, 2.88}, 3.98e-13, true}},
             {"air_low_r_mean",
              "Air, R < 0.5, mean",
              {Form::Listed, {1.21e-26, 8.16}, {3.98e-13, 2.88}, 3.98e-13, true}},
             {"corrosion_upper",
              "Free corrosion, upper",
              {Form::Listed, {1.72e-13, 3.42}, {7.48e-7, 1.11}, 5.67e-7, false, false}},
             {"corrosion_mean",
              "Free corrosion, mean",
              {Form::Listed, {5.37e-14, 3.42}, {5.67e-7, 1.11}, 5.67e-7, false, false}}}},
      m_calibration{owner,
                    {.key = "calibrate",
                     .label = "Calibrate C",
                     .help = "Finds the growth constant with which a bolt in tension meets its S-N category.",
                     .citation = {Reference::Snijder, "section 2.3"},
                     .shownIf = [this] { return m_law().form == Form::Paris; }},
                    {&Calibration::itemType}},
      m_constant{units,
                 {.key = "paris_C_N_mm",
                  .label = "Growth constant",
                  .symbol = "C",
                  .help = "In da/dN = C·ΔK^{m}; of stage B if there are two. The default is the simple law "
                          "for steel in air.",
                  .citation = bs7910,
                  .shownIf = [this] { return isTyped(); },
                  .overriddenIf = [this] { return isCalibrated(); }},
                 {"paris_C_MPa_m",
                  "paris_C_ksi_in",
                  {.unit = units::parisConstant, .range = {1e-40, 1e-3}, .initial = simpleLaw.constant},
                  &m_exponent}},
      m_exponent{owner,
                 {.key = "paris_m",
                  .label = "Growth exponent",
                  .symbol = "m",
                  .help = "The exponent of the Paris law; of stage B if there are two.",
                  .citation = bs7910,
                  .shownIf = [this] { return isTyped(); }},
                 {.range = {1, 12}, .initial = simpleLaw.exponent}},
      m_stageAConstant{units,
                       {.key = "stage_a_C_N_mm",
                        .label = "Stage A constant",
                        .symbol = "C_{A}",
                        .help = "Of the steeper line, which holds below the ΔK at which the two meet. The "
                                "default is the upper one in air for R ≥ 0.5.",
                        .citation = bs7910,
                        .shownIf = [this] { return m_law().form == Form::TwoStages; }},
                       {"stage_a_C_MPa_m",
                        "stage_a_C_ksi_in",
                        {.unit = units::parisConstant, .range = {1e-40, 1e-3}, .initial = 2.10e-17},
                        &m_stageAExponent}},
      m_stageAExponent{owner,
                       {.key = "stage_a_m",
                        .label = "Stage A exponent",
                        .symbol = "mₐ",
                        .help = "It must exceed that of stage B.",
                        .citation = bs7910,
                        .shownIf = [this] { return m_law().form == Form::TwoStages; }},
                       {.range = {1, 12}, .initial = 5.1}},
      m_threshold{
          units,
          {.key = "threshold_N_mm1_5",
           .label = "Threshold",
           .symbol = "ΔK_{th}",
           .help =
               "Cycles with a smaller ΔK do not grow the crack. The default is 63 N/mm^{1.5}, or 2 MPa√m.",
           .citation = bs7910,
           .shownIf = [this] { return m_law().hasThreshold; }},
          {"threshold_MPa_m0_5",
           "threshold_ksi_in0_5",
           {.unit = units::stressIntensity, .range = {0, 1e4}, .initial = 63}}} {}

void GrowthLawInputs::validate(Problems& problems) const {
    if (m_law().form == Form::TwoStages && m_stageAExponent() < m_exponent() + 0.1) {
        m_stageAExponent.refuse(problems, "must exceed the exponent of stage B, {}, by at least 0.1",
                                m_exponent());
    }
}

ParisLaw GrowthLawInputs::describe(CalcSheet& sheet) const {
    const Law chosen = m_law();
    ParisLaw law{.threshold = chosen.hasThreshold ? m_threshold.describe(sheet).value() : 0};
    if (chosen.form == Form::Listed) {
        const auto listed = [&](Markup description, std::string_view symbol, const Unit& unit, double value) {
            return sheet.given({std::move(description), symbol, unit, bs7910}, value).value();
        };
        law.stageA =
            GrowthStage{listed("Stage A constant", "C_{A}", units::parisConstant, chosen.stageA.constant),
                        listed("Stage A exponent", "mₐ", units::none, chosen.stageA.exponent)};
        law.constant = listed("Stage B constant", "C", units::parisConstant, chosen.stageB.constant);
        law.exponent = listed("Stage B exponent", "m", units::none, chosen.stageB.exponent);
    } else {
        law.exponent = m_exponent();
        law.constant =
            isCalibrated() ? m_calibration->constantFor(law, sheet) : m_constant.describe(sheet).value();
        if (chosen.form == Form::TwoStages) {
            law.stageA = GrowthStage{m_stageAConstant.describe(sheet).value(), m_stageAExponent()};
        }
    }
    if (law.stageA) {
        const Term transition = sheet.compute(
            {"Transition from stage A to B", "ΔK_{t}", units::stressIntensity, asDefined},
            power(
                Term("C", law.constant, inputDigits) / Term("C_{A}", law.stageA->constant, inputDigits),
                1 / (Term("mₐ", law.stageA->exponent, inputDigits) - Term("m", law.exponent, inputDigits))));
        sheet.remark(bs7910,
                     "The crack grows by da/dN = C_{{A}} · ΔK^{{mₐ}} below ΔK_{{t}} and by C · "
                     "ΔK^{{m}} above it{}.",
                     chosen.hasThreshold ? ", where ΔK exceeds ΔK_{th}"
                                         : ". Under free corrosion there is no threshold");
        sheet.publish("transition_N_mm1_5", transition.value());
    } else {
        sheet.remark(
            {Reference::Snijder, "eq. (4)"},
            "The crack grows by da/dN = C · ΔK^{m} where ΔK exceeds ΔK_{th}, and not at all elsewhere.");
    }
    sheet.publish("paris_C_N_mm", law.constant);
    warnAboutUnusualValues(law, sheet);
    return law;
}

void GrowthLawInputs::noteStressRatio(double ratio, CalcSheet& sheet) const {
    if (m_law().isForLowRatios && ratio >= 0.5) {
        sheet.warn("stress_ratio_too_high", m_law.path(),
                   "The growth law holds for R < 0.5, but even the largest range has R = {}. The "
                   "life is overestimated. Choose a law for R ≥ 0.5.",
                   formatNumber(ratio, 3));
    }
}

/// Slips of unit or digit that would lengthen the life. The limits are ours, and wide.
void GrowthLawInputs::warnAboutUnusualValues(const ParisLaw& law, CalcSheet& sheet) const {
    constexpr double middlingIntensity = 500;
    if (m_constant.field().isActive() && m_constant.field().hasInitialValue() &&
        !m_exponent.hasInitialValue()) {
        sheet.warn("growth_constant_for_other_exponent", m_constant.field().path(),
                   "The growth constant is BS 7910's for m = 3. Another exponent needs its own constant.");
    }
    const auto warnIfSlow = [&](const GrowthStage& stage, const std::string& path) {
        if (stage.rate(middlingIntensity) < simpleLaw.rate(middlingIntensity) / 30) {
            sheet.warn("growth_law_too_slow", path,
                       "At ΔK = 500 N/mm^{1.5} this law is over 30 times slower than BS 7910's simple law. "
                       "Check that its constant is in the chosen units, and belongs to this exponent.");
        }
    };
    if (isTyped()) {
        warnIfSlow(law.stageB(), isCalibrated() ? m_calibration.path() : m_constant.field().path());
        warnIfSlow(law.stageA.value_or(simpleLaw), m_stageAConstant.field().path());
    }
    if (law.threshold > 300) {
        sheet.warn("threshold_implausible", m_threshold.field().path(),
                   "The threshold is about five times that of BS 7910, or more. Check its unit.");
    }
}

} // namespace staylife
