#include "core/base/text.h"
#include "core/readers/measurements/test_reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace staylife {
namespace {

struct ColumnProfile {
    double largest = 0;
    bool isFlag = true;        ///< It holds only words for an outcome, 0, 1 and empty cells.
    bool hasFlags = false;     ///< Some cell is 0, 1, yes or no.
    bool namesFailure = false; ///< Some cell says so outright.
    bool namesRunOut = false;
};

std::vector<ColumnProfile> profilesOf(const TableReader& table) {
    const Layout& layout = table.layout();
    std::vector<ColumnProfile> profiles(layout.columns.size());
    const auto add = [&](ColumnProfile& profile, const std::string& cell) {
        const std::optional<bool> word = runOutWord(cell);
        const bool isOutright = word && word == runOutWord(cell, true);
        profile.largest = std::max(profile.largest, parseNumber(cell, layout.numbers).value.value_or(0));
        profile.isFlag = profile.isFlag && (cell.empty() || word);
        profile.hasFlags = profile.hasFlags || (word && !isOutright && cell != "-");
        profile.namesFailure = profile.namesFailure || (isOutright && !*word && cell.size() > 1);
        profile.namesRunOut = profile.namesRunOut || (isOutright && *word);
    };
    table.peekRows(
        [&](const DataRows& rows) {
            for (std::size_t column = 0; column < profiles.size(); ++column) {
                add(profiles[column], asUtf8(rows.row().cell(column).substr(0, 200)));
            }
        },
        std::min(mostTests, 20000 / profiles.size()));
    return profiles;
}

bool namesCycles(const DataColumn& column) {
    const std::string name = asciiLower(column.name);
    return column.mentions(
               "cycle lastspiel schwingspiel lastwechsel zyklen wisseling life nf reversal endurance") ||
           name == "n" || name == "n_f" || name.starts_with("n x");
}

std::size_t onlyOne(const std::vector<std::size_t>& candidates, std::string_view what, Setting setting,
                    const Layout& layout) {
    if (candidates.size() != 1) {
        throw ImportFault(candidates.empty() ? fmt::format("no column holds the {}", what)
                                             : fmt::format("several columns could hold the {}: {}", what,
                                                           layout.listOf(candidates)),
                          setting);
    }
    return candidates.front();
}

using ColumnTest = std::function<bool(std::size_t)>;

/// The candidates that pass the first test which any of them passes.
std::vector<std::size_t> narrowed(const std::vector<std::size_t>& candidates,
                                  std::initializer_list<ColumnTest> tests) {
    std::vector<std::size_t> some;
    for (const auto* passes = tests.begin(); passes != tests.end() && some.empty(); ++passes) {
        std::ranges::copy_if(candidates, std::back_inserter(some), *passes);
    }
    return some;
}

std::optional<std::size_t> detectRunOut(const Layout& layout, const std::vector<ColumnProfile>& profiles,
                                        Findings& findings) {
    std::vector<std::size_t> all(profiles.size());
    std::iota(all.begin(), all.end(), 0);
    const auto isNamedFlag = [&](std::size_t one) {
        return namesOutcome(layout.columns[one]) && profiles[one].isFlag && profiles[one].hasFlags;
    };
    const auto hasRunOuts = [&](std::size_t one) {
        return profiles[one].namesRunOut && !layout.columns[one].mentions("specimen probe id name");
    };
    const auto isNamed = [&](std::size_t one) {
        return namesOutcome(layout.columns[one]) && profiles[one].largest <= 2 &&
               !namesCycles(layout.columns[one]);
    };
    const auto hasFailures = [&](std::size_t one) { return profiles[one].namesFailure; };
    const auto isBareFlag = [&](std::size_t one) {
        const DataColumn& column = layout.columns[one];
        return profiles[one].isFlag && profiles[one].hasFlags &&
               (column.heading.empty() || column.mentions("flag status result outcome"));
    };
    const std::vector<std::size_t> found =
        narrowed(all, {isNamedFlag, hasRunOuts, isNamed, hasFailures, isBareFlag});
    if (found.empty() && profiles.size() > 2) {
        findings.add("no_run_out_column",
                     "No column is known to mark run-outs, so the tests are taken as failures.");
    }
    return found.empty() ? std::nullopt
                         : std::optional(onlyOne(found, "run-outs", Setting::RunOutColumn, layout));
}

void interpretRunOuts(const Layout& layout, std::size_t index, const ColumnProfile& profile,
                      TestColumns& found) {
    const DataColumn& column = layout.columns[index];
    const std::optional<bool> meansFailure = flagMeansFailure(column);
    if (!meansFailure && profile.hasFlags) {
        throw ImportFault(layout.nameOf(index) + " does not say which of its two values marks a run-out",
                          Setting::RunOutColumn);
    }
    found.flagMeansFailure = meansFailure.value_or(false) && profile.hasFlags;
    found.allowsRemarks =
        !profile.hasFlags &&
        (profile.namesRunOut || column.mentions("mode remark comment bemerkung note location"));
    if (profile.hasFlags && (found.flagMeansFailure || !column.mentions("runout ro censor durchl"))) {
        found.findings.add("run_out_flag_assumed", "In {}, {} is taken as a run-out.", layout.nameOf(index),
                           found.flagMeansFailure ? "0 or no" : "1 or yes");
    }
    if (found.allowsRemarks && !profile.isFlag) {
        found.findings.add("remarks_taken_as_failures",
                           "In {}, any remark that names no run-out is taken as a failure.",
                           layout.nameOf(index));
    }
}

double factorToRange(const Layout& layout, std::size_t index, const TestOptions& options,
                     Findings& findings) {
    const DataColumn& column = layout.columns[index];
    const KnownUnit* unit = options.unit != nullptr ? options.unit : unitNamed(column.unit, Quantity::Stress);
    if (unit == nullptr && ((column.unit.size() > 1 && !column.unit.starts_with("R")) ||
                            loadUnitNamed(column.unit) != nullptr || multiplierIn(column.heading))) {
        throw ImportFault(layout.nameOf(index) + " is in no unit of stress that is known here",
                          Setting::Unit);
    }
    if (unit == nullptr) {
        findings.add("stress_unit_assumed", "No unit of stress is named for {}, so it is taken as MPa.",
                     layout.nameOf(index));
    }
    const std::string name = replaced(replaced(foldedCase(column.name), "_", ""), " ", "");
    const bool isHalved = column.mentions("half halbe semi") || name.ends_with("/2");
    const bool saysRange =
        !isHalved && (column.mentions("range delta schwingbreite dsigma ds double doppel peaktopeak") ||
                      name.find("δ") != std::string::npos || name.starts_with('2'));
    const bool saysAmplitude =
        !saysRange && (isHalved || column.mentions("amplitud amp ausschlag alternating") || name == "sa" ||
                       name == "σa" || name == "sigmaa");
    if (!options.areAmplitudes && !saysRange) {
        findings.add("range_or_amplitude", saysAmplitude ? "The amplitudes of " + layout.nameOf(index) +
                                                               " are doubled to give ranges."
                                                         : "The stresses of " + layout.nameOf(index) +
                                                               " are taken as ranges, not as amplitudes.");
    }
    return (unit != nullptr ? unit->unit.size : 1) * (options.areAmplitudes.value_or(saysAmplitude) ? 2 : 1);
}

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

} // namespace

TestColumns findTestColumns(const TableReader& table, const TestOptions& options) {
    const Layout& layout = table.layout();
    const std::vector<ColumnProfile> profiles = profilesOf(table);
    const auto heading = [&](std::size_t column) -> const DataColumn& { return layout.columns[column]; };
    TestColumns found;
    if (options.runOutColumn.empty()) {
        found.runOut = detectRunOut(layout, profiles, found.findings);
    } else if (asciiLower(options.runOutColumn) != "none") {
        found.runOut = layout.find(options.runOutColumn, Setting::RunOutColumn);
    }
    if (found.runOut) {
        interpretRunOuts(layout, *found.runOut, profiles[*found.runOut], found);
    }
    std::vector<std::size_t> numbers = layout.numbersWhere([](const DataColumn&) { return true; });
    std::erase(numbers, found.runOut);
    const auto hasStressUnit = [&](std::size_t one) {
        return unitNamed(heading(one).unit, Quantity::Stress) != nullptr;
    };
    const auto isCycles = [&](std::size_t one) {
        return namesCycles(heading(one)) && (heading(one).heading != "n" || profiles[one].largest > 500);
    };
    const auto isLarge = [&](std::size_t one) {
        return profiles[one].largest > largestTestedRange && !hasStressUnit(one);
    };
    const auto isAny = [](std::size_t /*one*/) { return true; };
    found.cycles = options.cyclesColumn.empty() ? onlyOne(narrowed(numbers, {isCycles, isLarge, isAny}),
                                                          "cycles", Setting::CyclesColumn, layout)
                                                : layout.find(options.cyclesColumn, Setting::CyclesColumn);
    const auto isRange = [&](std::size_t one) {
        return heading(one).mentions("range delta schwingbreite δσ δs amplitud");
    };
    std::erase_if(numbers, [&](std::size_t one) {
        const bool isOther = heading(one).mentions("max min smax smin σmax σmin σm sm maxim minim mean "
                                                   "mittel ober unter ratio r specimen probe id no nr");
        return one == found.cycles || (isOther && !isRange(one));
    });
    const auto isStressRange = [&](std::size_t one) {
        return isRange(one) && hasStressUnit(one) && !heading(one).mentions("amplitud");
    };
    const auto isStress = [&](std::size_t one) {
        return heading(one).mentions("stress spannung spanning sigma s σ") || hasStressUnit(one);
    };
    found.range = options.rangeColumn.empty()
                      ? onlyOne(narrowed(numbers, {isStressRange, isRange, isStress, isAny}),
                                "stress range or amplitude", Setting::RangeColumn, layout)
                      : layout.find(options.rangeColumn, Setting::RangeColumn);
    if (found.range == found.cycles) {
        throw ImportFault(layout.nameOf(found.range) + " cannot hold both the range and the cycles",
                          Setting::CyclesColumn);
    }
    found.toRange = factorToRange(layout, found.range, options, found.findings);
    found.toCycles = factorToCycles(layout, found.cycles, profiles[found.cycles].largest, found.findings);
    return found;
}

} // namespace staylife
