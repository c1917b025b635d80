#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/delimited/layout.h"

#include <algorithm>
#include <array>

namespace staylife {
namespace {

std::string nameIn(std::string_view text) {
    const std::size_t start = std::min(text.find_first_not_of(" _"), text.size());
    return std::string(trimmed(text.substr(start, text.find_last_not_of(" _") + 1 - start)));
}

/// The last brackets that hold a known unit or, failing that, those at the end.
std::optional<NameAndUnit> splitAtBrackets(std::string_view heading) {
    std::optional<NameAndUnit> parts;
    for (std::size_t open = heading.find_first_of("[("); open != std::string_view::npos;
         open = heading.find_first_of("[(", open + 1)) {
        const std::size_t close = heading.substr(0, open + 100).find(heading[open] == '[' ? ']' : ')', open);
        if (close == std::string_view::npos) {
            break;
        }
        const std::string_view inside = trimmed(heading.substr(open + 1, close - open - 1));
        const bool ends = close + 1 == heading.size();
        const bool leads = open == 0 && !ends;
        if ((isKnownUnit(inside) && (ends || inside.size() > 1 || (leads && heading[0] == '['))) ||
            (ends && !parts)) {
            parts = {leads ? nameIn(heading.substr(close + 1))
                           : std::string(trimmed(heading.substr(0, open))),
                     std::string(inside)};
        }
    }
    // With a factor beside it, the unit alone would mislead.
    if (parts && multiplierIn(parts->name)) {
        parts->unit.clear();
    }
    return parts;
}

/// One letter after a name is as often a place or a symbol: gauge_N, Stress S.
std::optional<NameAndUnit> splitBeforeLastWords(std::string_view heading) {
    for (std::size_t at = heading.find_first_of(" _/,"); at != std::string_view::npos;
         at = heading.find_first_of(" _/,", at + 1)) {
        const std::string_view rest = trimmed(heading.substr(at + 1));
        const bool afterIn = heading.substr(0, at).ends_with(" in");
        // Neither "at 10 cm" nor "kN/mm" ends in its unit.
        const std::string_view before =
            heading.substr(0, at).substr(heading.substr(0, at).find_last_of(" _") + 1);
        const bool isPart = heading[at] == ' ' ? !before.empty() && isDigit(before.front())
                                               : heading[at] == '/' && (before.size() > 1 || before == "N") &&
                                                     isKnownUnit(before);
        if (!isPart && isKnownUnit(rest) &&
            ((rest.size() > 1 && rest != "in") || afterIn || (heading[at] == '/' && at <= 2))) {
            return NameAndUnit{std::string(trimmed(heading.substr(0, at - (afterIn ? 3 : 0)))),
                               std::string(rest)};
        }
    }
    return std::nullopt;
}

struct QuantityWords {
    Quantity quantity;
    std::string_view words;
};

constexpr auto quantityWords = std::to_array<QuantityWords>({
    {Quantity::Stress, "stress spannung sigma"},
    {Quantity::Strain, "strain dehnung eps"},
    {Quantity::Force, "force load tension kraft"},
    {Quantity::Moment, "moment"},
    {Quantity::Displacement, "displacement deflection disp weg"},
    {Quantity::Acceleration, "acceleration accel acc accx accy accz ax ay az beschleunigung"},
    {Quantity::Time, "timestamp time zeit elapsed t"},
    {Quantity::Speed, "speed wspd wind"},
});

/// Where a word may start or end: at a blank or an underscore, at a capital, or after the quantity's name.
std::vector<std::size_t> wordBorders(std::string_view heading, std::string_view words) {
    const std::string lower = asciiLower(heading);
    const std::vector<std::string_view> names = split(words, ' ');
    std::vector<std::size_t> borders{0};
    for (std::size_t at = 1; at < heading.size(); ++at) {
        const auto endsHere = [&](std::string_view name) {
            return name.size() > 3 && lower.substr(0, at).ends_with(name);
        };
        const bool isCapital = lower[at] != heading[at] && heading[at - 1] >= 'a' && heading[at - 1] <= 'z';
        if (heading[at - 1] == '_' || heading[at - 1] == ' ' || isCapital ||
            std::ranges::any_of(names, endsHere)) {
            borders.push_back(at);
        }
    }
    borders.push_back(heading.size());
    return borders;
}

/// A unit anywhere in the heading, even of one letter, if the rest names its quantity: acc_g, StressMPa,
/// kN_force.
std::optional<NameAndUnit> splitByQuantity(std::string_view heading, const QuantityWords& named) {
    const std::vector<std::size_t> borders = wordBorders(heading, named.words);
    for (auto start = borders.begin(); start != borders.end(); ++start) {
        const std::string before = nameIn(heading.substr(0, *start));
        for (auto end = borders.end() - 1; end > start; --end) {
            const std::string unit = nameIn(heading.substr(*start, *end - *start));
            const std::string after = nameIn(heading.substr(*end));
            // These are also words, and a number before a unit makes it a place or a factor.
            const bool isOther = isOneOf(unit, "in min d") ||
                                 (!before.empty() && isDigit(before.back()) && heading[*start - 1] == ' ') ||
                                 (unit.size() == 1 && (before.empty() || (!after.empty() && unit != "g")));
            const std::string name = nameIn(fmt::format("{} {}", before, after));
            if (!isOther && unitNamed(unit, named.quantity) != nullptr && mentions(name, named.words) &&
                !multiplierIn(name)) {
                return NameAndUnit{name, unit};
            }
        }
    }
    return std::nullopt;
}

/// Before any name, a unit of a load must have its own spelling: "MPa gauge 3", but not "PA 3".
std::optional<NameAndUnit> splitAfterFirstWord(std::string_view heading) {
    const std::string_view first = heading.substr(0, heading.find_first_of(" _"));
    const KnownUnit* unit = loadUnitNamed(first);
    const std::string name = nameIn(heading.substr(first.size()));
    const bool isSpelled = unit != nullptr && first.size() > 1 && first != "in" && first != "percent" &&
                           (first == unit->key || first == unit->unit.symbol || first == "µε");
    return isSpelled && !name.empty() && !multiplierIn(name) && !name.starts_with("per") &&
                   !name.starts_with('/') && !isKnownUnit(name)
               ? std::optional(NameAndUnit{name, std::string(first)})
               : std::nullopt;
}

} // namespace

NameAndUnit splitHeading(std::string_view written) {
    constexpr std::size_t longestSearched = 48;
    const std::string heading =
        replaced(replaced(replaced(replaced(trimmed(written), "（", "("), "）", ")"), "［", "["), "］", "]");
    std::optional<NameAndUnit> parts = splitAtBrackets(heading);
    if (!parts && isKnownUnit(heading)) {
        return {heading, heading.size() > 2 ? heading : ""};
    }
    parts = parts ? parts : splitBeforeLastWords(heading);
    for (const QuantityWords& named : quantityWords) {
        if (!parts && heading.size() <= longestSearched && mentions(heading, named.words)) {
            parts = splitByQuantity(heading, named);
        }
    }
    parts = parts ? parts : splitAfterFirstWord(heading);
    return parts.value_or(NameAndUnit{heading, ""});
}

} // namespace staylife
