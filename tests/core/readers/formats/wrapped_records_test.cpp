#include "core/base/text.h"
#include "tests/core/readers/formats/read_back.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <QStringEncoder>

#include <random>

namespace staylife::test {

/// Written from the description of dataset 58.
struct UniversalFunction {
    std::vector<double> values = sawWave(8);
    std::vector<double> times{}; ///< For uneven spacing.
    bool isDouble = false;
    std::optional<std::endian> binary{};
    int type = 1;
    int axis = 17;
    std::string axisUnit = "s";
    std::size_t surplusCount = 0;

    [[nodiscard]] std::string data() const {
        std::string all;
        const std::size_t inLine = (isDouble ? 4U : 6U) / (times.empty() ? 1U : 2U);
        for (std::size_t at = 0; at < values.size(); ++at) {
            if (binary) {
                all += times.empty() ? "" : bytesOf(static_cast<float>(times[at]), *binary);
                all += isDouble ? bytesOf(values[at], *binary)
                                : bytesOf(static_cast<float>(values[at]), *binary);
                continue;
            }
            all += times.empty() ? "" : fmt::format("{:13.5E}", times[at]);
            all += isDouble ? replaced(fmt::format("{:20.12E}", values[at]), "E", "D")
                            : fmt::format("{:13.6E}", values[at]);
            all += (at + 1) % inLine == 0 || at + 1 == values.size() ? "\n" : "";
        }
        return all;
    }

    [[nodiscard]] std::string bytes(const std::string& name = "Gauge") const {
        const std::string form =
            binary ? fmt::format("b{:6}{:6}{:12}{:12}", binary == std::endian::little ? 1 : 2, 2, 11,
                                 data().size())
                   : "";
        const auto axisLine = [](int code, const std::string& unit) {
            return fmt::format("{:10}    0    0    0 {:20} {:20}\n", code, "NONE", unit);
        };
        return fmt::format("    -1\n    58{}\n{}\nNONE\nNONE\nNONE\nNONE\n"
                           "{:5}         0    0         0 NONE               0   0 NONE               0   0\n"
                           "{:10}{:10}{:10}  0.00000E+00{:13.5E}  0.00000E+00\n",
                           form, name, type, isDouble ? 4 : 2, values.size() + surplusCount,
                           times.empty() ? 1 : 0, times.empty() ? 0.25 : 0.0) +
               axisLine(axis, axisUnit) + axisLine(2, "N/mm²") + axisLine(0, "NONE") + axisLine(0, "NONE") +
               data() + "    -1\n";
    }
};

class WrappedRecordsTest : public QObject {
    Q_OBJECT

    static std::string peerFile(const std::string& count, const std::string& values) {
        return "PEER RECORD\nAn event, 01/02/2003, 090\nACCELERATION TIME HISTORY IN UNITS OF G. FILTER: 1 "
               "Hz\n" +
               count + "\n" + values;
    }

private slots:
    void everyFormOfDataset58GivesBackItsValues() {
        std::mt19937_64 random(1);
        for (unsigned form = 0; form < 120; ++form) {
            UniversalFunction function{std::vector<double>(1 + random() % 30)};
            std::vector<double> times;
            for (double& value : function.values) {
                value = static_cast<double>(random() % 4000) / 8 - 250;
                times.push_back(0.25 *
                                static_cast<double>(times.size() * (form % 2 == 0 ? 1 : times.size())));
            }
            function.times = form % 2 == 0 ? std::vector<double>() : times;
            function.isDouble = form / 2 % 2 == 0;
            function.binary =
                std::array<std::optional<std::endian>, 3>{std::nullopt, std::endian::little, std::endian::big}
                    .at(form / 4 % 3);
            const ReadBack read = readBack("    -1\n   151\nA model's name\n    -1\n" + function.bytes());
            QCOMPARE(read.headings, (std::vector<std::string>{"Time [s]", "Gauge [N/mm²]"}));
            QCOMPARE(read.columns, (std::vector{times, function.values}));
            QCOMPARE(read.findings, "");
        }
    }

    void functionsOfOneShapeStandSideBySide() {
        const std::string file = UniversalFunction{sawWave(40000)}.bytes("a") +
                                 UniversalFunction{.type = 9, .axis = 18, .axisUnit = "Hz"}.bytes("density") +
                                 UniversalFunction{sawWave(40000, 2)}.bytes("b") +
                                 UniversalFunction{.axisUnit = "ms"}.bytes("fast");
        const ReadBack read = readBack(file, {.channel = "b"});
        QVERIFY(read.columns.at(1) == sawWave(40000) && read.columns.at(2) == sawWave(40000, 2));
        VERIFY_HOLDS(read.findings, "\"density\", as it is no time history")
        QCOMPARE(readBack(file, {.part = "fast"}).columns[0].at(4), 0.001);
    }

    void aSpectrumIsNoRecord() {
        for (const auto& [type, axis, unit] :
             {std::tuple(2, 18, "Hz"), {0, 18, "Hz"}, {1, 18, "NONE"}, {7, 17, "s"}}) {
            VERIFY_HOLDS(
                refusalOfFile(UniversalFunction{.type = type, .axis = axis, .axisUnit = unit}.bytes()),
                "it is no time history")
        }
        VERIFY_HOLDS(refusalOfFile("    -1\n    15\n 1 0 0 8 0.0 0.0 0.0\n    -1\n"), "without a dataset 58")
    }

    void aUniversalFileMustBeWhole() {
        VERIFY_HOLDS(refusalOfFile(UniversalFunction{.surplusCount = 1}.bytes()),
                     "line 9 announces 9 numbers, but 8 follow")
        VERIFY_HOLDS(refusalOfFile(UniversalFunction{.binary = std::endian::big, .surplusCount = 1}.bytes()),
                     "take 36 bytes, but the dataset has 32")
        for (const std::string& file :
             {UniversalFunction{}.bytes(), UniversalFunction{.binary = std::endian::little}.bytes()}) {
            for (std::size_t size = 200; size + 1 < file.size(); size += 3) {
                QVERIFY(refusalOfFile(file.substr(0, size)) != "no fault");
            }
        }
    }

    void aPeerRecordHasEitherHeader() {
        const std::string values = "  .1000E+01 -.2000E+01-.3000E+01  .4000E+01\n  .5000E+01";
        for (const char* count :
             {"NPTS=     5, DT=   .0200 SEC,", "5    0.0200    NPTS, DT", "NPTS=5,DT=.02"}) {
            const ReadBack read = readBack(peerFile(count, values));
            QCOMPARE(read.headings, (std::vector<std::string>{"Time [s]", "Acceleration [g]"}));
            QCOMPARE(read.columns,
                     (std::vector<std::vector<double>>{{0, 0.02, 0.04, 0.06, 0.08}, {1, -2, -3, 4, 5}}));
        }
    }

    void aPeerRecordMustHaveItsCount() {
        const auto withCount = [](int count, const char* values) {
            return peerFile(fmt::format("NPTS= {}, DT= .01 SEC", count), values);
        };
        VERIFY_HOLDS(refusalOfFile(withCount(5, "1.0 2.0 3.0\n4.0\n")), "announces 5 numbers, but 4 follow")
        VERIFY_HOLDS(refusalOfFile(withCount(4, "1.0 2.0 3.0\n4.0 5.0\n")),
                     "announces 4 numbers, but 5 follow")
        VERIFY_HOLDS(refusalOfFile(withCount(4, "1.0E-02 2.0E-02 3.0E-02\n4.0")), "cut short inside")
        VERIFY_HOLDS(refusalOfFile(withCount(4, "1.0 2.0 3.0\n*****\n")), "line 6")
        VERIFY_HOLDS(refusalOfFile(withCount(4, "1.0 2.0 3.0-100\n")), "line 5")
        const ReadBack padded = readBack(withCount(4, "1.0 2.0 3.0\n4.0 0.0 0.0\n"));
        QCOMPARE(padded.columns[1], (std::vector<double>{1, 2, 3, 4}));
        VERIFY_WARNS(padded.findings, "padding_skipped")
    }

    void tablesThatLookAlikeStayTables() {
        QCOMPARE(readBack("    -1\n    58\n     3\n     4\n").columns[0],
                 (std::vector<double>{-1, 58, 3, 4}));
        QCOMPARE(readBack(peerFile("NPTS= 3, DT= .01 SEC", "0.00 1.5\n0.01 2.5\n0.02 3.5\n")).columns.at(1),
                 (std::vector<double>{1.5, 2.5, 3.5}));
    }

    void packingEncodingAndLineEndsChangeNothing() {
        for (const auto& [name, count, second] :
             {std::tuple("uff58_short.uff", 20U, 0.891207), {"wrapped_series.at2", 40U, 0.2563}}) {
            const std::string file = recordFixture(name);
            const QByteArray wide =
                QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)
                    .encode(QString::fromStdString(file));
            for (const std::string& variant :
                 {file, gzipped(file), zipped({{"a", file}}), "\uFEFF" + file, replaced(file, "\n", "\r\n"),
                  replaced(file, "\n", "\r"), wide.toStdString()}) {
                const std::vector<double> values = readBack(variant).columns.at(1);
                QVERIFY(values.size() == count && values[1] == second);
            }
        }
    }
};

const bool wrappedRecordsRegistered = registerTest<WrappedRecordsTest>();

} // namespace staylife::test

#include "wrapped_records_test.moc"
