#include "core/readers/measurements/test_profiles.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace staylife {
namespace {

void addWord(ColumnProfile& profile, const std::string& cell) {
    const std::optional<bool> word = runOutWord(cell);
    const bool isOutright = word && word == runOutWord(cell, true);
    const bool isCensoring = censoringWord(cell).has_value();
    profile.isFlag = profile.isFlag && (cell.empty() || word);
    profile.hasFlags = profile.hasFlags || (word && !isOutright && cell != "-");
    profile.namesFailure = profile.namesFailure || (isOutright && !*word && cell.size() > 1);
    profile.namesRunOut = profile.namesRunOut || (isOutright && *word);
    profile.isCensoring = profile.isCensoring && (cell.empty() || isCensoring);
    profile.hasCensoringWords = profile.hasCensoringWords || (isCensoring && !word);
}

bool countsUp(const std::set<double>& values) {
    return !values.empty() && (*values.begin() == 0 || *values.begin() == 1) &&
           std::ranges::adjacent_find(values, [](double one, double next) { return next != one + 1; }) ==
               values.end();
}

} // namespace

TestTable::TestTable(const TableReader& table)
    : reader(&table), layout(&table.layout()), profiles(layout->columns.size()) {
    std::vector<std::set<double>> values(profiles.size());
    table.peekRows(
        [&](const DataRows& rows) {
            for (std::size_t index = 0; index < profiles.size(); ++index) {
                const std::string cell = asUtf8(rows.row().cell(index).substr(0, 200));
                addWord(profiles[index], cell);
                if (const std::optional<double> value = parseNumber(cell, layout->numbers).value) {
                    values[index].insert(*value);
                    profiles[index].largest = std::max(profiles[index].largest, std::abs(*value));
                }
            }
        },
        std::min(mostTests, 20000 / profiles.size()));
    for (std::size_t index = 0; index < profiles.size(); ++index) {
        profiles[index].countsUp = countsUp(values[index]);
    }
}

std::size_t TestTable::onlyOne(const std::vector<std::size_t>& candidates, std::string_view what,
                               Setting setting) const {
    if (candidates.size() != 1) {
        throw ImportFault(candidates.empty() ? fmt::format("no column holds the {}", what)
                                             : fmt::format("several columns could hold the {}: {}", what,
                                                           layout->listOf(candidates)),
                          candidates.empty() ? Setting::None : setting);
    }
    return candidates.front();
}

void TestTable::refuseLogarithms(std::size_t index) const {
    if (namesLogarithm(column(index)) && profiles[index].largest < 30) {
        throw ImportFault(layout->nameOf(index) + " holds logarithms; give the numbers themselves");
    }
}

std::vector<std::size_t> narrowed(const std::vector<std::size_t>& candidates,
                                  std::initializer_list<ColumnTest> tests) {
    std::vector<std::size_t> some;
    for (const auto* passes = tests.begin(); passes != tests.end() && some.empty(); ++passes) {
        std::ranges::copy_if(candidates, std::back_inserter(some), *passes);
    }
    return some;
}

bool namesCycles(const DataColumn& column) {
    const std::string name = asciiLower(column.name);
    return column.mentions(
               "cycle lastspiel schwingspiel lastwechsel zyklen wisseling life nf reversal endurance") ||
           name == "n" || name == "n_f" || name.starts_with("n x");
}

bool namesLogarithm(const DataColumn& column) {
    return column.mentions("log lg ln logn logs logarithm");
}

} // namespace staylife
