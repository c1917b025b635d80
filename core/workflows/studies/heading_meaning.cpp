#include "core/workflows/studies/heading_meaning.h"

#include "core/base/text.h"
#include "core/workflows/studies/heading_units.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace staylife {
namespace {

using Words = std::vector<std::string>;

bool isListed(std::string_view list, std::string_view word) {
    return !word.empty() && std::ranges::count(split(list, ' '), word) > 0;
}

bool namesAnyTerm(std::string_view word) {
    return std::ranges::any_of(stayTerms(), [&](const StayTerm& term) {
        return term.subject.empty() && isListed(term.names, word);
    });
}

const std::set<std::string_view>& knownWords() {
    static const std::set<std::string_view> all = [] {
        std::vector lists{vocabulary::fillers, vocabulary::identifiers, vocabulary::otherThings,
                          vocabulary::otherStates};
        for (const StayTerm& term : stayTerms()) {
            lists.insert(lists.end(), {term.names, term.subject, term.harmless, term.hints});
        }
        std::set<std::string_view> words;
        for (const std::string_view list : lists) {
            std::ranges::copy(split(list, ' '), std::inserter(words, words.end()));
        }
        return words;
    }();
    return all;
}

/// "Seillänge" and "Neigungswinkel" are two words each. Empty unless all parts are known.
Words knownPartsOf(std::string_view word) {
    constexpr std::size_t shortestPart = 3;
    if (knownWords().contains(word)) {
        return {std::string(word)};
    }
    for (std::size_t length = word.size() - 1; length >= shortestPart; --length) {
        if (!knownWords().contains(word.substr(0, length))) {
            continue;
        }
        for (const std::size_t next : {length, length + (word[length] == 's' ? 1 : 0)}) {
            if (Words parts = word.size() - next < 2 ? Words() : knownPartsOf(word.substr(next));
                !parts.empty()) {
                parts.emplace(parts.begin(), word.substr(0, length));
                return parts;
            }
        }
    }
    return {};
}

/// A compound is a kind of what its last part names.
Words partsOfWord(const std::string& word) {
    constexpr std::size_t longestWord = 32;
    constexpr std::size_t shortestName = 5;
    if (word.size() > longestWord) {
        return {word};
    }
    if (Words parts = knownPartsOf(word); !parts.empty()) {
        return parts;
    }
    for (std::size_t start = 3; start + shortestName <= word.size(); ++start) {
        if (namesAnyTerm(word.substr(start))) {
            return {word.substr(0, start), word.substr(start)};
        }
    }
    return {word};
}

Words wordsOf(std::string_view name) {
    static const QRegularExpression diameterSign(R"([⌀∅]|(?<!\p{L})[Øø](?!\p{L}))");
    static const QRegularExpression capitalInside(R"((?<=\p{Ll}\p{Ll})(?=\p{Lu}))");
    static const QRegularExpression accent(R"(\p{M}|[º°])");
    static const QRegularExpression between(R"([^\p{L}\p{N}]+)");
    QString text = QString::fromStdString(std::string(name)).remove(accent).replace(capitalInside, " ");
    text =
        text.replace(diameterSign, " od ").normalized(QString::NormalizationForm_KD).remove(accent).toLower();
    text.replace("ß", "ss").replace("æ", "ae").replace("ø", "o").replace("ł", "l");
    Words words;
    for (const QString& word : text.split(between, Qt::SkipEmptyParts)) {
        std::ranges::move(partsOfWord(word.toStdString()), std::back_inserter(words));
    }
    return words;
}

/// By the words beside the name.
Likeness likenessOfRest(const StayTerm& term, const Words& words) {
    Likeness likeness = Likeness::Certain;
    for (const std::string& word : words) {
        if (std::ranges::any_of(std::array{term.names, term.subject, term.symbols, term.harmless, term.hints,
                                           vocabulary::fillers},
                                [&](std::string_view list) { return isListed(list, word); })) {
            continue;
        }
        if (isListed(vocabulary::otherThings, word) || namesAnyTerm(word)) {
            return Likeness::None;
        }
        // A number may be a factor on the unit, or that of a load case.
        const bool isOtherState =
            isListed(vocabulary::otherStates, word) || word.find_first_of("0123456789") != std::string::npos;
        likeness = std::min(likeness, isOtherState ? Likeness::Remote : Likeness::Probable);
    }
    return likeness;
}

Likeness likenessOf(const StayTerm& term, const Words& words, bool hasUnit) {
    const auto has = [&](std::string_view list) {
        return std::ranges::any_of(words, [&](const std::string& word) { return isListed(list, word); });
    };
    const Likeness rest = likenessOfRest(term, words);
    if (has(term.names) && (term.subject.empty() || has(term.subject))) {
        // Without a unit, a weight may be that of the whole stay, and "Load case" would pass for a force.
        const bool mayBeWhole = term.unit.symbol == units::kgPerM.symbol && !has("per unit linear");
        const bool lacksUnit = !hasUnit && !term.unit.symbol.empty();
        return lacksUnit && (mayBeWhole || rest < Likeness::Certain) ? std::min(rest, Likeness::Remote)
                                                                     : rest;
    }
    if (has(term.symbols) && (hasUnit || words.size() == 1)) {
        return std::min(rest, hasUnit ? Likeness::Certain : Likeness::Remote);
    }
    return std::min(rest,
                    has(term.hints) || (hasUnit && term.isKnownByUnit) ? Likeness::Remote : Likeness::None);
}

} // namespace

HeadingMeaning meaningOf(std::string_view heading) {
    constexpr std::size_t longestHeading = 100;
    HeadingMeaning best;
    if (heading.size() > longestHeading) {
        return best;
    }
    for (const StayTerm& term : stayTerms()) {
        const HeadingParts parts = partsOfHeading(heading, term.unit);
        const Words words = wordsOf(parts.name);
        best.hasKnownName = best.hasKnownName || std::ranges::any_of(words, [](const std::string& word) {
                                return namesAnyTerm(word) || isListed(vocabulary::otherThings, word);
                            });
        const bool hasUnit = !parts.unit.empty();
        if (hasUnit && !headingRatio(parts.unit, term.unit).value) {
            continue;
        }
        if (const Likeness likeness = likenessOf(term, words, hasUnit); likeness > best.likeness) {
            best = {&term, likeness, parts.unit, best.hasKnownName};
        }
    }
    return best;
}

bool meansNames(std::string_view heading) {
    const Words words = wordsOf(heading);
    // One letter alone is a symbol.
    return !words.empty() && (words.size() > 1 || words.front().size() > 1 || heading.starts_with("N°")) &&
           std::ranges::all_of(words, [](const std::string& word) {
               return isListed(vocabulary::fillers, word) || isListed(vocabulary::identifiers, word);
           });
}

} // namespace staylife
