#include "core/base/calendar.h"
#include "core/base/text.h"
#include "core/readers/delimited/limits.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <fmt/core.h>

#include <random>

namespace staylife::test {

class TableReaderTest : public QObject {
    Q_OBJECT

    using Numbers = std::vector<double>;

    static Layout layoutOf(const std::string& text, const TableOptions& options = {}) {
        return seriesOf({text}, options).open(0).layout();
    }

    static Numbers columnOf(const std::string& text, const std::string& name,
                            const TableOptions& options = {}) {
        TableReader table = seriesOf({text}, options).open(0);
        const std::size_t column = table.layout().find(name, Setting::Column);
        Numbers numbers;
        table.forEachRow([&](const DataRows& rows) { numbers.push_back(rows.number(column)); });
        return numbers;
    }

    static std::string refusalOf(const std::string& text, const std::string& name = "2") {
        return faultOf([&] { columnOf(text, name); });
    }

    static double momentIn(const char* text, DateOrder order = DateOrder::DayFirst) {
        return parseStamp(text).value_or(Stamp{.year = 1}).timestamp(order).value_or(-1);
    }

private slots:
    void everyDialectGivesTheSameNumbers() {
        const Numbers expected{1.5, -2000.25, 30};
        for (const char* text : {
                 "t,Stress [MPa]\n0,1.5\n1,-2000.25\n2,30\n",
                 "t;STRESS (MPa)\r\n0;1,5\r\n1;-2.000,25\r\n2;30\r\n",
                 "t\tstress_MPa\r0\t1.5\r1\t−2,000.25\r2\t+30",
                 "sep=;\nt;Stress in MPa\n0;1.5\n1;-2'000.25\n2;3e1\n",
                 "Bridge 7, gauge 2\n\nRate,100\nt,Stress\ns,MPa\n0,1.5\n,\n\n1,-2000.25\n# pause\n2,30\n",
                 "\"t\",\"Stress\n[MPa]\"\n\"0\",\"1,5\"\n\"1\",\"-2000,25\"\n\"2\",\"30\"\n",
                 "  Time [s]   Stress [MPa]\n  ----------------\n  0    1,5\n  1   -2000,25\n 2  30\n",
                 "# t Stress[MPa]\n0 1.5\n1\t-2000.25\n2   30\n",
                 "Date Time Stress/MPa\n2022-03-07 16:41:30 1.5\n2022-03-07 16:41:31 -2000.25\n2022-03-07 "
                 "16:41:32 30\n",
                 "t|Stress [MPa]|Remark\n0|1.5|\n1|-2000.25|a lorry\n2|30|\nTotal|-1968.75|\n",
                 "t,Stress [MPa],Remark\n0,1.5,slow, then fast\n1,-2000.25,\"two\nlines\"\nt,Stress "
                 "[MPa],Remark\n2,30,\n",
                 "t,Stress [MPa]\n-,-\n0,1.5\n1,-2000.25\n2,30\n=====\n",
                 "t\tStress [MPa]\n1\t0\t1.5\n2\t1\t-2.00025D+03\n3\t2\t30\n",
                 "t,Stress\ns,MPa\n,2000\n0,1.5\n1,-2000.25\n2,30\nMean,1\nSpread,2\n",
                 "12,2\nt,Stress [MPa] (raw)\n0,1.5\n1,-2000.25\n2,30\n",
                 "Specimen,t,Stress\n,s,MPa\nPilot,0,1.5\n2,1,-2000.25\n3,2,30\n",
                 "t\tStress\ns\tMPa\n100 Hz\t100 Hz\nfloat\tfloat\n\n0\t1,5\n1\t-2000,25\n2\t30\n",
                 "Stress [MPa]\n1,5\n-2000,25\n30\n",
                 "2024;;\nt;Stress [MPa];\n0; 1,5 ;\n1;-2\u00A0000,25;\n2;30;\n\x1A",
             }) {
            QVERIFY2(columnOf(text, "stress") == expected, text);
            const Layout layout = layoutOf(text);
            QVERIFY2(layout.columns[layout.find("stress", Setting::Column)].unit == "MPa", text);
        }
    }

    void randomTablesSurviveRandomDialects() {
        std::mt19937 random(4);
        const auto pick = [&](const std::vector<std::string>& options) {
            return options[random() % options.size()];
        };
        for (int trial = 0; trial < 400; ++trial) {
            const std::string separator = pick({",", ";", "\t", "   ", ", "});
            const std::string mark = separator[0] == ',' ? "." : pick({".", ","});
            const std::string end = pick({"\n", "\r\n", "\r"});
            std::string text = fmt::format(
                "{}a{}b{}", pick({"", "Test 12 of 2024" + end, fmt::format("# made on 1.2.2024{0}{0}", end)}),
                separator, end);
            Numbers expected;
            for (std::size_t row = 0; row < 1 + random() % 30; ++row) {
                expected.push_back(static_cast<double>(static_cast<int>(random() % 20001) - 10000) / 100);
                text += fmt::format(
                    "{}{}{}{}{}", replaced(fmt::format("{:.2f}", 0.25 * static_cast<double>(row)), ".", mark),
                    separator, replaced(fmt::format("{:.2f}", expected.back()), ".", mark), end,
                    pick({"", "", "", end}));
            }
            QVERIFY2(columnOf(text, "B") == expected, text.c_str());
        }
    }

    void loggerFormatsGiveNamesUnitsAndRates() {
        const Layout toa5 =
            layoutOf("\"TOA5\",\"site\",\"CR6\",\"12\"\n\"TIMESTAMP\",\"RECORD\",\"SG(1)\"\n\"TS\",\"RN\","
                     "\"microstrain\"\n\"\",\"\",\"Smp\"\n\"2020-01-01 00:00:00.1\",0,\"NAN\"\n"
                     "\"2020-01-01 00:00:00.2\",1,4.5\n");
        QCOMPARE(toa5.firstLine, 5U);
        QCOMPARE(toa5.columns.at(toa5.find("sg(1)", Setting::Column)).unit, "microstrain");

        const std::string catman =
            "HBM_CATMAN_DATAFILE_40\n\n2020-01-01\n10:00\nCHANNELS: 2\nSEPARATOR: 9\nMAXLINES: 99\n\n"
            "Load CH=1\tSG CH=2\nkN\t\xB5m/m\n2020-01-01-10:00\t2020-01-01-10:00\ndt =5 ms\tdt =5 ms\n"
            "0  Zero\t0 mV/V Zero\n\n1,250\t-3,500\n2,250\t4,125\n";
        QVERIFY(columnOf(catman, "sg") == Numbers({-3.5, 4.125}));
        QCOMPARE(layoutOf(catman).columns[1].unit, "µm/m");
        QCOMPARE(layoutOf(catman).columns[1].sampleInterval, 0.005);

        const std::string segment =
            "Channels\t1\t\nSamples\t7\t\nY_Unit_Label\tNewtons\t\nDelta_X\t2,5E-3\t\n"
            "***End_of_Header***\t\t\nX_Value\tForce\tComment\n";
        const std::string lvm = "LabVIEW Measurement\t\nSeparator\tTab\n***End_of_Header***\t\n\t\n" +
                                segment + "\t1,25\n\t2,5\ta remark\n\t\n" + replaced(segment, "7", "8") +
                                "\t-1\n";
        QVERIFY(columnOf(lvm, "2") == Numbers({1.25, 2.5, -1}));
        QCOMPARE(layoutOf(lvm).columns[1].unit, "Newtons");
        QCOMPARE(layoutOf(lvm).columns[1].sampleInterval, 0.0025);
    }

    void aBadCellIsNamedWithItsLine() {
        VERIFY_HOLDS(refusalOf("t,s\n0,1\n\n1,1O.5\n2,3\n"),
                     "line 4, column 2 \"s\": \"1O.5\" is not a number")
        VERIFY_HOLDS(refusalOf("1O.5\n2\n3\n", "1"), "line 1")
        VERIFY_HOLDS(refusalOf("s\n1\n2\noops\n", "1"), "line 4")
        VERIFY_HOLDS(refusalOf("t,s\n0,oops\n1,2\n2,3\n"), "line 2")
        VERIFY_HOLDS(refusalOf("t,s\nabout 0,7\n1,2\n2,3\n"), "line 2, column 1")
        VERIFY_HOLDS(refusalOf("t,s\n0,7\n1,2\nDrift,3\n"), "line 4, column 1")
        VERIFY_HOLDS(joinedFindings(layoutOf("#REF!,7\n1,2\n2,3.5\n").findings),
                     "Line 1, \"#REF!,7\", is taken as part of the header")
        VERIFY_HOLDS(refusalOf("t,s\n0,1.5\n1,2,5\n2,3.5\n"), "line 3: \"1,2,5\" has 3 cells")
        VERIFY_HOLDS(refusalOf("t s u\n0 1 2\n1 3\n2 4 5\n"), "line 3")
        VERIFY_HOLDS(refusalOf("s;t\n1;0\n#DIV/0!;1\n2;2\n", "1"), "line 3")
        VERIFY_HOLDS(refusalOf("t,s\n0,1\nTotal,1\n1,2\n2,3\n"), "line 3: \"Total,1\" is text in the middle")
        VERIFY_HOLDS(refusalOf("t,s,r\n0,1,\"a\nb\"\n1,x,c\n2,3,d\n3,4,e\n"), "line 4")
        VERIFY_HOLDS(refusalOf("a,b\n1,2\n", "c"), "the columns are 1 \"a\", 2 \"b\"")
        VERIFY_HOLDS(refusalOf("a,A\n1,2\n", "a"), "names several columns")
    }

    void whatHasTwoReadingsIsRefusedUntilTheUserChooses() {
        const std::string pairs = "3,5\n7,25\n4,5\n";
        VERIFY_HOLDS(refusalOf(pairs, "1"), "one number with a decimal comma, or two columns")
        QVERIFY(columnOf(pairs, "1", {.separator = Separator::Comma}) == Numbers({3, 7, 4}));
        QVERIFY(columnOf(pairs, "1", {.decimalMark = ','}) == Numbers({3.5, 7.25, 4.5}));
        QVERIFY(columnOf("range,cycles\n" + pairs, "1") == Numbers({3, 7, 4}));
        QVERIFY(columnOf("Stress, MPa\n" + pairs, "1") == Numbers({3.5, 7.25, 4.5}));
        const std::string thousands = "a;b\n1;184.500\n2;229.700\n";
        VERIFY_HOLDS(refusalOf(thousands), "line 2, column 2 \"b\": \"184.500\" is ambiguous")
        QVERIFY(columnOf(thousands, "b", {.decimalMark = ','}) == Numbers({184500, 229700}));
        QVERIFY(columnOf(thousands + "3;1.118.800\n", "b") == Numbers({184500, 229700, 1118800}));
        VERIFY_HOLDS(joinedFindings(layoutOf("a\tb\n1\t184.500\n").findings),
                     "No cell proves the decimal mark")
        VERIFY_HOLDS(refusalOf("a\tb\n1\t850\n2\t1.250\n3\t-775\n"), "is ambiguous")
        VERIFY_HOLDS(refusalOf("time,stress\n0,01,28,96\n0,02,11,78\n"), "both separator and decimal mark")
    }

    void linesAreNumberedAcrossBlocksWhateverTheirEnds() {
        for (const char* end : {"\n", "\r\n", "\r"}) {
            std::string text = std::string("t,\"s\"") + end;
            for (int row = 0; row < 300000; ++row) {
                text += fmt::format("{},\"1.5\"{}", row, end);
            }
            QVERIFY(text.size() > tableLimits::headBytes * 3 / 2);
            QCOMPARE(columnOf(text, "s").size(), 300000U);
            VERIFY_HOLDS(refusalOf(text + "0,x" + end), "line 300002,")
        }
    }

    void limitsAreNamed() {
        VERIFY_HOLDS(refusalOf("1,2\n" + std::string(3 * tableLimits::headBytes, '7')),
                     "line 2 is longer than the limit of 256 kB")
        VERIFY_HOLDS(refusalOf(replaced(std::string(4097, 'x'), "x", "1.5,") + "\n"), "limit of 4096 columns")
        VERIFY_HOLDS(refusalOf(std::string("\x89PNG\0\0\0 1", 9)), "binary")
        VERIFY_HOLDS(refusalOf("only words\nand more\n"), "no row of numbers")
        VERIFY_HOLDS(refusalOf(""), "no text")
    }

    void timeStampsInTheUsualSpellings() {
        // date -u -d "2022-03-07 16:41:30" +%s
        const double moment = 1646671290;
        for (const char* text :
             {"2022-03-07 16:41:30", "2022-03-07T17:41:30+01:00", "2022/03/07 16:41:30Z", "7.3.2022 16:41:30",
              "07.03.22 16:41:30,000", "07/03/2022 4:41:30 PM", "7-Mar-2022 16:41:30", "Mar 7, 2022 16:41:30",
              "Mon, 7 March 2022 16:41:30 GMT", "7. März 2022, 16:41:30", "2022-03-07-16:41:30"}) {
            QVERIFY2(momentIn(text) == moment, text);
        }
        QCOMPARE(momentIn("03/07/2022 16:41:30.25", DateOrder::MonthFirst), moment + 0.25);
        QCOMPARE(parseCompactStamp("20220307164130").value_or(Stamp{}).timestamp(DateOrder::DayFirst),
                 moment);
        QCOMPARE(formatTimestamp(moment - 1), "2022-03-07 16:41");
        for (const char* text : {"2022-02-30", "13/13/2022", "16:61", "1.5", "1.234.567", "12-3"}) {
            QVERIFY2(!parseStamp(text), text);
        }
    }

    void theOrderOfDayAndMonthIsProvenOrLeftOpen() {
        const auto orderOf = [](std::initializer_list<const char*> texts) {
            std::vector<Stamp> stamps;
            for (const char* text : texts) {
                stamps.push_back(parseStamp(text).value_or(Stamp{}));
            }
            return provenDateOrder(stamps);
        };
        QCOMPARE(orderOf({"09/01/2016 23:50", "10/01/2016 00:00"}), DateOrder::DayFirst);
        QCOMPARE(orderOf({"01/09/2016 23:50", "01/10/2016 00:00"}), DateOrder::MonthFirst);
        QCOMPARE(orderOf({"01/13/2016"}), DateOrder::MonthFirst);
        QCOMPARE(orderOf({"21-03-14 23:00", "21-03-15 00:00"}), DateOrder::YearFirst);
        QVERIFY(!orderOf({"01/09/2016 10:00", "01/09/2016 11:00"}));
    }

    void unitsAreToldApart() {
        QCOMPARE(loadUnitNamed("um\\m")->unit.size, 1e-6);
        QCOMPARE(loadUnitNamed("N/mm²")->key, "MPa");
        QCOMPARE(loadUnitNamed("kn")->quantity, Quantity::Force);
        VERIFY_CLOSE(unitNamed("kn", Quantity::Speed)->unit.size, 514.444, 1e-6)
        QVERIFY(loadUnitNamed("mN") == nullptr && loadUnitNamed("nm") == nullptr);
        for (const char* heading :
             {"gauge_N", "Strain at 10 cm", "Stiffness kN/mm", "Strain (x1e-6) [m/m]"}) {
            QCOMPARE(splitHeading(heading).unit, "");
        }
        QCOMPARE(splitHeading("wind_speed_m_s").unit, "m_s");
    }
};

const bool tableReaderRegistered = registerTest<TableReaderTest>();

} // namespace staylife::test

#include "table_reader_test.moc"
