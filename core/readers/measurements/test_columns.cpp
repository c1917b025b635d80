#include "core/readers/measurements/test_profiles.h"

namespace staylife {
namespace {

double factorToCycles(const Layout& layout, std::size_t index, double largest, Findings& findings) {
    const DataColumn& column = layout.columns[index];
    // "Cycles (run-out at 10^6)" states no unit.
    const double multiplier =
        largest > 1e5 ? 1 : multiplierIn(column.heading + " " + column.unit).value_or(1);
    const double factor =
        multiplier * (column.mentions("reversal") || column.name.starts_with("2N") ? 0.5 : 1);
    if (factor != 1) {
        findings.add("cycles_scaled", "By its heading, {} is multiplied by {} to give cycles.",
                     layout.nameOf(index), factor);
    }
    return factor;
}

std::size_t detectCyclesColumn(const TestTable& table, const std::vector<std::size_t>& numbers) {
    const auto isCycles = [&](std::size_t one) {
        return namesCycles(table.column(one)) &&
               (table.column(one).heading != "n" || table.profiles[one].largest > 500);
    };
    const auto isLarge = [&](std::size_t one) {
        return table.profiles[one].largest > largestTestedRange &&
               unitNamed(table.column(one).unit, Quantity::Stress) == nullptr;
    };
    const auto isLogOfCycles = [&](std::size_t one) {
        return namesLogarithm(table.column(one)) && table.column(one).mentions("n logn");
    };
    const bool mayHoldCycles = std::ranges::any_of(numbers, [&](std::size_t one) {
        return !table.column(one).mentions("stress spannung range amplitud ratio");
    });
    return table.onlyOne(
        narrowed(numbers, {isCycles, isLarge, isLogOfCycles, [&](std::size_t) { return mayHoldCycles; }}),
        "cycles", Setting::CyclesColumn);
}

} // namespace

TestColumns findTestColumns(const TableReader& table, const TestOptions& options) {
    const Layout& layout = table.layout();
    const TestTable tests(table);
    TestColumns found;
    found.runOut = findRunOutColumn(tests, options, found.findings);
    std::vector<std::size_t> numbers = layout.numbersWhere([](const DataColumn&) { return true; });
    std::erase(numbers, found.runOut);
    found.cycles = options.cyclesColumn.empty() ? detectCyclesColumn(tests, numbers)
                                                : layout.find(options.cyclesColumn, Setting::CyclesColumn);
    tests.refuseLogarithms(found.cycles);
    if (found.runOut) {
        interpretRunOuts(tests, *found.runOut, options, found);
    }
    std::erase(numbers, found.cycles);
    findStressColumns(tests, numbers, options, found);
    found.toCycles =
        factorToCycles(layout, found.cycles, tests.profiles[found.cycles].largest, found.findings);
    return found;
}

} // namespace staylife
