#include "core/fields/pasted_cells.h"
#include "core/model/checks/sn/curves/curve.h"
#include "core/model/checks/sn/curves/curve_types.h"
#include "core/model/checks/sn/curves/test_evaluation.h"
#include "core/model/data_sources/test_source.h"

#include <algorithm>

namespace staylife {
namespace {

std::optional<double> runOutCell(std::string_view word) {
    const std::optional<bool> isRunOut = runOutWord(word);
    return isRunOut ? std::optional(*isRunOut ? 1.0 : 0.0) : std::nullopt;
}

PastedCells pastedTests(std::string_view text, char localeDecimalMark) {
    const ReadTests read =
        readTests({{""}, [&](std::size_t) { return pastedTable(text, localeDecimalMark); }}, {});
    return {3, testCells(read.tests), read.findings};
}

class FittedCurve final : public Curve, public DataOwner {
public:
    FittedCurve() { m_tests.readWhole = &pastedTests; }

    [[nodiscard]] ItemContainer& dataSlot() override { return m_data; }
    [[nodiscard]] TableField* filledTable() override { return &m_tests; }

    [[nodiscard]] bool hasFatigueLimit() const override { return m_hasKnee(); }

    [[nodiscard]] CharacteristicCurve characteristic(const SectionProperties& /*section*/,
                                                     CalcSheet& sheet) const override {
        const std::vector<FatigueTest> all = tests();
        const SnFitOutcome outcome = fitSnLine(all, m_slope.optional());
        if (!outcome.fit) {
            throw std::logic_error(outcome.fault);
        }
        const SnFit& fit = *outcome.fit;
        const TestCategories categories = recordTestEvaluation(all, fit, m_tests.path(), sheet);
        const double deviations = m_isTwoDeviations() ? 2 : ToleranceFactor(fit.failures).value;
        sheet.summarise({"Category from the tests", "Δσ_{C}", units::MPa, {Reference::Eccs, "section 1.1.3"}},
                        (m_isTwoDeviations() ? categories.twoDeviations : categories.tolerance).formula(),
                        fit.rangeAt(referenceCycles, deviations));
        sheet.remark(asDefined,
                     "No size effect is applied: the tests must have been made on this detail at this size.");
        if (m_isTwoDeviations() && fit.failures < 60) {
            sheet.warn("few_tests_for_two_deviations", m_isTwoDeviations.path(),
                       "Two standard deviations give 95 % survival only from about 60 tests.");
        }
        SnCurve curve{
            fit.rangeAt(referenceCycles, deviations), fit.slope, 5e6, fit.slope, std::nullopt, false};
        if (m_hasKnee()) {
            curve = {curve.category, fit.slope, curve.kneeCycles, fit.slope + 2, 1e8};
            if (std::ranges::any_of(all, [&](const FatigueTest& one) {
                    return !one.isRunOut && one.range < curve.kneeRange();
                })) {
                sheet.warn("test_below_fatigue_limit", m_hasKnee.path(),
                           "A test failed below this fatigue limit.");
            }
        }
        const auto [lowest, highest] = std::ranges::minmax(all, {}, &FatigueTest::range);
        return {.curve = curve,
                .shape = {Reference::Assumption, m_hasKnee() ? "as EN 1993-1-9" : "the fitted line"},
                .tested = Range{lowest.range, highest.range}};
    }

private:
    void validateTogether(Problems& problems) const override {
        if (m_tests.rowCount() > mostTests) {
            m_tests.refuse(problems, "has more than the limit of {} tests", mostTests);
        } else if (m_tests.rowCount() == 0) {
            m_tests.refuse(problems, "is empty; import a file of tests, paste them, or type them");
        } else if (const SnFitOutcome outcome = fitSnLine(tests(), m_slope.optional()); !outcome.fit) {
            problems.push_back(outcome.needsSlope ? m_slope.problem(outcome.fault + "; give the slope")
                                                  : m_tests.problem(outcome.fault));
        } else if (outcome.fit->rangeAt(referenceCycles,
                                        std::max(2.0, ToleranceFactor(outcome.fit->failures).value)) < 0.01) {
            m_tests.refuse(problems,
                           "gives a category under 0.01 MPa: the tests are too few for their scatter");
        }
    }

    [[nodiscard]] std::vector<FatigueTest> tests() const {
        std::vector<FatigueTest> all;
        all.reserve(m_tests.rowCount());
        for (std::size_t row = 0; row < m_tests.rowCount(); ++row) {
            all.push_back({m_tests.value(row, 0), m_tests.value(row, 1), m_tests.value(row, 2) == 1});
        }
        return all;
    }

    NumberField m_slope{this,
                        {.key = "slope",
                         .label = "Slope",
                         .symbol = "m",
                         .help = "Leave it empty to fit it. Few tests, or tests at close stress levels, need "
                                 "a fixed slope: 3 for welds and threads.",
                         .citation = {Reference::Eccs, "eq. (1.2)"}},
                        {.range = {1, 100}, .ifEmpty = "fitted"}};
    Choice<bool> m_isTwoDeviations{
        this,
        {.key = "bound",
         .label = "Characteristic line",
         .help = "The fewer the tests, the further the tolerance bound lies from the mean.",
         .citation = {Reference::Eccs, "section 1.1.3"}},
        {{"tolerance", "95 % survival, 75 % confidence", false},
         {"mean_minus_2s", "Mean − 2 standard deviations", true, "Mean less two deviations"}}};
    Choice<bool> m_hasKnee{
        this,
        {.key = "shape",
         .label = "Curve at long lives",
         .formerLabel = "Long lives",
         .help = "The straight line is conservative, as tests seldom prove a fatigue limit. EN 1993 has one "
                 "at 5×10^{6} cycles, then m + 2 to a cut-off at 10^{8}.",
         .citation = asAssumed},
        {{"straight", "Straight line", false, "The line runs on"},
         {"eurocode", "Knee and cut-off as EN 1993", true}}};
    Slot<TestSource> m_data{
        this,
        {.key = "data",
         .label = "Test file",
         .help = "Fills the table of tests from a file, which can also be dropped on the window.",
         .imports = DataKind::Tests},
        {&TestSource::itemType}};
    TableField m_tests{
        this,
        {.key = "tests",
         .label = "Tests",
         .help = "Stress ranges, not amplitudes. A run-out is 1 or a word such as run-out; a failure is 0 or "
                 "empty. A whole table can be pasted with its headings, in any order of columns."},
        {{.key = "range_MPa",
          .label = "Range",
          .symbol = "Δσ",
          .unit = units::MPa,
          .range = Range::positiveUpTo(largestTestedRange)},
         {.key = "cycles", .label = "Cycles", .symbol = "N", .range = {1, mostTestedCycles}},
         {.key = "runout",
          .label = "Run-out",
          .range = {0, 1},
          .whole = true,
          .mayBeEmpty = true,
          .readWord = &runOutCell}}};
};

} // namespace

const ItemType fittedCurveType{"fitted",
                               "Fitted to tests",
                               "The characteristic curve of a series of fatigue tests, with any run-outs.",
                               &construct<FittedCurve>,
                               {Reference::Eccs, "section 1.1.3"}};

} // namespace staylife
