#include "core/base/text.h"
#include "core/readers/measurements/test_profiles.h"

#include <algorithm>

namespace staylife {
namespace {

std::string joinedName(const DataColumn& column) {
    std::string name = foldedCase(column.name);
    std::erase_if(name, [](char one) { return one == '_' || one == ' ' || one == '-' || one == ','; });
    return name;
}

bool hasStressUnit(const DataColumn& column) {
    return unitNamed(column.unit, Quantity::Stress) != nullptr;
}

bool namesRangeOrAmplitude(const DataColumn& column) {
    return column.mentions("range delta schwingbreite δσ δs amplitud");
}

/// What the heading says that its stresses are.
std::optional<StressMeasure> measureNamedBy(const DataColumn& column) {
    const std::string name = joinedName(column);
    const bool isHalved = column.mentions("half halbe semi") || name.ends_with("/2");
    if (!isHalved && (column.mentions("range delta schwingbreite dsigma ds double doppel peaktopeak") ||
                      name.find("δ") != std::string::npos || name.starts_with('2'))) {
        return StressMeasure::Range;
    }
    if (isHalved || column.mentions("amplitud amp ausschlag alternating") || name == "sa" || name == "σa" ||
        name == "sigmaa") {
        return StressMeasure::Amplitude;
    }
    const bool isMaximum =
        column.mentions("max smax σmax sigmamax maxstress stressmax maxim ober upper peak") || name == "σo" ||
        name == "sigmao";
    return isMaximum ? std::optional(StressMeasure::Maximum) : std::nullopt;
}

bool namesMinimum(const DataColumn& column) {
    return !measureNamedBy(column) &&
           column.mentions("min smin σmin sigmamin minstress stressmin minim unter lower");
}

/// A small r with a length as its unit is a radius.
bool namesStressRatio(const DataColumn& column) {
    return loadUnitNamed(column.unit) == nullptr &&
           std::ranges::count(
               split("r ratio rratio ratior rvalue stressratio stressratior rstressratio loadratio "
                     "loadratior spannungsverhältnis spannungsverhältnisr",
                     ' '),
               joinedName(column)) > 0;
}

/// The number of a level, a group or a specimen, a share of the strength, or another quantity.
bool holdsNoTestStress(const DataColumn& column, const ColumnProfile& profile) {
    if (!hasStressUnit(column) && profile.countsUp) {
        return true;
    }
    const bool isLabel =
        !hasStressUnit(column) && (column.mentions("number nummer group gruppe index batch code") ||
                                   (profile.largest <= 1 && column.mentions("level niveau horizont")));
    return !namesRangeOrAmplitude(column) &&
           (isLabel || namesMinimum(column) ||
            column.mentions("σm sm mean mittel ratio r specimen probe id no nr yield ultimate uts "
                            "tensilestrength modulus frequen thickness diameter temperature"));
}

/// From a cell to MPa. The setting is advised only where the heading names nothing that it would contradict.
double sizeOfUnit(const TestTable& table, std::size_t index, const TestOptions& options, Findings& findings) {
    const DataColumn& column = table.column(index);
    if (const KnownUnit* unit =
            options.unit != nullptr ? options.unit : unitNamed(column.unit, Quantity::Stress)) {
        return unit->unit.size;
    }
    const bool namesOtherUnit = (column.unit.size() > 1 && looksLikeUnit(column.unit)) ||
                                loadUnitNamed(column.unit) != nullptr || multiplierIn(column.heading) ||
                                column.unit.find('/') != std::string::npos;
    if (namesOtherUnit || (column.unit.size() > 1 && !column.unit.starts_with("R"))) {
        throw ImportFault(table.layout->nameOf(index) + " is in no unit of stress that is known here" +
                              (namesOtherUnit ? "; convert its values to MPa" : ""),
                          namesOtherUnit ? Setting::None : Setting::Unit);
    }
    findings.add("stress_unit_assumed", "No unit of stress is named for {}, so it is taken as MPa.",
                 table.layout->nameOf(index));
    return 1;
}

/// From "R = 0.1" in the heading or above it, if all such remarks agree.
std::optional<double> ratioInHeader(const Layout& layout) {
    std::optional<double> ratio;
    for (const std::string& line : layout.preamble) {
        const std::string text =
            " " + replaced(replaced(replaced(asUtf8(line), "R =", "R="), "= ", "="), "−", "-");
        for (std::size_t at = text.find("R="); at != std::string::npos; at = text.find("R=", at + 1)) {
            const std::string_view rest = std::string_view(text).substr(at + 2, 40);
            std::string_view number = rest.substr(0, rest.find_first_not_of("+-0123456789.,/"));
            number = number.substr(0, number.find_last_not_of(".,") + 1);
            const std::optional<double> one =
                parseNumber(number, {MarkReading::Decimal, MarkReading::Decimal}).value;
            // "R = 5 mm" is a radius.
            const bool isRatio = text.find_first_of(" \t([,;\"", at - 1) == at - 1 &&
                                 !withoutBlanks(rest.substr(number.size())).starts_with("mm");
            if (isRatio && (!one || (ratio && one != ratio))) {
                return std::nullopt;
            }
            ratio = isRatio ? one : ratio;
        }
    }
    return ratio;
}

/// False if nothing gives the other end of the cycles.
bool findLowerStress(const TestTable& table, const TestOptions& options, TestColumns& found) {
    const Layout& layout = *table.layout;
    const std::string maxima = layout.nameOf(found.range);
    const DataColumn& maximum = table.column(found.range);
    // Minima without a unit belong to maxima with one only if they are no forces.
    const std::vector<std::size_t> minima = layout.numbersWhere([&](const DataColumn& one) {
        return namesMinimum(one) && (hasStressUnit(one) || (one.unit.empty() && maximum.unit.empty() &&
                                                            !one.mentions("load force kraft last")));
    });
    const std::vector<std::size_t> ratios = layout.numbersWhere(namesStressRatio);
    if (!options.ratio && minima.size() == 1) {
        found.lower = {minima.front(), sizeOfUnit(table, minima.front(), options, found.findings)};
        found.findings.add("ranges_from_maxima", "The ranges are the maxima of {} less the minima of {}.",
                           maxima, layout.nameOf(minima.front()));
    } else if (!options.ratio && ratios.size() == 1) {
        found.lower = {ratios.front()};
        found.findings.add("ranges_from_maxima",
                           "The ranges are the maxima of {} times 1 − R, with R from {}.", maxima,
                           layout.nameOf(ratios.front()));
    } else if (const std::optional<double> ratio = options.ratio ? options.ratio : ratioInHeader(layout)) {
        found.toRange *= 1 - *ratio;
        found.findings.add("ranges_from_maxima", "The ranges are the maxima of {} times 1 − R, with R = {}.",
                           maxima, *ratio);
    } else {
        return false;
    }
    return true;
}

[[noreturn]] void refuseMaximaWithoutRatio(const TestTable& table, std::size_t column) {
    throw ImportFault(fmt::format("no column holds the stress range: {} holds maximum stresses, which give "
                                  "ranges only with the stress ratio R, and the file has none",
                                  table.layout->nameOf(column)),
                      Setting::StressRatio);
}

/// Whether the compressive part of a cycle counts is the user's to know, so maxima are not taken unasked.
[[noreturn]] void refuseMaxima(const TestTable& table, std::size_t column, const TestOptions& options) {
    TestColumns trial{.range = column};
    std::ignore = sizeOfUnit(table, column, options, trial.findings);
    if (!findLowerStress(table, options, trial)) {
        refuseMaximaWithoutRatio(table, column);
    }
    throw ImportFault(fmt::format("no column holds the stress range: {} holds maximum stresses. Set the "
                                  "stresses to maxima, and the ranges are computed with {}",
                                  table.layout->nameOf(column),
                                  trial.lower ? table.layout->nameOf(trial.lower->column) : "the header's R"),
                      Setting::Stresses);
}

std::size_t detectStressColumn(const TestTable& table, std::vector<std::size_t> numbers, bool wantsMaxima,
                               const TestOptions& options) {
    const auto isMaximum = [&](std::size_t one) {
        return measureNamedBy(table.column(one)) == StressMeasure::Maximum;
    };
    const auto hasUnit = [&](std::size_t one) { return hasStressUnit(table.column(one)); };
    const auto isStress = [&](std::size_t one) {
        return table.column(one).mentions("stress spannung spanning sigma s σ") || hasUnit(one);
    };
    const auto isAny = [](std::size_t /*one*/) { return true; };
    std::erase_if(numbers, [&](std::size_t one) {
        // "Maximum stress (R = 0.1)" mentions the ratio.
        return !isMaximum(one) && holdsNoTestStress(table.column(one), table.profiles[one]);
    });
    const std::vector<std::size_t> maxima =
        narrowed(narrowed(numbers, {isMaximum}), {hasUnit, isStress, isAny});
    if (wantsMaxima && !maxima.empty()) {
        return table.onlyOne(maxima, "maximum stress", Setting::RangeColumn);
    }
    std::erase_if(numbers, isMaximum);
    const auto isRange = [&](std::size_t one) { return namesRangeOrAmplitude(table.column(one)); };
    const auto isStressRange = [&](std::size_t one) {
        return isRange(one) && hasUnit(one) && !table.column(one).mentions("amplitud");
    };
    // Beside maximum stresses, a column that says nothing of itself is something else.
    const auto isLeft = [&](std::size_t one) { return maxima.empty() || measureNamedBy(table.column(one)); };
    const std::vector<std::size_t> found = narrowed(numbers, {isStressRange, isRange, isStress, isLeft});
    if (found.empty() && !maxima.empty()) {
        refuseMaxima(table, maxima.front(), options);
    }
    return table.onlyOne(found, "stress range or amplitude", Setting::RangeColumn);
}

} // namespace

void findStressColumns(const TestTable& table, const std::vector<std::size_t>& numbers,
                       const TestOptions& options, TestColumns& found) {
    const std::optional<StressMeasure> given =
        options.ratio && !options.measure ? StressMeasure::Maximum : options.measure;
    if (options.ratio && given != StressMeasure::Maximum) {
        throw ImportFault("a stress ratio is given, but only maximum stresses need one",
                          Setting::StressRatio);
    }
    found.range = options.rangeColumn.empty()
                      ? detectStressColumn(table, numbers, given == StressMeasure::Maximum, options)
                      : table.layout->find(options.rangeColumn, Setting::RangeColumn);
    const std::string name = table.layout->nameOf(found.range);
    if (found.range == found.cycles) {
        throw ImportFault(name + " cannot hold both the range and the cycles", Setting::CyclesColumn);
    }
    table.refuseLogarithms(found.range);
    const std::optional<StressMeasure> named = measureNamedBy(table.column(found.range));
    if (given == StressMeasure::Maximum && named && named != given && options.rangeColumn.empty()) {
        throw ImportFault("by its heading, " + name +
                          " holds no maximum stresses, and needs no stress ratio");
    }
    const std::optional<StressMeasure> measure = given ? given : named;
    found.toRange = sizeOfUnit(table, found.range, options, found.findings) *
                    (measure == StressMeasure::Amplitude ? 2 : 1);
    if (measure == StressMeasure::Maximum && findLowerStress(table, options, found)) {
        return;
    }
    if (given == StressMeasure::Maximum) {
        refuseMaximaWithoutRatio(table, found.range);
    }
    if (named == StressMeasure::Maximum) {
        found.findings.add(
            "maxima_not_converted",
            "By its heading, {} holds maximum stresses. They are taken as {}, which is right only "
            "for a stress ratio of {}.",
            name, given == StressMeasure::Amplitude ? "amplitudes" : "ranges",
            given == StressMeasure::Amplitude ? "−1" : "0");
    } else if (!given && named != StressMeasure::Range) {
        found.findings.add("range_or_amplitude",
                           named ? "The amplitudes of " + name + " are doubled to give ranges."
                                 : "The stresses of " + name + " are taken as ranges, not as amplitudes.");
    }
}

} // namespace staylife
