#include "core/readers/measurements/vibration_reader.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <fmt/core.h>

#include <random>

namespace staylife::test {

class RowMeaningTest : public QObject {
    Q_OBJECT

    using Numbers = std::vector<double>;

    static std::string refusalOf(const std::string& text, const HistoryOptions& options = {}) {
        return faultOf([&] { std::ignore = samplesIn(text, {}, options); });
    }

    /// A slow random vibration, in hundredths.
    static Numbers vibration(std::mt19937& random, std::size_t count) {
        const double step = std::uniform_real_distribution(0.05, 0.4)(random);
        const double phase = std::uniform_real_distribution(0.0, 6.0)(random);
        Numbers values;
        while (values.size() < count) {
            const double angle = phase + step * static_cast<double>(values.size());
            values.push_back(std::round(3000 * std::sin(angle) + 900 * std::sin(0.37 * angle) +
                                        static_cast<double>(random() % 50)) /
                             100);
        }
        return values;
    }

private slots:
    void sensorsThatShareAColumnAreRefusedUntilOneIsChosen() {
        struct Labelling {
            std::string heading;
            std::array<std::string, 3> labels;
        };
        std::mt19937 random(17);
        for (const Labelling& way : {Labelling{"stay", {"A", "B", "C"}},
                                     {"Sensor ID", {"11", "12", "13"}},
                                     {"punkt", {"oben", "unten", "mitte"}},
                                     {"k", {"1", "2", "3"}}}) {
            // In turn with own times, in turn with shared times, and one after the other.
            for (int order = 0; order < 3; ++order) {
                const std::size_t sensors = 2 + random() % 2;
                const std::size_t each = 60;
                const Numbers values = vibration(random, each);
                std::string text = "t [s]," + way.heading + ",acc [g]\n";
                for (std::size_t row = 0; row < sensors * each; ++row) {
                    const std::size_t sensor = order == 2 ? row / each : row % sensors;
                    const std::size_t index = order == 2 ? row % each : row / sensors;
                    text += fmt::format("{:.3f},{},{}\n",
                                        0.02 * static_cast<double>(index) +
                                            (order == 0 ? 0.005 * static_cast<double>(sensor) : 0),
                                        way.labels.at(sensor),
                                        sensor == 1 ? values[index] : 70 + values[index] / 3);
                }
                VERIFY_HOLDS(refusalOf(text, {.column = "acc"}),
                             QString("column 2 \"%1\" tells apart").arg(way.heading.c_str()))
                const TableOptions chosen{.selection = way.heading + " = " + way.labels[1]};
                QVERIFY2(samplesIn(text, chosen) == values, text.c_str());
                VERIFY_CLOSE(readTimeHistory(seriesOf({text}, chosen), {}).sampleInterval.value_or(0), 0.02,
                             1e-9)
                QCOMPARE(samplesIn(text, {.selection = "all"}, {.column = "acc"}).size(), sensors * each);
            }
        }
    }

    void aSensorThatStartsLateIsFoundAndCanBeChosen() {
        std::string text = "Sensor,Time [s],x\n";
        for (int row = 0; row < 200000; ++row) {
            text += fmt::format("north pylon,{},{}\n", row, row % 5);
        }
        text += "south pylon,0,7\nsouth pylon,0.5,-1\nsouth pylon,1,4\n";
        VERIFY_HOLDS(refusalOf(text), "\"north pylon\", \"south pylon\"")
        VERIFY_HOLDS(faultOf([&] { std::ignore = readVibration(seriesOf({text}), {}); }), "tells apart")
        QVERIFY(samplesIn(text, {.selection = "sensor=south pylon"}) == Numbers({7, -1, 4}));
        VERIFY_HOLDS(faultOf([&] { std::ignore = samplesIn(text, {.selection = "sensor=deck"}); }),
                     "no row has \"sensor=deck\"")
        VERIFY_HOLDS(faultOf([&] { std::ignore = samplesIn(text, {.selection = "deck"}); }), "column=text")
    }

    void sensorsInTurnWithoutALabelAreRefused() {
        VERIFY_HOLDS(refusalOf("t,x\n0,1.5\n0,70\n0.1,1\n0.1,71\n0.2,2\n0.2,70\n0.3,1\n0.3,72\n"),
                     "like those of 2 sensors")
        VERIFY_HOLDS(refusalOf("Time,Load min,Load max\n0,1,5\n1,2,7\n2,1,3\n"),
                     "several columns could be the signal")
    }

    void flagsAndCountersAreNoSensors() {
        std::mt19937 random(3);
        const Numbers values = vibration(random, 300);
        std::string text = "Time,ms,state,check,x [MPa]\n";
        for (std::size_t row = 0; row < values.size(); ++row) {
            text +=
                fmt::format("10:{:02}:{:02},{},{},{},{}\n", row / 240, row / 4 % 60, row % 4 * 250,
                            values[row] > 0 ? "pull" : "push", random() % 4 == 0 ? "Y" : "G", values[row]);
        }
        QVERIFY(samplesIn(text, {}, {.column = "x"}) == values);
    }

    void severalStationsAreNotOneWind() {
        std::string text = "# STN,YYYYMMDD,HH,DD,FH\n";
        for (int row = 0; row < 8; ++row) {
            text +=
                fmt::format("{},20200101,{},90,{}\n", row < 4 ? 260 : 370, row % 4 + 1, row < 4 ? 20 : 60);
        }
        VERIFY_HOLDS(faultOf([&] { std::ignore = readWind(seriesOf({text}), {}); }),
                     "\"STN\" tells apart: \"260\", \"370\"")
        VERIFY_CLOSE(readWind(seriesOf({text}, {.selection = "STN=370"}), {}).meanSpeed, 6000, 1e-12)
    }

    void aWrappedSeriesIsReadLineByLineAndChannelsAreNot() {
        std::mt19937 random(5);
        for (int trial = 0; trial < 60; ++trial) {
            const std::size_t width = 3 + random() % 6;
            const std::string separator = trial % 2 == 0 ? "  " : ",";
            const Numbers values = vibration(random, 400 + random() % 50);
            std::string wrapped = "Stress [MPa]\n";
            std::string channels;
            for (std::size_t index = 0; index < values.size(); ++index) {
                wrapped +=
                    fmt::format("{:.2f}{}", values[index],
                                (index + 1) % width == 0 || index + 1 == values.size() ? "\n" : separator);
                for (std::size_t channel = 0; channel < width; ++channel) {
                    channels +=
                        fmt::format("{:.2f}{}", values[index] + static_cast<double>(random() % 300) / 100,
                                    channel + 1 == width ? "\n" : separator);
                }
            }
            QVERIFY2(samplesIn(wrapped) == values, wrapped.c_str());
            QCOMPARE(readTimeHistory(seriesOf({wrapped}), {}).unit, "MPa");
            VERIFY_HOLDS(faultOf([&] { std::ignore = readVibration(seriesOf({wrapped}), {}); }),
                         "one sample to a line")
            VERIFY_HOLDS(refusalOf(channels), "several columns could be the signal")
        }
        QVERIFY(samplesIn("1.5 9 2\n8 3 7\n4\n", {}, {.column = "all"}) == Numbers({1.5, 9, 2, 8, 3, 7, 4}));
        VERIFY_HOLDS(refusalOf("1.5 9 2\n4\n8 3 7\n2 6 1\n", {.column = "all"}), "line 2 has fewer values")
        QCOMPARE(
            readTimeHistory(seriesOf({"t [s],a,b\n0,1,5\n1,2,6\n2,0,4\n"}), {.column = "all"}).sampleInterval,
            0.5);
    }

    void theNewestRowFirstIsTurnedRound() {
        std::mt19937 random(9);
        const Numbers values = vibration(random, 150000);
        std::string text = "Time [s],x\n";
        for (std::size_t row = values.size(); row-- > 0;) {
            text += fmt::format("{:.2f},{}\n", 0.01 * static_cast<double>(row), values[row]);
        }
        QVERIFY(samplesIn(text) == values);
        const CountedHistory history = readTimeHistory(seriesOf({text}), {});
        VERIFY_CLOSE(history.sampleInterval.value_or(0), 0.01, 1e-9)
        QVERIFY(hasFinding(history.findings, "newest_row_first") &&
                !hasFinding(history.findings, "clock_restarts"));
    }

    void aTimeAloneIsNoSignal() {
        for (const char* heading : {"Timestamp,X,Y,Z\n", "Zeit [s]\n", "t;x\n", ""}) {
            std::string text = heading;
            for (int row = 0; row < 30; ++row) {
                text += fmt::format("{:.4f}{}\n", 0.002 + 0.02 * row, text.starts_with("t;") ? ";" : "");
            }
            VERIFY_HOLDS(refusalOf(text), "any other columns are empty")
        }
    }

    void closingLinesEndTheDataButASlipDoesNot() {
        const std::string data = "Time Force\n(s) (kN)\n0.0 1.5\n0.1 -2.5\n0.2 4.0\n0.3 0.5\n";
        for (const char* closing : {"\nThis file was finished on 02-May-2024 at 08:00:01.\n", "Samples: 4\n",
                                    "Elapsed time 12.5 s\nBye\n", "<EOF>\n"}) {
            QVERIFY2(samplesIn(data + closing) == Numbers({1.5, -2.5, 4, 0.5}), closing);
            QVERIFY(hasFinding(readTimeHistory(seriesOf({data + closing}), {}).findings, "footer_skipped"));
        }
        VERIFY_HOLDS(refusalOf(data + "Logger restarted here\n0.4 7.0\n"), "in the middle of the data")
        VERIFY_HOLDS(refusalOf(data + "o.four 7.0\n"), "line 7")
    }

    void gapWordsAreGaps() {
        for (const char* word : {"MM", "////", "****", "mq", "no data", "—"}) {
            QVERIFY2(samplesIn(fmt::format("t;x\n0;1\n1;{}\n2;5\n3;2\n", word)) == Numbers({1, 5, 2}), word);
        }
        QVERIFY(samplesIn("t;x\n0;1\n1;Ovl\n2;5\n3;2\n", {.gapWords = {"ovl"}}) == Numbers({1, 5, 2}));
    }
};

const bool rowMeaningRegistered = registerTest<RowMeaningTest>();

} // namespace staylife::test

#include "row_meaning_test.moc"
