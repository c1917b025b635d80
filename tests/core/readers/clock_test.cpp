#include "core/readers/measurements/time_history_columns.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <fmt/core.h>

#include <random>

namespace staylife::test {

class ClockTest : public QObject {
    Q_OBJECT

    using TimeOfRow = std::function<std::string(std::int64_t row)>;

    static std::string recordWith(const std::string& header, std::int64_t rows, const TimeOfRow& time) {
        std::string text = header;
        for (std::int64_t row = 0; row < rows; ++row) {
            text += fmt::format("{},{}.5\n", time(row), row * row % 17);
        }
        return text;
    }

    static CountedHistory historyIn(const std::string& text, const TableOptions& options = {}) {
        return readTimeHistory(seriesOf({text}, options), {});
    }

    static double intervalIn(const std::string& text, const TableOptions& options = {}) {
        return historyIn(text, options).sampleInterval.value_or(0);
    }

private slots:
    void countsInAnyUnitGiveTheirInterval() {
        std::mt19937_64 random(21);
        for (int trial = 0; trial < 20; ++trial) {
            const std::int64_t milliseconds = std::array{2, 4, 5, 10, 20, 25}.at(random() % 6);
            const auto since1970 = static_cast<std::int64_t>(1500000000000 + random() % 300000000000);
            for (const auto& [perMillisecond, unit] :
                 {std::pair<std::int64_t, std::string>(1, "ms"), {1000, "us"}, {1000000, "ns"}}) {
                const auto from = [&, factor = perMillisecond](std::int64_t start) {
                    return [=](std::int64_t row) {
                        return std::to_string((start + row * milliseconds) * factor);
                    };
                };
                for (const std::string& text :
                     {recordWith("Time,x\n", 50, from(since1970)), recordWith("", 50, from(since1970)),
                      recordWith("when,x\n", 50, from(since1970)),
                      recordWith("time_" + unit + ",x\n", 50, from(0)),
                      recordWith("Time,acc [g]\n", 50, from(0)),
                      recordWith("timestamp,acc [g]\n", 50, from(1200000))}) {
                    QVERIFY2(std::abs(1000 * intervalIn(text) / static_cast<double>(milliseconds) - 1) < 1e-9,
                             text.c_str());
                }
            }
        }
    }

    void nanosecondsSince1970KeepEveryDigit() {
        for (const char* text :
             {"t [ns],x\n1700000000123456789,1\n1700000000123456889,2\n1700000000123456989,0\n",
              "t [s],x\n1700000000.123456789,1\n1700000000.123456889,2\n1700000000.123456989,0\n"}) {
            // A double resolves 240 ns since 1970, and 0.015 ns within a day.
            VERIFY_CLOSE(intervalIn(text), 1e-7, 2e-4)
        }
    }

    void theChosenUnitReplacesAnAssumedOne() {
        const std::string text =
            recordWith("Time,x\n", 30, [](std::int64_t row) { return std::to_string(20 * row); });
        VERIFY_HOLDS(joinedFindings(historyIn(text).findings), "is taken as seconds, with steps of 20 s")
        const CountedHistory chosen = historyIn(text, {.timeUnit = unitNamed("ms", Quantity::Time)});
        VERIFY_CLOSE(chosen.sampleInterval.value_or(0), 0.02, 1e-12)
        QVERIFY(chosen.findings.empty());
    }

    void aClockThatRestartsKeepsItsRateWhereverItDoes() {
        for (const std::int64_t period : {4, 25, 2000, 5000, 9000}) {
            const CountedHistory history = historyIn(recordWith(
                "t [s],x\n", std::min<std::int64_t>(period * 19 / 10, 16000), [&](std::int64_t row) {
                    return fmt::format("{:.2f}", 0.02 * static_cast<double>(row % period));
                }));
            VERIFY_CLOSE(history.sampleInterval.value_or(0), 0.02, 1e-9)
            QVERIFY(hasFinding(history.findings, "clock_restarts"));
        }
    }

    void jitterAndPacketsGiveTheMeanRate() {
        std::mt19937 random(2);
        const TimeOfRow jittered = [&](std::int64_t row) {
            return fmt::format("{:.5f}", 0.01 * (static_cast<double>(row + 1) +
                                                 std::uniform_real_distribution(-0.4, 0.4)(random)));
        };
        // The ends are off by under one step in 1,000 together.
        VERIFY_CLOSE(intervalIn(recordWith("", 1000, jittered)), 0.01, 1e-3)
        QVERIFY(hasFinding(historyIn(recordWith("t [s],x\n", 1000, jittered)).findings, "time_jitter"));
        // Ten samples arrive at once, so the span is short by one packet in 500.
        VERIFY_CLOSE(intervalIn(recordWith(
                         "t [ms],x\n", 5000,
                         [](std::int64_t row) { return fmt::format("{}.{}", row / 10 * 100, row % 10); })),
                     0.01, 2e-3)
    }

    void compactStampsAndLongHours() {
        for (const char* form : {"202203071641{:02}.{}", "202203071641{:02}{}00", "20220307T1641{:02}.{}Z",
                                 "20220307_1641{:02}.{}", "2022-03-07_16-41-{:02}.{}",
                                 "2022-03-07 16.41.{:02}.{}", "20220307,1641{:02}.{}", "125:59:{:02}.{}"}) {
            const std::string header =
                std::string_view(form).find(',') != std::string_view::npos ? "Date,Time,x\n" : "when,x\n";
            const std::string text = recordWith(header, 40, [&](std::int64_t row) {
                return fmt::format(fmt::runtime(form), row / 2, row % 2 * 5);
            });
            QVERIFY2(intervalIn(text) == 0.5, form);
        }
        QCOMPARE(intervalIn("hhmmss,x\n95958,1\n95959,4\n100000,2\n100001,3\n"), 1.0);
        QCOMPARE(intervalIn("Elapsed hours,x\n0,1\n0.25,4\n0.5,2\n"), 900.0);
        QCOMPARE(intervalIn("# Sample rate: 250 Hz\nx\n1\n4\n2\n"), 0.004);
    }

    void phoneAppsGiveTheirRateAndUnit() {
        struct App {
            const char* header;
            const char* row; ///< With the milliseconds and a small vibration.
            const char* column;
            const char* unit;
        };
        for (
            const App& app :
            {App{R"x("Time (s)","Acceleration x (m/s^2)","Acceleration y (m/s^2)","Acceleration z (m/s^2)")x",
                 "{}E-3,{},0.1,9.8", "2", "m/s2"},
             {"time,seconds_elapsed,z,y,x", "1700000000{0:03}000000,0.{0:03},{1},0.01,0.02", "z", "m/s2"},
             {"time,gFx,gFy,gFz,TgF", "16:41:30:{:03},{},0.1,0.9,1.0", "gFx", "g"},
             {"time;ax;ay;az;aT", "0.{:03};{};0.1;0.2;0.3", "ax", "m/s2"},
             {"Timestamp,X,Y,Z", "07-Mar-2022 16:41:30.{:03},{},5.9,7.8", "X", "m/s2"},
             {"timestamp,acc_x,acc_y,acc_z", "1700000000{:03},{},0.6,-0.8", "acc_x", "g"}}) {
            std::string text = std::string(app.header) + "\n";
            for (int row = 0; row <= 90; ++row) {
                text += fmt::format(fmt::runtime(app.row), 10 * row + row % 3, 0.01 * (row % 7 - 3)) + "\n";
            }
            const CountedHistory history = readTimeHistory(seriesOf({text}), {.column = app.column});
            QVERIFY2(loadUnitNamed(history.unit) == loadUnitNamed(app.unit), app.header);
            VERIFY_CLOSE(history.sampleInterval.value_or(0), 0.01, 1e-9)
        }
        // A magnetometer's file has the same headings as MATLAB's accelerations.
        QCOMPARE(readTimeHistory(seriesOf({"t,X,Y,Z\n0,20.5,5,-41\n1,21,5,-40\n"}), {.column = "X"}).unit,
                 "");
    }
};

const bool clockRegistered = registerTest<ClockTest>();

} // namespace staylife::test

#include "clock_test.moc"
