#include "core/workflows/studies/column_mapping.h"

#include "core/base/text.h"
#include "core/fields/path.h"
#include "core/readers/delimited/column_units.h"
#include "core/workflows/studies/heading_meaning.h"
#include "core/workflows/studies/name_column.h"
#include "core/workflows/studies/stay_inputs.h"

#include <algorithm>

namespace staylife {
namespace {

using Use = ScheduleColumn::Use;
using Ground = ScheduleColumn::Ground;

/// A column by itself, before it is held against the others that want the same input.
struct Claim {
    ScheduleColumn column;
    Likeness likeness = Likeness::None;

    [[nodiscard]] bool rivals(const Claim& other) const {
        return &other != this && std::ranges::find_first_of(column.input.paths, other.column.input.paths) !=
                                     column.input.paths.end();
    }
};

void setAside(ScheduleColumn& column, Use use, std::string reason) {
    column.use = use;
    column.reason = std::move(reason);
}

/// Only this program writes such a heading, so its input has been renamed or removed.
bool looksLikePath(std::string_view heading) {
    return heading.find("›") != std::string_view::npos || heading.find(" > ") != std::string_view::npos ||
           heading.find("].") != std::string_view::npos || heading.starts_with("member.") ||
           heading.starts_with("wind.") || heading.starts_with("stability.");
}

class ColumnMapper {
public:
    ColumnMapper(const ScheduleTable& table, const Project& project, const InputNames& names)
        : m_table(&table), m_project(&project), m_names(&names) {}

    std::vector<ScheduleColumn> map(std::span<const ColumnChoice> choices) {
        for (std::size_t column = 0; column < m_table->headings.filledWidth(); ++column) {
            m_claims.push_back(claimOf(column));
        }
        std::ranges::for_each(choices, [this](const ColumnChoice& choice) { obey(choice); });
        std::vector<ScheduleColumn> columns;
        columns.reserve(m_claims.size());
        for (const Claim& claim : m_claims) {
            columns.push_back(settled(claim));
        }
        chooseNameColumn(*m_table, columns);
        return columns;
    }

private:
    [[nodiscard]] Claim claimOf(std::size_t index) const {
        const std::vector<std::string> cells = m_table->valuesOf(index);
        Claim claim{{.heading = cellText(m_table->headings, index)}};
        ScheduleColumn& column = claim.column;
        if (column.heading.empty() && cells.empty()) {
            return claim;
        }
        column.number = index + 1;
        for (std::size_t row = 0; row < std::min<std::size_t>(cells.size(), 3); ++row) {
            column.firstCells += (row > 0 ? "; " : "") + excerpt(cells[row]);
        }
        if (column.heading.empty()) {
            setAside(column, Use::InDoubt, "has values, but no heading");
        } else if (!headsNames(column.heading) && !headsRemarks(column.heading)) {
            try {
                claimByHeading(claim, m_table->unitUnder(index), cells);
            } catch (const StudyFault& fault) {
                setAside(column, Use::InDoubt, fault.what());
            }
        }
        return claim;
    }

    void claimByHeading(Claim& claim, const std::string& unitBelow,
                        const std::vector<std::string>& cells) const {
        ScheduleColumn& column = claim.column;
        const std::optional<HeadingParts> own = ownNameIn(*m_names, column.heading);
        if (m_table->wording == Wording::Own || looksLikePath(column.heading)) {
            column.unit = own ? own->unit : "";
            column.input = m_names->find(own ? own->name : splitHeading(column.heading).name);
            claim.likeness = Likeness::Certain;
            return;
        }
        const bool lacksUnit = !unitBelow.empty() && partsOfHeading(column.heading, units::none).unit.empty();
        const HeadingMeaning meaning = meaningOf(column.heading + (lacksUnit ? " [" + unitBelow + "]" : ""));
        if (own && (isNoUnit(own->unit) || spellsUnit(own->unit) || fitsOwnUnit(*own)) &&
            !isSpanOfStay(*own, meaning, cells)) {
            claimByOwnName(claim, *own);
        } else if (meaning.term != nullptr) {
            claimByMeaning(claim, meaning, cells);
            column.unit = lacksUnit ? "" : meaning.unit;
        } else if (!meaning.hasKnownName) {
            suspectSlip(claim, own);
        }
        const bool isBareNewton = column.ground != Ground::OwnName && column.heading.ends_with("N");
        if (claim.likeness > Likeness::Remote &&
            (column.unit == "T" || (column.unit == "N" && isBareNewton))) {
            claim.likeness = Likeness::Remote;
            column.reason = fmt::format("{} may be a unit or a symbol", inQuotes(column.unit));
        }
    }

    [[nodiscard]] bool fitsOwnUnit(const HeadingParts& own) const {
        return headingRatio(own.unit, m_names->find(own.name).number.unit).value.has_value();
    }

    /// "Free length" is our label for that of the anchor rod, and a designer's for that of the stay.
    [[nodiscard]] static bool isSpanOfStay(const HeadingParts& own, const HeadingMeaning& meaning,
                                           const std::vector<std::string>& cells) {
        constexpr double longestRod = 5;
        if (meaning.likeness != Likeness::Certain || cells.empty() || foldedCase(own.name) != "free length") {
            return false;
        }
        const NumberStyle either{MarkReading::Decimal, MarkReading::Decimal};
        return headingRatio(meaning.unit, units::m).value.value_or(0) *
                   parseNumber(cells.front(), either).value.value_or(0) >
               longestRod;
    }

    void claimByOwnName(Claim& claim, const HeadingParts& own) const {
        ScheduleColumn& column = claim.column;
        column.input = m_names->find(own.name);
        column.unit = own.unit;
        claim.likeness = Likeness::Certain;
        if (const ParsedNumber ratio = headingRatio(own.unit, column.input.number.unit);
            !isNoUnit(own.unit) && !ratio.value) {
            claim.likeness = Likeness::Remote;
            column.reason = fmt::format("{} does not fit {}, which {}", inQuotes(own.unit),
                                        inQuotes(column.input.label), ratio.fault);
        }
    }

    void claimByMeaning(Claim& claim, const HeadingMeaning& meaning,
                        const std::vector<std::string>& cells) const {
        ScheduleColumn& column = claim.column;
        if (meaning.likeness < Likeness::Certain && std::ranges::none_of(cells, looksLikeValue)) {
            return;
        }
        if (!m_names->knows(meaning.term->path)) {
            column.reason = meaning.likeness == Likeness::Remote
                                ? ""
                                : fmt::format("this project has no input for {}", meaning.term->label);
            return;
        }
        column.input = m_names->find(meaning.term->path);
        column.ground = meaning.likeness == Likeness::Certain ? Ground::Synonym : Ground::Guess;
        claim.likeness = meaning.likeness;
        if (meaning.likeness == Likeness::Remote) {
            column.reason =
                fmt::format("{} may or may not be {}", inQuotes(column.heading), meaning.term->label);
        }
    }

    /// Left out, a misspelt input would give every row the project's value. So would one with a foreign unit.
    void suspectSlip(Claim& claim, const std::optional<HeadingParts>& own) const {
        const std::string name = foldedCase(own ? own->name : splitHeading(claim.column.heading).name);
        for (const StudyInput& input : m_names->all()) {
            const std::string label = foldedCase(input.label);
            if (label == name || (name.size() > 4 && name.front() == label.front() &&
                                  editDistance(name, label) <= (name.size() > 5 ? 2U : 1U))) {
                claim.column.input = input;
                claim.column.reason = fmt::format(
                    "this project has no input {}; the nearest is {}",
                    inQuotes(own ? claim.column.heading : splitHeading(claim.column.heading).name),
                    inQuotes(input.label));
                claim.likeness = Likeness::Remote;
                return;
            }
        }
    }

    [[nodiscard]] Claim& claimNamed(std::string_view name) {
        const auto isNumbered = [&](const Claim& one) { return std::to_string(one.column.number) == name; };
        const auto isHeaded = [&](const Claim& one) {
            return foldedCase(one.column.heading) == foldedCase(name);
        };
        if (const auto found = std::ranges::find_if(m_claims, isNumbered);
            found != m_claims.end() && name != "0") {
            return *found;
        }
        if (const auto count = std::ranges::count_if(m_claims, isHeaded); count != 1) {
            throw StudyFault("line {} has {} headed {}; give its whole heading, or its number from 1",
                             m_table->headings.line, count == 0 ? "no column" : "several columns",
                             inQuotes(name));
        }
        return *std::ranges::find_if(m_claims, isHeaded);
    }

    void obey(const ColumnChoice& choice) {
        Claim& claim = claimNamed(trimmed(choice.column));
        ScheduleColumn& column = claim.column;
        column = {.heading = column.heading,
                  .ground = Ground::Choice,
                  .number = column.number,
                  .firstCells = column.firstCells};
        claim.likeness = Likeness::None;
        const std::string use(trimmed(choice.use));
        if (foldedCase(use) == ColumnChoice::asNames) {
            column.use = Use::Names;
        } else if (foldedCase(use) != ColumnChoice::leftOut) {
            const HeadingParts named = ownNameIn(*m_names, use).value_or(HeadingParts{use});
            column.input = m_names->find(named.name);
            // The key names the input here, and says nothing of the column's unit.
            column.input.wasNamedByKey = false;
            column.unit = named.unit.empty() && column.input.kind == FieldKind::Number
                              ? partsOfHeading(column.heading, column.input.number.unit).unit
                              : named.unit;
            claim.likeness = Likeness::Certain;
        }
    }

    /// Only the stay's usual inputs are known not to come into play through another column.
    [[nodiscard]] bool isReplaced(const ScheduleColumn& column) const {
        const std::string& path = column.input.paths.front();
        if (m_table->wording == Wording::Own || column.ground == Ground::Choice ||
            std::ranges::count(stayTerms(), path, &StayTerm::path) == 0 ||
            takesPart(fieldAt(*m_project, path))) {
            return false;
        }
        const auto anyClaim = [&](const auto& holds) {
            return std::ranges::any_of(m_claims, [&](const Claim& one) {
                return one.likeness == Likeness::Certain && holds(one.column.input);
            });
        };
        if (path == totalMassPath) {
            return anyClaim([](const StudyInput& input) { return input.paths.front() == addedMassPath; });
        }
        return column.ground != Ground::OwnName ||
               !anyClaim([](const StudyInput& input) { return input.kind == FieldKind::Choice; });
    }

    [[nodiscard]] ScheduleColumn settled(const Claim& claim) const {
        ScheduleColumn column = claim.column;
        if (claim.likeness == Likeness::None) {
            return column;
        }
        const auto rank = [](const Claim& one) {
            return std::pair(one.column.ground == Ground::Choice, one.likeness);
        };
        const auto rivalThat = [&](const auto& compares) {
            return std::ranges::find_if(m_claims, [&](const Claim& other) {
                return claim.rivals(other) && compares(rank(other), rank(claim));
            });
        };
        const std::string label = inQuotes(column.input.label);
        if (const auto better = rivalThat(std::greater()); better != m_claims.end()) {
            setAside(column, Use::LeftOut,
                     fmt::format("{} gives {}", inQuotes(better->column.heading), label));
        } else if (isReplaced(column)) {
            setAside(column, Use::LeftOut, fmt::format("other inputs of this project replace {}", label));
        } else if (claim.likeness == Likeness::Remote) {
            column.use = Use::InDoubt;
        } else if (const auto equal = rivalThat(std::equal_to()); equal != m_claims.end()) {
            setAside(column, Use::InDoubt,
                     fmt::format("{} sets the same input as {}: {}", inQuotes(column.heading),
                                 inQuotes(equal->column.heading), label));
        } else {
            column.use = Use::Input;
        }
        return column;
    }

    const ScheduleTable* m_table;
    const Project* m_project;
    const InputNames* m_names;
    std::vector<Claim> m_claims;
};

} // namespace

std::vector<ScheduleColumn> mapColumns(const ScheduleTable& table, const Project& project,
                                       const InputNames& names, std::span<const ColumnChoice> choices) {
    return ColumnMapper(table, project, names).map(choices);
}

} // namespace staylife
