#include "tests/reference/plain_rainflow.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include "core/fields/path.h"
#include "core/project/files/project_file.h"
#include "core/project/import/importing.h"
#include "core/solvers/signal/linear_prediction.h"

#include <QFile>
#include <QTemporaryDir>
#include <fmt/core.h>

#include <numbers>
#include <random>

namespace staylife::test {

/// Records are made from known modes, and the truth is the sum of their moments in time.
class MotionHistoryTest : public QObject {
    Q_OBJECT

    struct Motion {
        std::size_t mode;
        double amplitude;
        double from = -1e9; ///< It builds up over two seconds from this time.
        double decay = 0;
    };
    struct Recording {
        std::vector<Motion> motions;
        bool isAcceleration = true;
        double rate = 200;
        double duration = 60;
        double sensor = 3000;
        double noise = 0.02;
        const char* ends = R"("ends": "clamped")";
    };

    static constexpr double modulus = 31282;

    static std::string member(const Recording& recording, double tension = 500) {
        return fmt::format(
            R"("member": {{"type": "cable", "length_m": 53, "diameter_mm": 50, "mass_kg_m": 13.8,
                           "tension_kN": {}, "bending_stiffness_kNm2": 30, {}}})",
            tension, recording.ends);
    }

    static std::string json(const Recording& recording, const std::string& more = "") {
        return projectJson(
            fmt::format(
                R"("type": "record", "sensor_distance_m": {}, "data": {{"files": [{{"path": "log.csv"}}]}}{})",
                recording.sensor / 1000, more),
            fmt::format(R"({{"type": "beam", "section_modulus_mm3": {}}})", modulus),
            snCheck(
                category(50),
                R"("gamma_Mf": 1, "below_fatigue_limit": "first_slope", "unlimited_below_fatigue_limit": false)"),
            member(recording));
    }

    static MemberProperties propertiesOf(const Recording& recording) {
        CalcSheet unused;
        return projectFrom(json(recording))->member->properties(unused);
    }

    /// The sum of the modes, each times its weight.
    static std::function<double(double)> sumOf(const Recording& recording,
                                               const std::function<double(const Mode&)>& weightOf) {
        const MemberProperties properties = propertiesOf(recording);
        std::vector<std::pair<double, double>> terms;
        for (const Motion& motion : recording.motions) {
            const Mode& mode = (*properties.modes)[motion.mode - 1];
            terms.emplace_back(motion.amplitude * weightOf(mode), mode.angularFrequency);
        }
        return [terms, motions = recording.motions](double time) {
            double sum = 0;
            for (std::size_t index = 0; index < terms.size(); ++index) {
                const double rise =
                    std::sin(std::numbers::pi / 2 * std::clamp((time - motions[index].from) / 2, 0.0, 1.0));
                sum += terms[index].first * rise * rise * std::exp(-motions[index].decay * time) *
                       std::sin(terms[index].second * time + static_cast<double>(index) + 1);
            }
            return sum;
        };
    }

    static CycleSums truthOf(const Recording& recording, End end = End::First) {
        const auto stress =
            sumOf(recording, [end](const Mode& mode) { return mode.moments.at(indexOf(end)) / modulus; });
        std::vector<double> samples(static_cast<std::size_t>(recording.duration * 2000));
        for (std::size_t index = 0; index < samples.size(); ++index) {
            samples[index] = stress(static_cast<double>(index) / 2000);
        }
        CycleSums sums;
        std::vector<double> closed;
        const std::vector<double> residue = countPlainly(samples, closed);
        for (std::size_t index = 0; index < closed.size(); index += 2) {
            sums.add(std::abs(closed[index] - closed[index + 1]));
        }
        for (std::size_t index = 1; index < residue.size(); ++index) {
            sums.add(std::abs(residue[index] - residue[index - 1]), 0.5);
        }
        return sums;
    }

    [[nodiscard]] std::unique_ptr<Project> projectOf(const Recording& recording,
                                                     const std::string& more = "") const {
        const auto signal = sumOf(recording, [&](const Mode& mode) {
            return mode.shape(recording.sensor).deflection *
                   (recording.isAcceleration ? -std::pow(mode.angularFrequency, 2) / 1000 : 1);
        });
        std::mt19937 random(7);
        std::normal_distribution noise(0.0, recording.noise);
        std::string table = recording.isAcceleration ? "t [s],a [m/s2]\n" : "t [s],y [mm]\n";
        for (int row = 0; row < recording.duration * recording.rate; ++row) {
            const double time = row / recording.rate;
            const double gravityAndDrift = 6.3 + 0.01 * time + 0.8 * std::sin(0.11 * time);
            table += fmt::format("{},{:.6g}\n", time, signal(time) + gravityAndDrift + noise(random));
        }
        writeContent(m_folder.filePath("log.csv"), table);
        writeContent(m_folder.filePath("p.staylife"), json(recording, more));
        std::unique_ptr<Project> project = loadProject(m_folder.filePath("p.staylife")).project;
        if (!project || !refreshImports(*project, false).empty()) {
            throw std::runtime_error("the project was refused");
        }
        return project;
    }

    static double cubesOf(const Result& result) { return result.damage * 2e6 * std::pow(50, 3); }

    QTemporaryDir m_folder;

private slots:
    void aPredictionContinuesTwoSines() {
        const auto signal = [](double step) {
            return 5 + std::sin(0.05 * step) + 0.3 * std::cos(0.7 * step);
        };
        std::vector<double> samples(2000);
        for (std::size_t index = 0; index < samples.size(); ++index) {
            samples[index] = signal(static_cast<double>(index));
        }
        const std::vector<double> predicted = predictedAfter(samples, 200, 300);
        for (std::size_t index = 0; index < predicted.size(); ++index) {
            QVERIFY(std::abs(predicted[index] - signal(static_cast<double>(2000 + index))) < 0.02);
        }
    }

    void theModesStressesAddUpInTime_data() {
        QTest::addColumn<int>("index");
        for (int index = 0;
             const char* name : {"a weak low mode", "displacement", "five modes, coarsely sampled",
                                 "a free decay", "a burst at the end", "long", "short", "beyond a node"}) {
            QTest::newRow(name) << index++;
        }
    }

    void theModesStressesAddUpInTime() {
        const std::vector<Recording> recordings{
            {{{1, 75}, {12, 2.5}}},
            {.motions = {{1, 75}, {12, 2.5}}, .isAcceleration = false},
            {.motions = {{1, 30}, {2, 20}, {5, 8}, {9, 4}, {14, 3}}, .rate = 70},
            {{{1, 90, -1e9, 0.1}, {3, 30, -1e9, 0.2}}},
            {{{2, 10}, {7, 25, 55}}},
            {.motions = {{1, 75}, {12, 2.5}}, .duration = 400},
            {.motions = {{1, 75}, {12, 2.5}}, .duration = 8},
            {.motions = {{1, 40}, {2, 20}, {4, 10}}, .sensor = 20000}};
        QFETCH(const int, index);
        const Recording& recording = recordings.at(static_cast<std::size_t>(index));
        for (const End end : {End::First, End::Far}) {
            std::unique_ptr<Project> project = projectOf(recording);
            fieldAt(*project, "details[0].end").as<ScalarField>().setText(endName(end), {});
            const Assessment assessment = assess(std::move(project));
            const CycleSums truth = truthOf(recording, end);
            VERIFY_CLOSE(resultOf(assessment).largestRange, truth.largestRange, 0.02)
            VERIFY_CLOSE(cubesOf(resultOf(assessment)), truth.cubes, 0.04)
        }
    }

    void eachModesShareIsOfTheStressAndNotOfTheSignal() {
        const Recording recording{{{1, 75}, {12, 2.5}}};
        const MemberProperties properties = propertiesOf(recording);
        const double first = 75 * std::abs((*properties.modes)[0].moments[0]);
        const double twelfth = 2.5 * std::abs((*properties.modes)[11].moments[0]);
        for (const char* more : {"", R"(, "mode": 12)", R"(, "mode": 1)"}) {
            const Assessment assessment = assess(projectOf(recording, more));
            const auto& rows = assessment.sheetOf(assessment.project->loads[0]).rowSets.at(0).rows;
            QCOMPARE(rows.size(), 2U);
            VERIFY_CLOSE(valueOf({.values = rows[0]}, "amplitude_mm"), 75, 0.01)
            QCOMPARE(valueOf({.values = rows[1]}, "mode"), 12.0);
            VERIFY_CLOSE(valueOf({.values = rows[1]}, "stress_share"), twelfth / (first + twelfth), 0.02)
        }
    }

    void whatTheSensorCannotSeeIsNamed() {
        VERIFY_HOLDS(reservationsOf(assess(projectOf({.motions = {{1, 20}, {2, 50}}, .sensor = 26500}))),
                     "near a node of modes 2, 4")
        VERIFY_WARNS(reservationsOf(assess(projectOf({.motions = {{12, 0.05}}, .noise = 0.5}))),
                     "noise_hides_mode")
        VERIFY_WARNS(reservationsOf(assess(projectOf({{{12, 2.5}}}, R"(, "gate": 200)"))),
                     "gate_removes_damage")
        QCOMPARE(reservationsOf(assess(projectOf({{{1, 75}, {12, 2.5}}}))),
                 "the life is extrapolated from 60 s [short_record]\n");
    }

    void whatMayNotBeDriftOrCalmOrThisModeIsNamed() {
        VERIFY_WARNS(
            reservationsOf(assess(projectOf({.motions = {{1, 1}}, .isAcceleration = false, .noise = 0.001}))),
            "slow_motion_removed")
        VERIFY_HOLDS(reservationsOf(assess(projectOf({{{12, 2.5}}}, R"(, "duration_h": 60)"))),
                     "hold all cycles of 60 h")
        std::unique_ptr<Project> slack = projectOf({{{12, 2.5}}});
        fieldAt(*slack, "member.tension_kN").as<ScalarField>().setText("470", {});
        VERIFY_WARNS(reservationsOf(assess(std::move(slack))), "peak_off_mode")
    }

    void aLongRecordIsKeptAndNeedsItsFileOnlyForAnotherMember() {
        const Recording recording{.motions = {{1, 75}, {12, 2.5}}, .duration = 300};
        const std::shared_ptr<const Project> imported = projectOf(recording);
        QVERIFY(!assess(imported, {Effort::Preview}).preview().empty());
        const Assessment full = assess(imported);
        const std::shared_ptr<Project> saved = imported->copy();
        QVERIFY(cacheResults(full, *saved));
        QCOMPARE(inputChecksum(*saved), inputChecksum(*imported));
        const auto withTension = [&](const char* tension) {
            std::unique_ptr<Project> project = projectFrom(projectText(*saved));
            fieldAt(*project, "member.tension_kN").as<ScalarField>().setText(tension, {});
            return assess(std::move(project));
        };
        const Assessment changed = withTension("510");
        QCOMPARE(reservationsOf(changed), "the life is extrapolated from 300 s [short_record]\n");

        QVERIFY(QFile::remove(m_folder.filePath("log.csv")));
        const Assessment mailed = withTension("500");
        QCOMPARE(resultOf(mailed).life, resultOf(full).life);
        QCOMPARE(reservationsOf(mailed), "the life is extrapolated from 300 s [short_record]\n");
        const Assessment estimated = withTension("510");
        VERIFY_WARNS(warningsOf(estimated), "record_file_needed")
        VERIFY_CLOSE(resultOf(estimated).life, resultOf(changed).life, 0.02)

        // As release 0.2.0 stored it: without a kept count.
        const Assessment old = assess(imported);
        VERIFY_WARNS(warningsOf(old), "record_file_needed")
        QVERIFY(resultOf(old).life < resultOf(full).life);
        fieldAt(*saved, "loads[0].data.kept")
            .as<CachedResult>()
            .setText(full.cached.at(0).text.substr(0, 80));
        VERIFY_WARNS(warningsOf(assess(saved)), "cached_result_damaged")
    }

    void oneModeWithoutItsFileNeedsNoWarning() {
        const Recording recording{.motions = {{12, 5}}, .duration = 300};
        const std::shared_ptr<const Project> imported = projectOf(recording);
        QVERIFY(QFile::remove(m_folder.filePath("log.csv")));
        const Assessment old = assess(imported);
        QCOMPARE(reservationsOf(old), "the life is extrapolated from 300 s [short_record]\n");
        VERIFY_CLOSE(resultOf(old).largestRange, truthOf(recording).largestRange, 0.03)
    }
};

const bool motionHistoryRegistered = registerTest<MotionHistoryTest>();

} // namespace staylife::test

#include "motion_history_test.moc"
