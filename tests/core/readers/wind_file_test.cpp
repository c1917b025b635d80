#include "core/base/calendar.h"
#include "core/project/import/importing.h"
#include "core/solvers/wind/replay.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <QTemporaryDir>

#include <fmt/core.h>

#include <numbers>
#include <random>

namespace staylife::test {

class WindFileTest : public QObject {
    Q_OBJECT

    /// date -u -d 2020-01-01 +%s
    static constexpr double newYear = 1577836800;

    static ReadWind windOf(const std::string& text, const WindOptions& options = {}) {
        return readWind(seriesOf({text}), options);
    }

    /// Weibull speeds in whole steps, with calms; west wind is stronger than east wind, and three times as
    /// frequent.
    static std::string roundedClimate(int hours, double step) {
        std::mt19937_64 random(8);
        std::string text = "Time,Speed [m/s],Direction\n";
        for (int hour = 0; hour < hours; ++hour) {
            const bool isWest = random() % 4 != 0;
            const double speed = random() % 10 == 0 ? 0
                                                    : std::weibull_distribution(isWest ? 2.4 : 1.8,
                                                                                isWest ? 7.0 : 4.5)(random);
            text += fmt::format("{},{:.1f},{}\n", formatTimestamp(newYear + 3600.0 * hour),
                                step * std::round(speed / step), isWest ? 270 : 90);
        }
        return text;
    }

    /// The stay under a vortex load, in this wind file.
    [[nodiscard]] Assessment inWind(const std::string& text, const std::string& load) const {
        writeContent(m_folder.filePath("wind.csv"), text);
        std::unique_ptr<Project> project = projectFrom(projectJson(
            R"("type": "vortex", "log_decrement": 0.001)" + load, rodM72, snCheck(category(50)),
            fmt::format(R"({}, "wind": {{"data": {{"sectors": 72, "files": [{{"path": "{}"}}]}}}})",
                        hovenringMember(), m_folder.filePath("wind.csv").toStdString())));
        std::ignore = refreshImports(*project, false);
        return assess(std::move(project));
    }

    QTemporaryDir m_folder;

private slots:
    void everyServiceGivesTheSameThreeHours() {
        const std::string fields = "?9,1,1,80,1e5,0,0,0,0,0,0,0,0,0,0";
        for (const std::string& text : std::vector<std::string>{
                 "SOURCE: KNMI\nFH = Hourly mean wind speed (in 0.1 m/s)\n\n# STN,YYYYMMDD,   HH,   DD,   "
                 "FH,   FF\n\n  370,20200101,    1,  360,   50,   70\n"
                 "  370,20200101,    2,    0,    0,   10\n  370,20200101,    3,  990,   10,   10\n  "
                 "370,20200101,    4,     ,     ,     \n",
                 "STATIONS_ID;MESS_DATUM;QN_3;   F;   D;eor\n  3;2020010100;  5;  5.0; 360;eor\n  "
                 "3;2020010101;  5;  0.0;   0;eor\n"
                 "  3;2020010102;  5;  1.0; 990;eor\n  3;2020010103;  5; -999;-999;eor\n",
                 "2020 01 01 00    11    -5 10200   360    50     0 -9999 -9999\n2020 01 01 01    11    -5 "
                 "10200     0     0     0 -9999 -9999\n"
                 "2020 01 01 02    11    -5 10200 -9999    10     0 -9999 -9999\n2020 01 01 03    11    -5 "
                 "10200 -9999 -9999     0 -9999 -9999\n",
                 fmt::format("LOCATION,Town,,,,1,51,5,1,20\nGROUND TEMPERATURES,3,.5,1,2\nDATA "
                             "PERIODS,1,1,Data,Sunday, 1/ 1,12/31\n"
                             "2020,1,1,1,60,{0},360,5.0,9\n2020,1,1,2,60,{0},0,0,9\n2020,1,1,3,60,{0},999,1."
                             "0,9\n2020,1,1,4,60,{0},999,999,9\n",
                             fields),
                 "Datum;Zeit;Böe [km/h];Windgeschwindigkeit "
                 "[km/h];Richtung\n01.01.2020;03:00;;;\n01.01.2020;02:00;9;3,6;VRB\n"
                 "01.01.2020;01:00;0;0;\n01.01.2020;00:00;30;18;N\n",
                 "#YY  MM DD hh mm WDIR WSPD GST\n#yr  mo dy hr mn degT m/s  m/s\n2020 01 01 00 00 360 5.0 "
                 "9\n2020 01 01 01 00 0 0.0 1\n"
                 "2020 01 01 02 00 999 1.0 2\n2020 01 01 03 00 999 99.0 99.0\n",
                 "Date,Time,Wind Dir (10s deg),10 min mean speed "
                 "(km/h)\n20200101,0000,36,18\n20200101,0100,0,0\n20200101,0200,,3.6\n20200101,0300,,\n",
                 "year,month,day,hour,wspd "
                 "(knots),wdir\n2020,1,1,0,9.71922246,360\n2020,1,1,1,0,0\n2020,1,1,2,1.94384449,NA\n2020,1,"
                 "1,3,NA,NA\n",
                 "valid,speed_mph,drct\n2020-01-01T00:00Z,11.18468146,360\n2020-01-01T01:00Z,0,M\n2020-01-"
                 "01T02:00Z,2.23693629,M\n2020-01-01T03:00Z,M,M\n"}) {
            const ReadWind wind = windOf(text);
            const std::vector<WindSample>& samples = wind.measured.samples;
            QVERIFY2(samples.size() == 3 && wind.gaps == 1, text.c_str());
            QVERIFY2(samples[0].time == newYear && wind.measured.interval == 3600, text.c_str());
            QVERIFY2(std::cos(samples[0].direction) == 1 && std::isnan(samples[2].direction), text.c_str());
            VERIFY_CLOSE(wind.meanSpeed, 2000, 1e-8)
            VERIFY_CLOSE(wind.climate.calmShare, 1.0 / 3, 1e-12)
        }
    }

    void whatIsUnclearIsRefusedOrSaid() {
        VERIFY_HOLDS(faultOf([] { windOf("speed,dir\n1.5,20\n"); }), "names no unit of speed")
        VERIFY_HOLDS(faultOf([] { windOf("a,b\n1.5,20\n"); }), "no column is named as a mean wind speed")
        VERIFY_HOLDS(faultOf([] { windOf("speed [m/s],dir\n1.5,20\n-3,20\n"); }), "line 3, column 1")
        VERIFY_HOLDS(faultOf([] { windOf("speed [m/s],dir\n1.5,400\n"); }), "is not a direction")
        VERIFY_HOLDS(joinedFindings(windOf("Spd1 [m/s],Spd1Max [m/s],Spd2 [m/s]\n1.5,3,2\n").findings),
                     "It could also be 3 \"Spd2 [m/s]\".")
        VERIFY_HOLDS(faultOf([] { windOf("speed [m/s],dir\n1.5,O\n"); }), "east in German and west in French")
        QCOMPARE(std::sin(windOf("speed [m/s],dir\n1.5,O\n2,NE\n").measured.samples[0].direction), -1.0);
        const ReadWind open = windOf("t,speed [m/s]\n01/02/2020 10:00,1\n01/02/2020 11:00,2\n");
        QVERIFY(!open.measured.isDated);
        VERIFY_HOLDS(joinedFindings(open.findings), "day or month first")
    }

    void roundedSpeedsAndCalmsGiveBackTheirLaws() {
        // Whole m/s, and whole knots written in tenths of m/s.
        for (const double step : {1.0, 0.5144}) {
            const ReadWind wind = windOf(roundedClimate(40000, step), {.sectorCount = 4});
            VERIFY_CLOSE(wind.measured.speedStep, 1000 * step, 0.03)
            const WindSector& east = wind.climate.sectors.at(1);
            const WindSector& west = wind.climate.sectors.at(3);
            // Three standard errors of these samples, and for the east wind the speeds that round to a calm.
            VERIFY_CLOSE(west.share, 0.675, 0.012)
            VERIFY_CLOSE(west.scale, 7000, 0.01)
            VERIFY_CLOSE(west.shape, 2.4, 0.02)
            VERIFY_CLOSE(east.scale, 4500, 0.035)
            VERIFY_CLOSE(east.shape, 1.8, 0.07)
            VERIFY_CLOSE(wind.climate.calmShare + east.share + west.share, 1, 1e-6)
        }
    }

    void directionsInTensShareEightSectorsEvenly() {
        std::string text = "speed [m/s],dir\n";
        for (int index = 0; index < 36 * 7; ++index) {
            text += fmt::format("{},{}\n", 1 + index % 7, 10 * (index % 36));
        }
        for (const WindSector& sector : windOf(text, {.sectorCount = 8}).climate.sectors) {
            VERIFY_CLOSE(sector.share, 0.125, 1e-9)
        }
    }

    void aWaspTableGivesBackItsLaws() {
        std::string text = "A site\n 52.0 5.0 10.0\n 4 2.00 10.0\n 10 20 30 40\n";
        for (int row = 1; row <= 20; ++row) {
            text += std::to_string(row);
            for (const WeibullLaw law : {WeibullLaw{5, 1.5}, {6, 2}, {7, 2.5}, {8, 3}}) {
                text +=
                    fmt::format(" {:.8f}", 1000 * (law.exceedance(2 * row - 2) - law.exceedance(2 * row)));
            }
            text += "\n";
        }
        const WindSector third = windOf(text).climate.sectors.at(2);
        VERIFY_CLOSE(units::degrees.fromCore(third.direction), 190, 1e-12)
        VERIFY_CLOSE(third.share, 0.3, 1e-9)
        VERIFY_CLOSE(third.scale, 7000, 1e-6)
        VERIFY_CLOSE(third.shape, 2.5, 1e-6)
    }

    void aBandBetweenTwoRoundedSpeedsIsNotEmpty() {
        const Climate climate{
            .measured = std::make_shared<const MeasuredWind>(
                windOf("t,v [m/s],dir\n2020-01-01 00:00,2,90\n2020-01-01 01:00,3,270\n2020-01-01 02:00,3,30\n"
                       "2020-01-01 09:00,7,90\n")
                    .measured)};
        const Replay replay(climate, 0, newYear, newYear + 36000);
        QCOMPARE(replay.coveredTime(), 4 * 3600.0);
        // 0.3 of each of the first two hours; the third blows at 30° to the member, so at half its speed.
        VERIFY_CLOSE(replay.shareBetween(2200, 2800), 0.6 / 4, 1e-12)
        VERIFY_CLOSE(replay.shareBetween(1250, 1500), 0.5 / 4, 1e-12)
    }

    void aSteadyWindReplaysAsOneVibration() {
        std::string text = "t,v [m/s],dir\n";
        for (int hour = 0; hour < 72; ++hour) {
            text +=
                fmt::format("{},{},90\n", formatTimestamp(newYear + 3600.0 * hour), hour < 36 ? "0" : "4.61");
        }
        const Assessment replayed =
            inWind(text, R"(, "replay": {"from": "2.1.2020", "until": "2020-01-04"})");
        const CalcSheet& sheet = replayed.sheetOf(replayed.project->loads[0]);
        QCOMPARE(valueOf(sheet, "period_h"), 48.0);
        const CalcSheet mode{.values = sheet.rowSets.at(0).rows.at(8)};
        VERIFY_CLOSE(valueOf(sheet, "cycles"), 36 * 3600 * valueOf(mode, "frequency_Hz"), 1e-9)
        const Result steady =
            resultOf(assessed(projectJson(fmt::format(R"("type": "vibration", "mode": 9, "amplitude_mm": {})",
                                                      valueOf(mode, "amplitude_mm")),
                                          rodM72, snCheck(category(50)), hovenringMember())));
        VERIFY_CLOSE(resultOf(replayed).damage, 36 * 3600 / steady.life, 1e-9)
        VERIFY_CLOSE(valueOf(sheet, "life_used_after_h"), 12 + steady.life / 3600, 1e-9)
        VERIFY_CLOSE(sheet.charts.front().series.front().points.back().y, resultOf(replayed).damage, 1e-9)
    }

    void aLongReplayAgreesWithItsFittedClimate() {
        const std::string text = roundedClimate(20000, 1);
        const Assessment replayed = inWind(text, R"(, "replay": {})");
        const Assessment fitted = inWind(text, "");
        // The damage grows with the fourth power of the speed, whose mean is known to about 2 % here.
        VERIFY_CLOSE(resultOf(replayed).life, resultOf(fitted).life, 0.06)
    }

    void aReplayNeedsDatesAndRecords() {
        const auto firstError = [&](const std::string& text, const std::string& period) {
            const Problems problems = inWind(text, R"(, "replay": {)" + period + "}").problems;
            return describe(*std::ranges::min_element(problems, {}, &Problem::severity));
        };
        VERIFY_HOLDS(firstError("v [m/s]\n1\n2\n", ""), "needs a wind file with dates")
        VERIFY_HOLDS(firstError(roundedClimate(48, 1), R"("from": "2021-01-01")"),
                     "runs from 2020-01-01 00:00 to 2020-01-03 00:00")
        VERIFY_HOLDS(firstError(roundedClimate(48, 1), R"("from": "01/02/2020")"), "unambiguous date")
    }
};

const bool windFileRegistered = registerTest<WindFileTest>();

} // namespace staylife::test

#include "wind_file_test.moc"
