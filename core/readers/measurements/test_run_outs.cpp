#include "core/base/text.h"
#include "core/readers/measurements/test_profiles.h"

#include <algorithm>
#include <numeric>

namespace staylife {
namespace {

/// Such a heading announces an outcome, but does not say which value is which.
bool namesStatus(const DataColumn& column) {
    return column.mentions("flag status state result outcome event cens ergebnis zustand indicator");
}

/// The cycles of the tests, parted by their flags.
struct FlaggedLives {
    FlaggedLives(const TestTable& table, std::size_t flag, std::size_t cycles) {
        table.reader->peekRows(
            [&](const DataRows& rows) {
                const std::string cell = asUtf8(rows.row().cell(flag));
                const std::string life = asUtf8(rows.row().cell(cycles));
                if (const std::optional<double> value = parseNumber(life, table.layout->numbers).value) {
                    (runOutWord(cell).value_or(false) ? ofOnes : ofZeros).push_back(*value);
                }
            },
            mostTests);
        std::ranges::sort(ofZeros);
    }

    /// Over all pairs of a test with 1 and a test with 0, of which there must be some.
    [[nodiscard]] double shareInWhichOneIsLonger() const {
        double pairs = 0;
        for (const double life : ofOnes) {
            const auto same = std::ranges::equal_range(ofZeros, life);
            pairs +=
                static_cast<double>(same.begin() - ofZeros.begin()) + 0.5 * static_cast<double>(same.size());
        }
        return pairs / static_cast<double>(ofOnes.size() * ofZeros.size());
    }

    /// Run-outs are the long lives. That four pairs in five must show it is our assumption.
    [[nodiscard]] std::optional<bool> oneMeansFailure() const {
        if (ofOnes.empty() || ofZeros.empty()) {
            return std::nullopt;
        }
        const double share = shareInWhichOneIsLonger();
        return share >= 0.8 || share <= 0.2 ? std::optional(share <= 0.2) : std::nullopt;
    }

    std::vector<double> ofOnes;
    std::vector<double> ofZeros;
};

std::string_view runOutFlagName(bool flagMeansFailure) {
    return flagMeansFailure ? "0 or no" : "1 or yes";
}

bool senseOfFlag(const TestTable& table, std::size_t index, const TestOptions& options, TestColumns& found) {
    const DataColumn& column = table.column(index);
    const std::string name = table.layout->nameOf(index);
    const FlaggedLives lives(table, index, found.cycles);
    const std::optional<bool> ofLives = lives.oneMeansFailure();
    if (const std::optional<bool> stated =
            options.flagMeansFailure ? options.flagMeansFailure : flagMeansFailure(column)) {
        if (ofLives && ofLives != stated) {
            found.findings.add(
                "run_outs_are_short",
                "In {}, {} is taken as a run-out, but those tests have the shorter lives. Check "
                "whether the flag is meant the other way round.",
                name, runOutFlagName(*stated));
        } else if (!options.flagMeansFailure && (*stated || !column.mentions("runout ro censor durchl"))) {
            found.findings.add("run_out_flag_assumed", "In {}, {} is taken as a run-out.", name,
                               runOutFlagName(*stated));
        }
        return *stated;
    }
    if (ofLives) {
        found.findings.add("run_out_flag_assumed",
                           "In {}, {} is taken as a run-out, since those tests have the longer lives.", name,
                           runOutFlagName(*ofLives));
        return *ofLives;
    }
    if ((lives.ofOnes.empty() || lives.ofZeros.empty()) && !namesOutcome(column)) {
        found.findings.add("run_out_flag_assumed",
                           "All tests have the same flag in {}, and are taken as failures.", name);
        return !lives.ofOnes.empty();
    }
    throw ImportFault(
        name + " does not say which of its two values marks a run-out, and the lives do not show it",
        Setting::RunOutFlag);
}

} // namespace

std::optional<std::size_t> findRunOutColumn(const TestTable& table, const TestOptions& options,
                                            Findings& findings) {
    if (!options.runOutColumn.empty()) {
        return asciiLower(options.runOutColumn) == "none"
                   ? std::nullopt
                   : std::optional(table.layout->find(options.runOutColumn, Setting::RunOutColumn));
    }
    const std::vector<ColumnProfile>& profiles = table.profiles;
    std::vector<std::size_t> all(profiles.size());
    std::iota(all.begin(), all.end(), 0);
    const auto isNamedFlag = [&](std::size_t one) {
        return namesOutcome(table.column(one)) && profiles[one].isFlag && profiles[one].hasFlags;
    };
    const auto hasRunOuts = [&](std::size_t one) {
        return profiles[one].namesRunOut && !table.column(one).mentions("specimen probe id name");
    };
    const auto isCensoring = [&](std::size_t one) {
        return profiles[one].isCensoring && profiles[one].hasCensoringWords &&
               (namesStatus(table.column(one)) || profiles[one].namesFailure);
    };
    const auto isNamed = [&](std::size_t one) {
        return namesOutcome(table.column(one)) && profiles[one].largest <= 2 &&
               !namesCycles(table.column(one));
    };
    const auto hasFailures = [&](std::size_t one) { return profiles[one].namesFailure; };
    const auto isBareFlag = [&](std::size_t one) {
        return profiles[one].isFlag && profiles[one].hasFlags &&
               (table.column(one).heading.empty() || namesStatus(table.column(one)));
    };
    const std::vector<std::size_t> found =
        narrowed(all, {isNamedFlag, hasRunOuts, isCensoring, isNamed, hasFailures, isBareFlag});
    if (found.empty() && profiles.size() > 2) {
        findings.add("no_run_out_column",
                     "No column is known to mark run-outs, so the tests are taken as failures.");
    }
    return found.empty() ? std::nullopt
                         : std::optional(table.onlyOne(found, "run-outs", Setting::RunOutColumn));
}

void interpretRunOuts(const TestTable& table, std::size_t column, const TestOptions& options,
                      TestColumns& found) {
    const ColumnProfile& profile = table.profiles[column];
    const bool namesRemarks =
        table.column(column).mentions("mode remark comment bemerkung note location side");
    found.flagMeansFailure = profile.hasFlags && senseOfFlag(table, column, options, found);
    found.usesCensoringWords =
        profile.isCensoring && profile.hasCensoringWords && !namesRemarks &&
        (namesStatus(table.column(column)) || profile.namesFailure || !options.runOutColumn.empty() ||
         flagMeansFailure(table.column(column)) == false);
    found.allowsRemarks =
        !profile.hasFlags && !found.usesCensoringWords && (profile.namesRunOut || namesRemarks);
    if (found.usesCensoringWords) {
        found.findings.add(
            "censoring_words",
            R"(In {}, a test that is censored, as by "right", "C" or "S", is taken as a run-out.)",
            table.layout->nameOf(column));
    }
    if (found.allowsRemarks && !profile.isFlag) {
        found.findings.add("remarks_taken_as_failures",
                           "In {}, any remark that names no run-out is taken as a failure.",
                           table.layout->nameOf(column));
    }
}

} // namespace staylife
