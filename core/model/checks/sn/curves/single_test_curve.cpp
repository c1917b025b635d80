#include "core/model/checks/sn/curves/curve.h"
#include "core/model/checks/sn/curves/curve_types.h"

namespace staylife {
namespace {

class SingleTestCurve final : public Curve {
public:
    [[nodiscard]] CharacteristicCurve characteristic(const SectionProperties& /*section*/,
                                                     CalcSheet& sheet) const override {
        const Citation paper{Reference::Snijder, "section 2.2.2"};
        const Term slope = m_slope.term();
        const Term moved = sheet.compute(
            {"Tested range, at 2×10^{6} cycles", "Δσ_{2}", units::MPa, {Reference::Eccs, "eq. (1.2)"}},
            m_range.term() * power(m_cycles.term() / referenceCycles, 1 / slope));
        const Term scatter =
            sheet.compute({"Scatter of the strength", "V_{σ}", units::none, {Reference::Snijder, "eq. (3)"}},
                          m_lifeScatter.term() / slope);
        const Term category = sheet.compute({"Category from one test", "Δσ_{C}", units::MPa, paper},
                                            moved * exponential(-(2.8 * scatter)));
        sheet.remark(paper,
                     "No size effect is applied: the test must have been made on this detail at this size.");
        sheet.basis.emplace_back("A category from a single test is an estimate. Its curve takes the shape of "
                                 "EN 1993-1-9:2005, with m₂ = m₁ + 2.");
        const SnCurve curve{.category = category.value(),
                            .firstSlope = m_slope(),
                            .kneeCycles = 5e6,
                            .secondSlope = m_slope() + 2,
                            .cutOffCycles = 1e8};
        if (m_cycles() > curve.kneeCycles) {
            sheet.warn("test_beyond_knee", m_cycles.path(),
                       "The test lies beyond the knee at 5×10^{6} cycles. The first slope then overestimates "
                       "the category. Enter 5×10^{6} cycles to be safe.");
        }
        if (m_cycles() < 1e4) {
            sheet.warn("low_cycle_test", m_cycles.path(),
                       "A low-cycle test, under 10^{4} cycles, says little about the strength at 2×10^{6}.");
        }
        return {curve, m_slope.hasInitialValue() ? Citation{Reference::Snijder, "eq. (2), (7) to (10)"}
                                                 : Citation{Reference::Eccs, "section 1.1.5"}};
    }

private:
    NumberField m_range{this,
                        {.key = "range_MPa",
                         .label = "Tested range",
                         .symbol = "Δσ_{test}",
                         .help = "The constant stress range of the test.",
                         .presence = Presence::Required},
                        {.unit = units::MPa, .range = {1, 1e4}, .initial = 105}};
    NumberField m_cycles{this,
                         {.key = "cycles",
                          .label = "Cycles reached",
                          .symbol = "N_{test}",
                          .help = "The cycles to failure, or to the end of a test that was stopped.",
                          .presence = Presence::Required},
                         {.range = {1, 1e12}, .initial = referenceCycles}};
    NumberField m_lifeScatter{this,
                              {.key = "life_cov",
                               .label = "Scatter of the life",
                               .symbol = "V_{n}",
                               .help = "The coefficient of variation of the fatigue life.",
                               .citation = {Reference::Snijder, "section 2.2.2"}},
                              {.range = {0, 3}, .initial = 0.6}};
    NumberField m_slope{this,
                        {.key = "slope",
                         .label = "First slope",
                         .symbol = "m₁",
                         .help = "One test cannot give a slope; 3 is that of threaded rods.",
                         .citation = {Reference::Snijder, "eq. (2)"}},
                        {.range = {1, 25}, .initial = 3}};
};

} // namespace

const ItemType singleTestCurveType{"single_test",
                                   "From a single test",
                                   "Estimates the category from one fatigue test of the detail.",
                                   &construct<SingleTestCurve>,
                                   {Reference::Snijder, "section 2.2.2"}};

} // namespace staylife
