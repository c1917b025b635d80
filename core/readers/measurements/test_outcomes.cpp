#include "core/readers/measurements/test_outcomes.h"

#include "core/base/text.h"

#include <algorithm>

namespace staylife {
namespace {

constexpr std::string_view runOutStems =
    "runout ranout durchl doorloper censor suspend surviv unbroken intact stopped";
constexpr std::string_view failureStems =
    "fail fractur broke ruptur crack bruch brochen breuk ausfall anriss uncensor";

/// True for a run-out. "No failure" and "crack-free" are run-outs, but "Failure yes/no" is not.
std::optional<bool> outcomeNamedIn(std::string_view text) {
    const DataColumn words{.heading = std::string(text)};
    const std::string lower = foldedCase(trimmed(text));
    const bool namesRunOut = (words.mentions(runOutStems) && !words.mentions("uncensor")) ||
                             words.mentions("ro dl") || lower == "r.o.";
    if (!words.mentions(failureStems) || words.mentions("unbroken")) {
        return namesRunOut ? std::optional(!lower.starts_with("not ")) : std::nullopt;
    }
    const bool isNegated = std::ranges::any_of(split("no kein ohne geen without", ' '),
                                               [&](auto start) { return lower.starts_with(start); }) ||
                           (words.mentions("not free frei nicht") && !lower.ends_with(" or not"));
    return namesRunOut && !isNegated ? std::nullopt : std::optional(isNegated);
}

} // namespace

std::optional<bool> runOutWord(std::string_view cell, bool flagMeansFailure) {
    const std::string word = foldedCase(trimmed(cell));
    const auto isOneOf = [&](std::string_view words) {
        return std::ranges::count(split(words, ' '), word) > 0;
    };
    if (isOneOf("1 1.0 1,0 true yes y ja wahr x *")) {
        return !flagMeansFailure;
    }
    if (isOneOf("0 0.0 0,0 false no n nein nee falsch -")) {
        return flagMeansFailure;
    }
    return word == "f" || word == "r" ? word == "r" : outcomeNamedIn(cell);
}

std::optional<bool> censoringWord(std::string_view cell) {
    const std::string word = foldedCase(trimmed(cell));
    if (std::ranges::count(split("right rechts rc c s", ' '), word) > 0) {
        return true;
    }
    if (std::ranges::count(split("none exact observed event complete e u", ' '), word) > 0) {
        return false;
    }
    const std::optional<bool> outright = runOutWord(cell);
    return outright == runOutWord(cell, true) ? outright : std::nullopt;
}

bool namesOutcome(const DataColumn& column) {
    return column.mentions(runOutStems) || column.mentions(failureStems) || column.mentions("ro");
}

std::optional<bool> flagMeansFailure(const DataColumn& column) {
    const std::string clauses = replaced(replaced(column.heading, "/", ","), ";", ",");
    for (const std::string_view clause : split(clauses, ',')) {
        const bool hasOne = clause.find('1') != std::string_view::npos;
        const std::size_t digit = clause.find_first_of("01");
        if (hasOne == (clause.find('0') != std::string_view::npos)) {
            continue;
        }
        // What follows "0 =" says more than the column's name before it.
        const std::optional<bool> after = outcomeNamedIn(clause.substr(digit));
        if (const std::optional<bool> isRunOut = after ? after : outcomeNamedIn(clause)) {
            return hasOne != *isRunOut;
        }
    }
    const std::optional<bool> isRunOut = outcomeNamedIn(column.heading);
    return isRunOut ? std::optional(!*isRunOut) : std::nullopt;
}

} // namespace staylife
