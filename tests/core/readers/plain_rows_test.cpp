#include "core/readers/delimited/plain_rows.h"
#include "tests/support/registry.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <random>

namespace staylife::test {

class PlainRowsTest : public QObject {
    Q_OBJECT

    static constexpr std::string_view tail = "9,9,9\n9,9,9\n9,9,9\n9,9,9\n";

private slots:
    void everyCellIsReadAsTheStandardLibraryReadsItOrNotAtAll() {
        constexpr std::string_view alphabet = "01234567890123456789..--e/:\xB0";
        std::mt19937 random(7);
        int numbers = 0;
        for (int trial = 0; trial < 200000; ++trial) {
            std::string cell(random() % 12, ' ');
            std::ranges::generate(cell, [&] { return alphabet[random() % alphabet.size()]; });
            double expected = 0;
            const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), expected);
            const bool isNumber =
                error == std::errc() && end == cell.data() + cell.size() && std::abs(expected) < 1e30;
            const std::size_t column = 1 + random() % 2;
            const std::string row = (column == 1 ? "-1.5," + cell + ",x" : "2020-01-01 00:00,," + cell) +
                                    (trial % 3 == 0 ? "\r\n" : "\n");
            std::array<double, 1> value{};
            const PlainRun run = readPlainRows(row + std::string(tail), {',', '.', column, 3, 1e30}, value);
            if (isNumber) {
                ++numbers;
                QVERIFY2(run.end == row.size() &&
                             std::bit_cast<std::uint64_t>(value[0]) == std::bit_cast<std::uint64_t>(expected),
                         cell.c_str());
            } else {
                // The two libraries differ only in what is too small to hold.
                QVERIFY2(run.rows == 0 || (error == std::errc::result_out_of_range && value[0] == 0),
                         cell.c_str());
            }
        }
        QVERIFY(numbers > 50000);
    }

    void aRunEndsBeforeAnyRowThatNeedsJudgement() {
        for (const char* odd :
             {"3,4\n", "3,4,5,6\n", "Sum,4,5\n", "\n", "3,,5\n", "3,-999,5\n", "# 3,4,5\n"}) {
            std::array<double, 5> values{};
            const PlainRun run = readPlainRows("1,0.25,3\n2,-7,3\n" + std::string(odd) + std::string(tail),
                                               {',', '.', 1, 3, 999}, values);
            QCOMPARE(run.rows, 2U);
            QCOMPARE(values, (std::array{0.25, -7.0, 0.0, 0.0, 0.0}));
        }
    }
};

const bool plainRowsRegistered = registerTest<PlainRowsTest>();

} // namespace staylife::test

#include "plain_rows_test.moc"
