#include "core/workflows/studies/heading_units.h"

#include "core/base/text.h"
#include "core/base/unit_systems.h"

#include <algorithm>
#include <array>
#include <functional>
#include <set>

namespace staylife {
namespace {

struct DesignersUnit {
    std::string_view spellings; ///< Between blanks, in lower case and without points.
    std::string_view typed;     ///< A unit that a field takes,
    double size = 1;            ///< and how many of that it is.
};

constexpr double standardGravity = units::gravity / 1000;

constexpr std::array designersUnits{
    DesignersUnit{"metre metres meter meters metri metros mètres", "m"},
    DesignersUnit{"t tf tonf tonne tonnes", "kN", standardGravity},
    DesignersUnit{"kgf kp", "N", standardGravity},
    DesignersUnit{"dan", "N", 10},
    DesignersUnit{"kg/ml kg/lm kg/lfm kg/m' kg/m1 kgf/m kgm-1 kgm⁻¹ kg/metre kg/meter kgperm", "kg/m"},
    DesignersUnit{"kn/m kn/ml", "kg/m", 1000 / standardGravity},
    DesignersUnit{"dan/m", "kg/m", 10 / standardGravity},
    DesignersUnit{"n/m", "kg/m", 1 / standardGravity},
    DesignersUnit{"lbf/ft", "lb/ft"},
    DesignersUnit{"kip/ft kips/ft klf", "lb/ft", 1000},
    DesignersUnit{"º ˚ degree grad gradi grados graden grader graus degrés stopnie", "°"},
    DesignersUnit{"gon", "°", 0.9},
    DesignersUnit{"mnm2 mnm²", "kNm²", 1000}};

using UnitTest = std::function<bool(std::string_view)>;

std::optional<HeadingParts> unitInBrackets(std::string_view heading, const UnitTest& isUnit) {
    for (std::size_t open = heading.find_first_of("[("); open != std::string_view::npos;
         open = heading.find_first_of("[(", open + 1)) {
        const std::size_t close = heading.find_first_of("])", open);
        if (close == std::string_view::npos) {
            break;
        }
        std::string_view inside = trimmed(heading.substr(open + 1, close - open - 1));
        inside.remove_prefix(inside.starts_with("in ") || inside.starts_with("en ") ? 3 : 0);
        if (!inside.empty() && isUnit(inside)) {
            return HeadingParts{
                std::string(heading.substr(0, open)).append(" ").append(heading.substr(close + 1)),
                std::string(inside)};
        }
    }
    return std::nullopt;
}

/// The longest that there is, so that "kg/m" is not taken for "m".
std::optional<HeadingParts> unitAtEnd(std::string_view heading, const UnitTest& isUnit) {
    for (std::size_t at = 0; at < heading.size();
         at = std::min(heading.find_first_of(" _/,", at), heading.size()) + 1) {
        const std::string unit = replaced(replaced(trimmed(heading.substr(at)), "_per_", "/"), "_", "/");
        // A heading of one letter is a symbol.
        if (unit.size() > (at == 0 ? 1U : 0U) && isUnit(unit)) {
            return HeadingParts{std::string(heading.substr(0, at)), unit};
        }
    }
    return std::nullopt;
}

} // namespace

ParsedNumber headingRatio(std::string_view spelling, const Unit& own) {
    const std::string bare = replaced(replaced(foldedCase(spelling), ".", ""), " ", "");
    if (const ParsedNumber ratio = unitRatio(bare, own); ratio.value && !bare.empty()) {
        return ratio;
    }
    for (const DesignersUnit& unit : designersUnits) {
        if (std::ranges::count(split(unit.spellings, ' '), bare) > 0) {
            const ParsedNumber ratio = unitRatio(unit.typed, own);
            return ratio.value ? ParsedNumber{*ratio.value * unit.size} : ratio;
        }
    }
    return unitRatio(spelling, own);
}

bool spellsUnit(std::string_view text) {
    const auto outline = [](std::string_view spelling) {
        std::string even = replaced(replaced(replaced(foldedCase(spelling), "²", "2"), "³", "3"), "·", "");
        std::erase_if(even, [](char one) { return one == ' ' || one == '.' || one == '^' || one == '*'; });
        return even;
    };
    static const std::set<std::string> all = [&] {
        std::set<std::string> spellings;
        const auto addAll = [&](std::string_view list) {
            std::ranges::transform(split(list, ' '), std::inserter(spellings, spellings.end()), outline);
        };
        for (const TypedUnit& one : typedUnits()) {
            addAll(one.unit.symbol);
            addAll(one.spellings);
        }
        std::ranges::for_each(designersUnits, addAll, &DesignersUnit::spellings);
        spellings.erase("");
        return spellings;
    }();
    return all.contains(outline(text));
}

HeadingParts partsOfHeading(std::string_view written, const Unit& own) {
    const std::string heading = replaced(replaced(written, "（", "("), "）", ")");
    const UnitTest fits = [&](std::string_view text) { return headingRatio(text, own).value.has_value(); };
    // One letter after a name is more often a symbol than a unit that does not fit.
    const UnitTest endsAsUnit = [&](std::string_view text) {
        return fits(text) || (text.size() > 1 && spellsUnit(text));
    };
    std::optional<HeadingParts> parts = unitInBrackets(heading, fits);
    parts = parts ? parts : unitInBrackets(heading, spellsUnit);
    parts = parts ? parts : unitAtEnd(heading, endsAsUnit);
    if (!parts) {
        return {heading};
    }
    // "Weight per metre (kg)".
    const std::string name = asciiLower(parts->name);
    if (!fits(parts->unit) && fits(parts->unit + "/m") &&
        (name.find("per m") != std::string::npos || name.find("/m") != std::string::npos)) {
        parts->unit += "/m";
    }
    return *parts;
}

} // namespace staylife
