#include "core/fields/path.h"
#include "core/project/tree/editing.h"
#include "tests/reference/beam_mesh.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <fmt/core.h>

namespace staylife::test {

class MembersTest : public QObject {
    Q_OBJECT

    static constexpr const char* mode9 = R"("type": "vibration", "mode": 9, "amplitude_mm": 10)";

    static std::string withMember(const std::string& member, const std::string& load = mode9,
                                  const std::string& section = rodM72) {
        return projectJson(load, section, snCheck(category(50)), member);
    }

    static CalcSheet memberSheet(const std::string& member) {
        const Assessment assessment = assessed(withMember(R"("member": {)" + member + "}"));
        return assessment.sheetOf(*assessment.project->member);
    }

private slots:
    void theAnchorageBecomesTheSegmentsThatTheMeshHas() {
        const BeamMesh::MeshMode meshed = BeamMesh(anchoredStay(), 120).modes(9).back();
        const Assessment one = assessed(withMember(hovenringMember()));
        QCOMPARE(sheetNamed(one, "Cable or bar").lists.at(0).values.size(), 30U);
        VERIFY_CLOSE(sheetNamed(one, "Cable or bar").lists.at(0).values.at(8), meshed.frequency, 1e-5)
        VERIFY_CLOSE(valueOf(sheetNamed(one, "L"), "clamp_moment_kNm"),
                     10 * meshed.firstMomentPerAmplitude / 1e6, 1e-3)
        VERIFY_CLOSE(resultOf(one).largestRange,
                     20 * meshed.firstMomentPerAmplitude * 32 /
                         (std::numbers::pi * std::pow(72 - 0.938194 * 4, 3)),
                     1e-3)
    }

    void theFarEndIsTheMirrorOfTheFirst() {
        const std::string far =
            QString::fromStdString(hovenringMember()).replace("\"anchorage", "\"far_anchorage").toStdString();
        for (const std::string section : {rodM72, R"({"type": "cable"})"}) {
            VERIFY_CLOSE(
                resultOf(assessed(withMember(far, mode9, section + R"(, "end": "far")"))).largestRange,
                resultOf(assessed(withMember(hovenringMember(), mode9, section))).largestRange, 1e-5)
        }
    }

    void aRodBehindAPinnedNutIsBentAtItsSocket() {
        const Assessment one = assessed(
            withMember(QString::fromStdString(hovenringMember()).replace("3000", "0").toStdString()));
        QCOMPARE(valueOf(sheetNamed(one, "L"), "clamp_moment_kNm"), 0.0);
        QVERIFY(resultOf(one).largestRange > 1);
    }

    void pascoKennewickLiesWhereThePapersErrataPutIt() {
        const Assessment example = assessedExample("pasco-kennewick");
        const auto& table = std::get<Table>(sheetNamed(example, "Cable or bar").entries.back());
        QCOMPARE(table.rows.size(), 6U);
        const std::array exact{6.33, 18.99, 44.40, 63.60, 96.03, 191.5};
        for (std::size_t row = 0; row < exact.size(); ++row) {
            const auto cell = [&](std::size_t column) {
                return std::get<double>(table.rows[row].at(column));
            };
            VERIFY_CLOSE(2 * std::numbers::pi * cell(2), exact.at(row), 0.005 / 6.33)
            VERIFY_CLOSE(cell(2), cell(1), 0.04)
            // A long member's mode is y·sin(kx) with a boundary layer exp(−ax), where k²a² = mω²/EI and
            // a² − k² = T/EI. Its curvature at the clamp is y·k·√(k² + a²).
            const double product = 70.35e-6 * exact.at(row) * exact.at(row) / 1710e9;
            const double difference = 6677e3 / 1710e9;
            const double sum = std::sqrt(difference * difference + 4 * product);
            const double closedForm = 200000 * 75 * cell(4) * std::sqrt((sum - difference) / 2 * sum);
            VERIFY_CLOSE(cell(6), closedForm, 0.01)
        }
    }

    void constructionsAndTheHangerGiveTheirSections() {
        const std::string cable =
            R"("type": "cable", "length_m": 50, "tension_kN": 900, "diameter_mm": 150, "construction": )";
        VERIFY_CLOSE(
            valueOf(
                memberSheet(cable + R"({"type": "parallel_wires", "wires": 283, "wire_diameter_mm": 6.35})"),
                "mass_kg_m"),
            70.35, 1e-4)
        const CalcSheet rope = memberSheet(
            cable +
            R"({"type": "locked_coil", "fill_factor": 0.8, "bending_stiffness_share": 0.5, "added_mass_kg_m": 2})");
        VERIFY_CLOSE(valueOf(rope, "mass_kg_m"), 7850 * 0.8 * std::numbers::pi * 0.075 * 0.075 + 2, 1e-12)
        VERIFY_CLOSE(valueOf(rope, "bending_stiffness_kNm2"),
                     0.5 * 0.8 * 160e6 * std::numbers::pi * std::pow(0.075, 4) / 4, 1e-12)
        const CalcSheet hanger =
            memberSheet(R"("type": "hanger", "length_m": 12, "tension_kN": 1883, "diameter_mm": 110)");
        VERIFY_CLOSE(valueOf(hanger, "mass_kg_m"), 74.6, 1e-4)
        VERIFY_CLOSE(valueOf(hanger, "bending_stiffness_kNm2"), 1509, 4e-4)
    }

    void theSagFollowsWeightAndInclination() {
        const CalcSheet stay = memberSheet(
            R"("type": "cable", "length_m": 200, "diameter_mm": 100, "mass_kg_m": 50, "tension_kN": 2000,
            "bending_stiffness_kNm2": 0.001, "ends": "pinned", "axial_stiffness_kN": 1e6, "inclination_deg": 60)");
        const double slope = 50 * 9.80665 * 0.5 * 200 / 2e6;
        const double irvine = slope * slope * 500 / (1 + slope * slope / 8);
        VERIFY_CLOSE(valueOf(stay, "sag_mm"), 2e5 * slope / 8, 1e-12)
        // To first order the first frequency's square rises by 8·λ²/π⁴.
        VERIFY_CLOSE(stay.lists.at(0).values.at(0),
                     0.5 * std::sqrt(1 + 8 * irvine / std::pow(std::numbers::pi, 4)), 1e-5)
        VERIFY_CLOSE(stay.lists.at(0).values.at(1), 1, 1e-8)
    }

    void theSagAddsTheStressOfAVaryingTension() {
        // A shallow pinned cable keeps its sine, so the tension varies by EA/l · q/S · 2l/π per amplitude.
        const std::string member =
            R"("member": {"type": "cable", "length_m": 50, "diameter_mm": 100, "mass_kg_m": 50, "tension_kN": 5000,
            "bending_stiffness_kNm2": 100, "ends": "pinned", "axial_stiffness_kN": 1e6})";
        const double force = 1e9 * (50 * 9.80665 / 1000 / 5e6) * 2 / std::numbers::pi * 100;
        VERIFY_CLOSE(
            resultOf(assessed(withMember(member, R"("type": "vibration", "mode": 1, "amplitude_mm": 100)")))
                .largestRange,
            2 * force / 3658, 1e-3)
    }

    void theTensionCanComeFromAMeasuredFrequency() {
        VERIFY_CLOSE(
            valueOf(
                memberSheet(
                    R"("type": "cable", "length_m": 100, "diameter_mm": 100, "mass_kg_m": 50, "bending_stiffness_kNm2": 0.001,
            "ends": "pinned", "measured_frequency_Hz": 3, "measured_mode": 3)"),
                "tension_kN"),
            2000, 1e-7)
    }

    void anObservedFrequencyPicksTheNearestMode() {
        const std::string load =
            R"("type": "vibration", "frequency_Hz": 15, "amplitude_mm": 10, "time_share": 0.5)";
        const CalcSheet sheet = sheetNamed(assessed(withMember(hovenringMember(), load)), "L");
        QCOMPARE(valueOf(sheet, "mode"), 8.0);
        QCOMPARE(valueOf(sheet, "cycles"), 7.5 * 3600 * 8766);
    }

    void aChimneyHasTheCodesFrequencyAndInertiaMoment() {
        const Assessment one = assessed(withMember(
            R"("member": {"type": "chimney", "height_m": 50, "diameter_mm": 2000, "mass_kg_m": 300, "structural_weight_share": 0.64})",
            R"("type": "vibration", "mode": 1, "amplitude_mm": 100)",
            R"({"type": "beam", "section_modulus_mm3": 3e7})"));
        double moment = 0;
        for (int slice = 0; slice < 1000; ++slice) {
            const double z = (slice + 0.5) / 20;
            moment += 300 * std::pow(2 * std::numbers::pi * 0.64, 2) * std::pow(z / 50, 2) * 0.1 * z / 20;
        }
        VERIFY_CLOSE(resultOf(one).largestRange, 2 * moment * 1e3 / 3e7, 1e-6)
    }

    void oneRodKeepsOneThread() {
        const auto project = projectFrom(withMember(hovenringMember()));
        setFieldText(*project, "details[0].section.thread", "M100x6");
        QCOMPARE(fieldAt(*project, "member.anchorage.rod.thread").as<TextField>()(), "M100x6");
        VERIFY_HOLDS(setFieldText(*project, "member.anchorage.rod.thread", "M90x6").notice, "follows")
        QCOMPARE(project->details[0].section->field("thread")->as<TextField>()(), "M90x6");
        addItem(*project, "member.far_anchorage", "");
        addItem(*project, "details", "");
        QCOMPARE(project->details[1].section->field("thread")->as<TextField>()(), "M90x6");
        setFieldText(*project, "details[1].end", "far");
        QCOMPARE(project->details[1].section->field("thread")->as<TextField>()(), "M36");
        VERIFY_HOLDS(
            problemsOf(withMember(hovenringMember(), mode9, R"({"type": "threaded_rod", "thread": "M64"})")),
            "differs from the M72x4")
    }

    void namesWhatMakesNoSense() {
        const auto changed = [](const char* from, const char* to) {
            return problemsOf(
                withMember(QString::fromStdString(hovenringMember()).replace(from, to).toStdString()));
        };
        VERIFY_WARNS(changed("130", "20"), "socket_too_thin")
        VERIFY_HOLDS(changed("250", "60000"), "error: member.anchorage.rod.free_length_mm = 60000")
        VERIFY_HOLDS(changed("\"tension_kN\": 500", "\"tension_kN\": -500"), "compression")
        VERIFY_HOLDS(changed("\"tension_kN\": 500", "\"measured_frequency_Hz\": 0.01"), "compression")
        VERIFY_HOLDS(changed("\"tension_kN\": 500", "\"tension_kN\": 1, \"axial_stiffness_kN\": 1e5"),
                     "too small to carry")
        VERIFY_WARNS(problemsOf(withMember(hovenringMember(),
                                           R"("type": "vibration", "mode": 9, "amplitude_mm": 70)")),
                     "nut_lifts_off")
        VERIFY_HOLDS(problemsOf(withMember(hovenringMember(),
                                           R"("type": "vibration", "mode": 2.5, "amplitude_mm": 1)")),
                     "whole number")
        VERIFY_HOLDS(problemsOf(withMember(hovenringMember(), R"("type": "vibration", "amplitude_mm": 1)")),
                     "observed frequency")
        VERIFY_WARNS(problemsOf(withMember(memberWithLambda(5, R"("ends": "pinned")"))), "pinned_end")
    }
};

const bool membersRegistered = registerTest<MembersTest>();

} // namespace staylife::test

#include "members_test.moc"
