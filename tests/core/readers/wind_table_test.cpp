#include "core/project/import/importing.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <QTemporaryDir>

#include <fmt/core.h>

#include <random>

namespace staylife::test {

class WindTableTest : public QObject {
    Q_OBJECT

    static ReadWind climateIn(const std::string& text, const WindOptions& options = {}) {
        return readWind(seriesOf({text}), options);
    }

    static std::string refusalOf(const std::string& text, const WindOptions& options = {}) {
        return faultOf([&] { climateIn(text, options); });
    }

    /// The share of the time in classes of 2 m/s, of which the tenth is open.
    static double shareOf(const WindSector& sector, int row) {
        const auto above = [&](double speed) {
            return std::exp(-std::pow(speed / sector.scale, sector.shape));
        };
        return sector.share * (above(2 * row) - (row == 9 ? 0 : above(2 * row + 2)));
    }

    /// The same climate, in each way that a table may be laid out.
    static std::vector<std::string> tablesOf(const std::vector<WindSector>& sectors) {
        std::string ranges = "Direction;Speed [m/s];Frequency [%]\n";
        std::string limits = "ws_min [m/s],ws_max [m/s],wd,hours\n";
        std::string matrix = "Speed (m/s),N,E,S,W,Total\n";
        std::string turned = "Shares of the time, speeds in m/s\nSector";
        std::string laws = "Sector,Centre [deg],Frequency,Weibull A [m/s],Weibull k\n";
        for (int row = 0; row < 10; ++row) {
            const std::string name = row == 9 ? ">18" : fmt::format("{}-{}", 2 * row, 2 * row + 2);
            matrix += name;
            turned += "\t" + name;
            for (const WindSector& sector : sectors) {
                ranges += fmt::format("{};{};{:.12e}\n", sector.direction, name, 100 * shareOf(sector, row));
                limits +=
                    fmt::format("{},{},{},{:.12e}\n", 2 * row, row == 9 ? "" : std::to_string(2 * row + 2),
                                sector.direction, 8766 * shareOf(sector, row));
                matrix += fmt::format(",{:.12e}", shareOf(sector, row));
            }
            matrix += ",0.5\n";
        }
        for (const WindSector& sector : sectors) {
            turned += fmt::format("\n{}", sector.direction);
            for (int row = 0; row < 10; ++row) {
                turned += fmt::format("\t{:.12e}", shareOf(sector, row));
            }
            laws += fmt::format("{},{},{},{},{}\n", sector.direction / 90 + 1, sector.direction, sector.share,
                                sector.scale, sector.shape);
        }
        return {ranges, limits, matrix + "Total,1,1,1,1,4\n", turned, laws};
    }

    /// Two roughness lengths and two heights; A is 5 and 7 m/s over the rougher ground.
    static std::string atlas() {
        return "A site<coordinates>5,52,0</coordinates>\n2 2 4\n0.000 0.030\n10.0 40.0\n"
               "25 25 25 25\n8 8 8 8\n2 2 2 2\n9 9 9 9\n2 2 2 2\n"
               "10 20 30 40\n5 5 5 5\n2 2 2 2\n7 7 7 7\n3 3 3 3\n";
    }

    /// The wind's own results, in a project that imports this file.
    [[nodiscard]] CalcSheet windSheet(const std::string& text, const std::string& wind,
                                      const std::string& settings = "") const {
        writeContent(m_folder.filePath("wind"), text);
        std::unique_ptr<Project> project = projectFrom(
            projectJson(constantLoad(50), nominal, snCheck(category(50)),
                        fmt::format(R"("wind": {{{}, "data": {{"files": [{{"path": "{}"}}]{}}}}})", wind,
                                    m_folder.filePath("wind").toStdString(), settings)));
        std::ignore = refreshImports(*project, false);
        const Assessment assessment = assess(std::move(project));
        return assessment.sheetOf(*assessment.project->wind);
    }

    QTemporaryDir m_folder;

private slots:
    void everyLayoutGivesBackItsLaws() {
        std::mt19937 random(12);
        for (int trial = 0; trial < 4; ++trial) {
            std::vector<WindSector> truth;
            for (const double share : {0.1, 0.2, 0.3, 0.4}) {
                truth.push_back({90.0 * static_cast<double>(truth.size()), share,
                                 std::uniform_real_distribution(4.0, 10.0)(random),
                                 std::uniform_real_distribution(1.5, 3.0)(random)});
            }
            for (const std::string& text : tablesOf(truth)) {
                const std::vector<WindSector> sectors = climateIn(text).climate.sectors;
                QVERIFY2(sectors.size() == 4, text.c_str());
                for (std::size_t index = 0; index < 4; ++index) {
                    QCOMPARE(std::round(units::degrees.fromCore(sectors[index].direction)),
                             truth[index].direction);
                    VERIFY_CLOSE(sectors[index].share, truth[index].share, 1e-9)
                    VERIFY_CLOSE(sectors[index].scale, 1000 * truth[index].scale, 1e-5)
                    VERIFY_CLOSE(sectors[index].shape, truth[index].shape, 1e-5)
                }
            }
        }
    }

    void weightsCountUnderAnyHeadingAndFineSectorsAreJoined() {
        std::string text = "wd,ws [m/s],xyz\n";
        for (int direction = 0; direction < 360; direction += 10) {
            for (const int speed : {2, 4, 6, 8}) {
                text += fmt::format("{},{},{}\n", direction, speed,
                                    (direction == 90 ? 37 : 1) * (speed == 4 ? 7 : 1));
            }
        }
        const ReadWind wind = climateIn(text);
        VERIFY_CLOSE(wind.meanSpeed, 1000 * (2 + 7 * 4 + 6 + 8) / 10.0, 1e-12)
        VERIFY_CLOSE(wind.climate.sectors.at(3).share, (37 + 2) / 72.0, 1e-9)
        VERIFY_CLOSE(climateIn(text, {.weightColumn = "none"}).meanSpeed, 5000, 1e-12)
        VERIFY_CLOSE(climateIn("speed [m/s],hours\n2,1500\n4,3000\n6,2500\n8,1000\n").meanSpeed, 4750, 1e-12)
    }

    void calmsHaveTheirOwnShare() {
        VERIFY_CLOSE(climateIn("knots,0,90,180,270\nCalm,20,,,\n1-3,4,4,4,4\n4-6,10,10,10,10\n7-10,6,6,6,6\n")
                         .climate.calmShare,
                     0.2, 1e-12)
        const std::string tab = "Site\n52 5 10\n4 1 0\n25 25 25 25\n0 100 100 100 100\n2 200 200 200 200\n4 "
                                "500 500 500 500\n6 200 200 200 200\n";
        VERIFY_CLOSE(climateIn(tab).climate.calmShare, 0.1, 1e-12)
        VERIFY_CLOSE(climateIn(tab).meanSpeed, 2700, 1e-12)
    }

    void whatIsNoClimateIsRefused() {
        VERIFY_HOLDS(refusalOf("dir,speed [m/s],freq\n0,4,0.1\n90,5,0.2\n180,6,0.3\n270,7,0.4\n"),
                     "one speed for each direction")
        VERIFY_HOLDS(refusalOf("m/s,0,90,180,270\n1,20,30,20,10\n3,50,40,50,60\n5,30,30,30,30\n"),
                     "each sector adds up to 100")
        VERIFY_HOLDS(refusalOf("m/s,0,90,180,270,360\n1,2,3,2,1,2\n3,5,4,5,6,5\n5,3,3,3,3,3\n"),
                     "count it twice")
        VERIFY_HOLDS(refusalOf("speed [m/s],N,E,S\n1,2,3,2\n3,5,4,5\n5,3,3,3\n"),
                     "not even sectors all round")
        VERIFY_HOLDS(refusalOf("speed,0,90,180,270\n1,2,3,2,1\n3,5,4,5,6\n5,3,3,3,3\n"), "names no unit")
        VERIFY_HOLDS(refusalOf("speed [m/s],probability\n1,0.1\n2,0.4\n3,0.8\n4,1.0\n"), "cumulative")
        VERIFY_HOLDS(refusalOf("speed [m/s],weight\n1,0.1\n2,-0.4\n3,0.8\n"), "line 3, column 2")
        VERIFY_HOLDS(refusalOf("speed [m/s];weight\n0-3;2\n2-5;4\n5-7;1\n"), "overlap")
    }

    void anAtlasGivesTheChosenRoughnessAndHeight() {
        const ReadWind usual = climateIn(atlas());
        QVERIFY(usual.height == 10000 && usual.roughness == 30 &&
                hasFinding(usual.findings, "atlas_choice_assumed"));
        VERIFY_CLOSE(usual.meanSpeed, 5000 * std::sqrt(pi) / 2, 1e-12)
        VERIFY_CLOSE(usual.climate.overall.value_or(WeibullLaw{}).scale, 5000, 1e-5)
        QCOMPARE(usual.climate.sectors.at(3).share, 0.4);
        // 20 m is the geometric mean of the two heights.
        const WindSector between =
            climateIn(atlas(), {.roughness = 30, .height = 20000}).climate.sectors.at(1);
        VERIFY_CLOSE(between.scale, 6000, 1e-12)
        VERIFY_CLOSE(between.shape, 2.5, 1e-12)
        QCOMPARE(climateIn(atlas(), {.roughness = 0, .height = 40000}).climate.sectors.at(0).scale, 9000.0);
        VERIFY_HOLDS(refusalOf(atlas(), {.roughness = 100}), "but 0, 0.03 m")
        VERIFY_HOLDS(refusalOf(atlas(), {.height = 50000}), "from 10 to 40 m")
        VERIFY_HOLDS(refusalOf(atlas().substr(0, atlas().size() - 8)), "cut short")
        VERIFY_HOLDS(refusalOf("v [m/s]\n1\n2\n", {.height = 50000}), "no wind atlas")
    }

    void theFilesHeightReachesTheProjectsWind() {
        const CalcSheet ofAtlas = windSheet(atlas(), R"("terrain": "III", "height_m": 25)",
                                            R"(, "height_m": 40, "roughness_m": 0.03)");
        QCOMPARE(valueOf(ofAtlas, "file_height_m"), 40.0);
        VERIFY_CLOSE(valueOf(ofAtlas, "average_speed_m_s"),
                     7 * std::tgamma(4.0 / 3) * std::pow(0.3 / 0.03, 0.07) * std::log(25 / 0.3) /
                         std::log(40 / 0.03),
                     1e-9)
        const std::string tab =
            "Site\n52 5 80\n4 1 0\n25 25 25 25\n2 200 200 200 200\n4 500 500 500 500\n6 300 300 300 300\n";
        VERIFY_CLOSE(valueOf(windSheet(tab, R"("terrain": "II", "height_m": 80)"), "average_speed_m_s"),
                     valueOf(windSheet(tab, R"("terrain": "at_member")"), "average_speed_m_s"), 1e-12)
    }
};

const bool windTableRegistered = registerTest<WindTableTest>();

} // namespace staylife::test

#include "wind_table_test.moc"
