#include "core/base/number_format.h"
#include "core/base/number_parse.h"
#include "core/fields/pasted_cells.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <random>

namespace staylife::test {

class NumbersTest : public QObject {
    Q_OBJECT

private slots:
    void readsNumbersAsPeopleTypeThem() {
        const std::vector<std::pair<const char*, double>> cases{{"1.5", 1.5},
                                                                {"1,5", 1.5},
                                                                {" 5.21e-13 ", 5.21e-13},
                                                                {"5,21E-13", 5.21e-13},
                                                                {"−3", -3},
                                                                {"+4", 4},
                                                                {".5", 0.5},
                                                                {"5.", 5},
                                                                {"0,125", 0.125},
                                                                {"1.125", 1.125},
                                                                {"1.234,5", 1234.5},
                                                                {"1,234.5", 1234.5},
                                                                {"2 000 000", 2e6},
                                                                {"2.000.000", 2e6},
                                                                {"2'000'000", 2e6},
                                                                {"2\u00A0000", 2000},
                                                                {"1,110E+03", 1110}};
        for (const auto& [text, value] : cases) {
            QCOMPARE(parseNumber(text).value, value);
        }
    }

    void refusesWhatIsNoNumber() {
        for (const char* text : {"", "abc", "1e", "12 MPa", "nan", "inf", "1..2", "1,2,3", "1 2", "--1",
                                 "0x10", "1e999", "-", "."}) {
            QVERIFY2(!parseNumber(text).value, text);
        }
    }

    void doesNotGuessWhetherACommaGroupsThousands() {
        VERIFY_HOLDS(parseNumber("251,000").fault, "ambiguous")
        QCOMPARE(parseNumber("251,000", {.comma = MarkReading::Decimal}).value, 251.0);
        QCOMPARE(parseNumber("251,000", {.comma = MarkReading::Thousands}).value, 251000.0);
    }

    void anEditorsTextReadsBackAsTheSameNumber() {
        std::mt19937_64 random(1);
        std::uniform_real_distribution<double> exponent(-40, 20);
        for (int trial = 0; trial < 2000; ++trial) {
            const double value = std::pow(10, exponent(random));
            QVERIFY(parseNumber(formatExact(value)).value == value);
        }
    }

    void showsSignificantDigits() {
        QCOMPARE(formatNumber(0.00012345, 3), "1.23×10^{−4}");
        QCOMPARE(formatNumber(0.0012345, 3), "0.00123");
        QCOMPARE(formatNumber(48841.3, 4), "48841");
        QCOMPARE(formatNumber(999999.9, 3), "1×10^{6}");
        QCOMPARE(formatNumber(-2.5), "−2.5");
        QCOMPARE(formatNumber(100), "100");
        QCOMPARE(plainText("Δσ_{C} = 2×10^{−6}"), "Δσ_C = 2×10⁻⁶");
    }

    void livesReadAsHoursDaysOrYears() {
        QCOMPARE(formatLife(3256), "0.904 h");
        QCOMPARE(formatLife(23 * 86400), "23 days");
        QCOMPARE(formatLife(100 * 8766 * 3600.0), "100 years");
        QCOMPARE(formatLife(std::numeric_limits<double>::infinity()), "unlimited");
    }

    void aLifeJustTooShortNeverReadsAsTheRequiredOne() {
        QCOMPARE(formatLifeAgainst(units::years.toCore(99.996), units::years.toCore(100)), "99.996 years");
    }

    void pastedCellsTakeTheDecimalMarkThatTheyProve() {
        const std::vector<double> expected{12.5, 1110, 44, 251000};
        for (const char* text :
             {"12.5\t1,110\n44\t251,000\n", "12,5\t1.110\r\n44\t251.000\r\n", "12,5;1110\n\n44;251000;\n",
              "Range\tCycles\nMPa\t-\n12.5\t1110\n44\t2.51e5", "12.5  1110\r44  251000"}) {
            QVERIFY2(readPastedCells(text, '.').cells == expected, text);
        }
    }

    void aBadPastedCellIsNamed() {
        const auto refusalOf = [](const char* text, char mark = '.') {
            return faultOf([&] { std::ignore = readPastedCells(text, mark); });
        };
        VERIFY_HOLDS(refusalOf("12\t1110\n44\tn/a\n"), "line 2, column 2: \"n/a\"")
        VERIFY_HOLDS(refusalOf("12\t1110\n\t5\n"), "line 2, column 1")
        VERIFY_HOLDS(refusalOf("12\t1110\n44\n"), "line 2")
        VERIFY_HOLDS(refusalOf("x\t1110\n44\t5\n"), "line 1")
        VERIFY_HOLDS(refusalOf("12\t251,000\n"), "ambiguous")
        VERIFY_HOLDS(refusalOf("12\t251.000\n", ','), "ambiguous")
    }
};

const bool numbersRegistered = registerTest<NumbersTest>();

} // namespace staylife::test

#include "numbers_test.moc"
