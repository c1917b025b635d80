#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <numbers>

namespace staylife::test {

/// Each stand-in is held against the same project with a real detail at its place.
class UncheckedPlacesTest : public QObject {
    Q_OBJECT

    static std::string anchorage(const char* key, const char* thread) {
        return fmt::format(R"(, "{}": {{"rod": {{"thread": "{}", "free_length_mm": 100}},
                           "socket": {{"length_mm": 300, "diameter_mm": 140}}}})",
                           key, thread);
    }

    static std::string rod(const char* end, const char* thread = "M72x4") {
        return fmt::format(
            R"({{"name": "Rod, {0} end", "end": "{0}", "section": {{"type": "threaded_rod", "thread": "{1}"}},
                           "checks": [{{"name": "C", {2}}}]}})",
            end, thread, snCheck(category(50), R"("gamma_Mf": 1.35)"));
    }

    static std::string cable(const char* end) {
        return fmt::format(
            R"({{"name": "Cable", "end": "{}", "section": {{"type": "cable"}}, "checks": [{{"name": "C", {}}}]}})",
            end, snCheck(R"("type": "en1993_1_11", "component": "rope")", R"("gamma_Mf": 1.35)"));
    }

    static Assessment stayWith(const std::vector<std::string>& details, double damper = 80,
                               const char* farThread = "M72x4") {
        return assessed(fmt::format(
            R"({{"format": "staylife", "version": 1, "wind": {{"mean_speed_m_s": 26}},
                "member": {{"type": "cable", "length_m": 60, "diameter_mm": 60, "tension_kN": 900, "inclination_deg": 35,
                            "construction": {{"type": "locked_coil"}} {} {}}},
                "loads": [{{"name": "L", "type": "vortex", "log_decrement": 0.003,
                            "damper": {{"type": "viscous", "position_m": 2, "coefficient_kNs_m": {}}}}}],
                "details": [{}]}})",
            anchorage("anchorage", "M72x4"), anchorage("far_anchorage", farThread), damper,
            joined(std::vector<std::string_view>(details.begin(), details.end()), ",")));
    }

    static double ofLoad(const Assessment& assessment, std::string_view key) {
        return valueOf(assessment.sheetOf(assessment.project->loads[0]), key);
    }

private slots:
    void aDamperThatShieldsOneEndDoesNotHideTheOther() {
        const Assessment shielded = stayWith({rod("first"), cable("first"), cable("far")});
        const Assessment whole = stayWith({rod("far"), rod("first"), cable("first"), cable("far")});
        QVERIFY(resultOf(shielded, "Rod, first end").passes && !resultOf(whole, "Rod, far end").passes);
        VERIFY_CLOSE(ofLoad(shielded, "life_without_detail_h"),
                     units::hours.fromCore(resultOf(whole, "Rod, far end").life), 1e-9)
        const Assessment alone = stayWith({rod("first")});
        QCOMPARE(alone.verdict(), Verdict::Passes);
        VERIFY_HOLDS(reservationsOf(alone),
                     "the far end (" +
                         QString::fromStdString(plainText(formatLife(resultOf(whole, "Rod, far end").life))))
        QVERIFY(!reservationsOf(whole).contains("[place_without_detail_fails]"));
        VERIFY_HOLDS(alone.findings().at(0).text, "The entered damper is oversized")
    }

    void aRodOrACableWithoutAnyDetailTakesTheCodesCurve() {
        const Assessment whole = stayWith({rod("first"), rod("far"), cable("first"), cable("far")});
        const auto shorterOf = [&](std::size_t first) {
            return units::hours.fromCore(
                std::min(whole.results.at(first).life, whole.results.at(first + 1).life));
        };
        VERIFY_CLOSE(ofLoad(stayWith({cable("first"), cable("far")}), "life_without_detail_h"), shorterOf(0),
                     1e-6)
        VERIFY_CLOSE(ofLoad(stayWith({rod("first"), rod("far")}), "life_without_detail_h"), shorterOf(2),
                     1e-6)
    }

    void aThinnerRodAtTheFarEndIsAssessedWithItsOwnSection() {
        const double standIn = ofLoad(stayWith({rod("first"), cable("first"), cable("far")}, 80, "M56x4"),
                                      "life_without_detail_h");
        const double real =
            units::hours.fromCore(resultOf(stayWith({rod("far", "M56x4")}, 80, "M56x4")).life);
        // The twin keeps the size effect of the thicker rod, which is on the safe side.
        QVERIFY(standIn < real && standIn > real * std::pow(56.0 / 72, 5 * 0.25) / 2);
    }

    void aChimneysBaseAndStepsAreHeldAgainstItsDetail() {
        const auto atHeight = [](double height, const char* shell) {
            return assessed(projectJson(
                R"("type": "vibration", "mode": 1, "amplitude_mm": 150, "time_share": 0.001)",
                fmt::format(R"({{"type": "chimney_shell", "height_m": {}{}}})", height,
                            *shell == 0 ? R"(, "thickness_mm": 8)" : ""),
                snCheck(category(50)),
                fmt::format(
                    R"("member": {{"type": "chimney", "height_m": 50, "diameter_mm": 2000, "mass_kg_m": 400{}}})",
                    shell)));
        };
        const char* stepped =
            R"(, "shell": [{"from_m": 0, "thickness_mm": 14}, {"from_m": 8, "thickness_mm": 6}])";
        for (const auto& [shell, worst] : {std::pair("", 0.0), {stepped, 8.0}}) {
            const Assessment high = atHeight(40, shell);
            QCOMPARE(high.verdict(), Verdict::Passes);
            VERIFY_HOLDS(reservationsOf(high),
                         worst == 0 ? "the shell at the base" : "the step of the shell at 8 m")
            VERIFY_CLOSE(ofLoad(high, "life_without_detail_h"),
                         units::hours.fromCore(resultOf(atHeight(worst, shell)).life), 1e-9)
        }
    }

    void neitherSoftEndsNorAThickDetailHideTheBarItself() {
        const auto hanger = [](const std::string& ends, int diameter) {
            return assessed(projectJson(
                R"("type": "vibration", "mode": 3, "amplitude_mm": 11)",
                fmt::format(R"({{"type": "round_bar", "diameter_mm": {}}})", diameter),
                snCheck(category(160)),
                R"("member": {"type": "hanger", "length_m": 8, "diameter_mm": 60, "tension_kN": 100)" + ends +
                    "}"));
        };
        const Assessment soft = hanger(R"(, "anchorage": {"rotational_stiffness_kNm_rad": 1},
                                           "far_anchorage": {"rotational_stiffness_kNm_rad": 1})",
                                       60);
        QCOMPARE(soft.verdict(), Verdict::Passes);
        VERIFY_HOLDS(reservationsOf(soft), "the free span")
        const double range = 2 * 11 * std::pow(3 * std::numbers::pi / 8000, 2) * 210000 * 30;
        const double frequency = valueOf(soft.sheetOf(soft.project->loads[0]), "frequency_Hz");
        VERIFY_CLOSE(ofLoad(soft, "life_without_detail_h"), 2e6 * std::pow(160 / range, 3) / frequency / 3600,
                     0.01)

        const Assessment thick = hanger("", 120);
        VERIFY_HOLDS(reservationsOf(thick), "thicker than the hanger")
        VERIFY_CLOSE(ofLoad(thick, "life_without_detail_h"),
                     units::hours.fromCore(resultOf(hanger("", 60)).life), 1e-6)
        VERIFY_HOLDS(
            reservationsOf(assessed(projectJson(R"("type": "vibration", "mode": 1, "amplitude_mm": 1)",
                                                R"({"type": "threaded_rod", "thread": "M120x6"})",
                                                snCheck(category(50)), memberWithLambda(10)))),
            "the rod is not modelled")
    }

    void theDamperIsSizedForEveryPlace() {
        const std::vector<std::string> all{rod("first"), rod("far"), cable("first"), cable("far")};
        const double least = ofLoad(stayWith({rod("first")}), "least_damper_size");
        QCOMPARE(least, ofLoad(stayWith(all), "least_damper_size"));
        QCOMPARE(stayWith(all, least).verdict(), Verdict::Passes);
        QCOMPARE(stayWith(all, 0.98 * least).verdict(), Verdict::Fails);
    }
};

const bool uncheckedPlacesRegistered = registerTest<UncheckedPlacesTest>();

} // namespace staylife::test

#include "unchecked_places_test.moc"
