#include "core/base/markup.h"
#include "core/base/unit_systems.h"
#include "core/fields/pasted_cells.h"
#include "core/project/assessment/shown_assessment.h"
#include "core/project/tree/editing.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <random>

namespace staylife::test {

class UnitSystemsTest : public QObject {
    Q_OBJECT

    static ParsedNumber typed(std::string_view text, const Unit& unit,
                              UnitSystem system = UnitSystem::Metric) {
        return parseQuantity(text, unit, {.units = system});
    }

private slots:
    /// From 1 in = 25.4 mm, 1 lb = 0.45359237 kg and g = 9.80665 m/s², worked out to seven digits.
    void typedUnitsHaveTheirDefinedSizes() {
        for (const auto& [text, unit, expected] : {std::tuple("17.7 ksi", units::MPa, 122.0372),
                                                   {"2 in", units::mm, 50.8},
                                                   {"2\"", units::mm, 50.8},
                                                   {"1,5ft", units::m, 0.4572},
                                                   {"100 KIPS", units::kN, 444.8222},
                                                   {"1 kip-ft", units::kNm, 1.355818},
                                                   {"1 kip*in^2", units::kNm2, 2.869815e-3},
                                                   {"1 lb/ft", units::kgPerM, 1.488164},
                                                   {"1 pcf", units::kgPerM3, 16.01846},
                                                   {"1 lbf s/in", units::kNsPerM, 0.1751268},
                                                   {"1 lb·in²", units::kgM2, 2.926397e-4},
                                                   {"1 kip ft/in", units::kNmPerMm, 0.05337866},
                                                   {"1 ft2/s", units::m2PerS, 0.09290304},
                                                   {"1 in4", units::mm4, 416231.4},
                                                   {"1 mph", units::mPerS, 0.44704},
                                                   {"1 ksi sqrt(in)", units::stressIntensity, 34.74848},
                                                   {"2.1e2 GPa", units::MPa, 210000},
                                                   {"−3 N/mm²", units::MPa, -3},
                                                   {"23 days", units::hours, 552},
                                                   {"1 mrad", units::rad, 0.001},
                                                   {"5 %", units::none, 0.05}}) {
            QVERIFY2(std::abs(typed(text, unit).value.value_or(0) / expected - 1) < 1e-6, text);
        }
    }

    void aUnitThatDoesNotFitIsNamed() {
        VERIFY_HOLDS(typed("2 in", units::MPa).fault, "is a stress, which may be in MPa, GPa")
        VERIFY_HOLDS(typed("2 kg", units::kN).fault, "is a force")
        VERIFY_HOLDS(typed("1,234 ksi", units::MPa).fault, "ambiguous")
        VERIFY_HOLDS(typed("1e308 ksi", units::MPa).fault, "too large")
        QVERIFY(!typed("6 ft 2 in", units::m).value && !typed("ksi", units::MPa).value);
    }

    void whatIsTypedInCustomaryUnitsIsShownAsTyped() {
        std::mt19937 random(9);
        for (const TypedUnit& known : typedUnits()) {
            for (int trial = 0; trial < 20; ++trial) {
                const double value =
                    roundedTo(std::exp(std::uniform_real_distribution(-8.0, 12.0)(random)), 1 + trial % 7);
                const double stored =
                    typed(formatExact(value), known.unit, UnitSystem::UsCustomary).value.value_or(0);
                QCOMPARE(shownValue(stored, known.unit, UnitSystem::UsCustomary), value);
            }
        }
    }

    void aFileTakesNoUnit() {
        VERIFY_HOLDS(
            problemsOf(projectJson(R"("type": "constant", "range_MPa": "17.7 ksi", "frequency_Hz": 1)",
                                   nominal, snCheck(category(50)))),
            "is not a number")
    }

    void aQuantityInASentenceFollowsTheUnitsAndOtherTextDoesNot() {
        const Markup sentence = "from 10 to " + formatQuantity(80e3, units::m, 3) + " of a stay named 5 mm";
        QCOMPARE(plainText(sentence), "from 10 to 80 m of a stay named 5 mm");
        QCOMPARE(withCustomary(sentence), "from 10 to 80 m (262 ft) of a stay named 5 mm");
        QCOMPARE(withCustomary("d = " + formatQuantity(50.8, units::mm), MetricFigures::Replaced),
                 "d = 2 in");
        QCOMPARE(withCustomary(plainMessage(formatQuantity(-2.54e7, units::mm))), "−2.54×10⁷ mm (−1×10⁶ in)");
        QCOMPARE(withCustomary(formatQuantity(2, units::Hz)), "2 Hz");
    }

    void onlyTheDisplayChanges() {
        const Assessment metric = assessedExample("hovenring");
        const Assessment shown = shownIn(metric, UnitSystem::UsCustomary);
        QCOMPARE(resultOf(shown, "Eurocode category", "Single range").life,
                 resultOf(metric, "Eurocode category", "Single range").life);
        QCOMPARE(resultOf(shown, "Eurocode category", "Single range").sheet.charts.front().y.unit.symbol,
                 "ksi");
        const auto& step = std::get<Step>(
            *std::ranges::find_if(shown.sheetOf(shown.project->details[0]).entries, [](const Entry& entry) {
                return std::holds_alternative<Step>(entry) && std::get<Step>(entry).result == 3664;
            }));
        QCOMPARE(step.converted, "5.6792 in²");
    }

    void aProblemSpeaksInTheShownUnit() {
        const std::shared_ptr project = starterProject();
        setFieldText(*project, "loads[0].range_MPa", "2000", {.units = UnitSystem::UsCustomary});
        const Problem problem = shownIn(assess(project), UnitSystem::UsCustomary).problems.at(0);
        QCOMPARE(problem.value, "2000 ksi");
        QCOMPARE(problem.rule, "must be greater than 0 and at most 1450 ksi");
    }

    void pastedCellsAreInTheShownUnitUnlessTheirHeadingDisagrees() {
        const std::vector<TableColumn> columns{{.unit = units::MPa}, {}};
        const PastedCells pasted = readPastedCells("10\t500\n", '.', columns, UnitSystem::UsCustomary);
        VERIFY_CLOSE(pasted.cells.at(0), 68.94757, 1e-7)
        QCOMPARE(pasted.cells.at(1), 500);
        QVERIFY_THROWS_EXCEPTION(ImportFault,
                                 std::ignore = readPastedCells("Range [MPa]\tn\n10\t500\n", '.', columns,
                                                               UnitSystem::UsCustomary));
    }
};

const bool unitSystemsRegistered = registerTest<UnitSystemsTest>();

} // namespace staylife::test

#include "unit_systems_test.moc"
