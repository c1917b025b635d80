#include "core/workflows/studies/column_mapping.h"

#include "core/base/text.h"
#include "core/fields/path.h"
#include "core/readers/delimited/column_units.h"
#include "core/workflows/studies/column_claim.h"
#include "core/workflows/studies/name_column.h"
#include "core/workflows/studies/stay_inputs.h"

#include <algorithm>

namespace staylife {
namespace {

class ColumnMapper {
    using Use = ScheduleColumn::Use;
    using Ground = ScheduleColumn::Ground;

public:
    ColumnMapper(const ScheduleTable& table, const Project& project, const InputNames& names)
        : m_table(&table), m_project(&project), m_names(&names) {}

    std::vector<ScheduleColumn> map(std::span<const ColumnChoice> choices) {
        for (std::size_t column = 0; column < m_table->headings.filledWidth(); ++column) {
            m_claims.push_back(claimOf(*m_table, column, *m_names));
        }
        std::ranges::for_each(choices, [this](const ColumnChoice& choice) { obey(choice); });
        markBareWordsAsGuesses();
        std::vector<ScheduleColumn> columns;
        columns.reserve(m_claims.size());
        for (const ColumnClaim& claim : m_claims) {
            columns.push_back(settled(claim));
        }
        chooseNameColumn(*m_table, columns);
        return columns;
    }

private:
    /// In a designer's table, "Position" or "Height" need not mean what it means in our form.
    void markBareWordsAsGuesses() {
        const bool isDesigners = std::ranges::any_of(m_claims, [](const ColumnClaim& one) {
            return one.column.ground == Ground::Synonym || one.column.ground == Ground::Guess;
        });
        for (ColumnClaim& claim : m_claims) {
            if (isDesigners && claim.isBareWord && claim.column.ground == Ground::OwnName &&
                claim.column.input.paths.front() != totalMassPath) {
                claim.column.ground = Ground::Guess;
            }
        }
    }

    [[nodiscard]] ColumnClaim& claimNamed(std::string_view name) {
        const auto isNumbered = [&](const ColumnClaim& one) {
            return std::to_string(one.column.number) == name;
        };
        const auto isHeaded = [&](const ColumnClaim& one) {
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
        ColumnClaim& claim = claimNamed(trimmed(choice.column));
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
            // With a factor, the heading's unit fits nothing, so that the user must name one.
            if (named.unit.empty() && multiplierIn(column.heading)) {
                column.unit = column.heading;
            }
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
            return std::ranges::any_of(m_claims, [&](const ColumnClaim& one) {
                return one.likeness == Likeness::Certain && holds(one.column.input);
            });
        };
        if (path == totalMassPath) {
            return anyClaim([](const StudyInput& input) { return input.paths.front() == addedMassPath; });
        }
        return column.ground != Ground::OwnName ||
               !anyClaim([](const StudyInput& input) { return input.kind == FieldKind::Choice; });
    }

    [[nodiscard]] ScheduleColumn settled(const ColumnClaim& claim) const {
        ScheduleColumn column = claim.column;
        if (claim.likeness == Likeness::None) {
            return column;
        }
        const auto rank = [](const ColumnClaim& one) {
            return std::pair(one.column.ground == Ground::Choice, one.likeness);
        };
        const auto rivalThat = [&](const auto& compares) {
            return std::ranges::find_if(m_claims, [&](const ColumnClaim& other) {
                return claim.rivals(other) && compares(rank(other), rank(claim));
            });
        };
        const std::string label = inQuotes(column.input.label);
        if (const auto better = rivalThat(std::greater()); better != m_claims.end()) {
            column.setAside(Use::LeftOut,
                            fmt::format("{} gives {}", inQuotes(better->column.heading), label));
        } else if (isReplaced(column)) {
            column.setAside(Use::LeftOut, fmt::format("other inputs of this project replace {}", label));
        } else if (claim.likeness == Likeness::Remote) {
            column.use = Use::InDoubt;
        } else if (const auto equal = rivalThat(std::equal_to()); equal != m_claims.end()) {
            column.setAside(Use::InDoubt,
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
    std::vector<ColumnClaim> m_claims;
};

} // namespace

std::vector<ScheduleColumn> mapColumns(const ScheduleTable& table, const Project& project,
                                       const InputNames& names, std::span<const ColumnChoice> choices) {
    return ColumnMapper(table, project, names).map(choices);
}

} // namespace staylife
