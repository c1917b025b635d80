#include "core/workflows/studies/column_claim.h"

#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"

#include <algorithm>

namespace staylife {
namespace {

/// Only this program writes such a heading, so its input has been renamed or removed.
bool looksLikePath(std::string_view heading) {
    return heading.find("›") != std::string_view::npos || heading.find(" > ") != std::string_view::npos ||
           heading.find("].") != std::string_view::npos || heading.starts_with("member.") ||
           heading.starts_with("wind.") || heading.starts_with("stability.");
}

class HeadingReader {
    using Use = ScheduleColumn::Use;
    using Ground = ScheduleColumn::Ground;

public:
    HeadingReader(const ScheduleTable& table, const InputNames& names) : m_table(&table), m_names(&names) {}

    [[nodiscard]] ColumnClaim claimOf(std::size_t index) const {
        const std::vector<std::string> cells = m_table->valuesOf(index);
        ColumnClaim claim{{.heading = cellText(m_table->headings, index)}};
        ScheduleColumn& column = claim.column;
        if (column.heading.empty() && cells.empty()) {
            return claim;
        }
        column.number = index + 1;
        for (std::size_t row = 0; row < std::min<std::size_t>(cells.size(), 3); ++row) {
            column.firstCells += (row > 0 ? "; " : "") + excerpt(cells[row]);
        }
        if (column.heading.empty()) {
            column.setAside(Use::InDoubt, "has values, but no heading");
        } else if (!headsNames(column.heading) && !headsRemarks(column.heading)) {
            try {
                claimByHeading(claim, m_table->unitUnder(index), cells);
            } catch (const StudyFault& fault) {
                column.setAside(Use::InDoubt, fault.what());
            }
        }
        return claim;
    }

private:
    void claimByHeading(ColumnClaim& claim, const std::string& unitBelow,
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
        if (own && goesByOwnName(*own, meaning, cells)) {
            claimByOwnName(claim, *own);
            claim.isBareWord =
                meaning.likeness != Likeness::Certain && own->name.find_first_of(" _") == std::string::npos;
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

    /// Our own name comes first, unless the unit or the values show that the designer's word is meant.
    [[nodiscard]] bool goesByOwnName(const HeadingParts& own, const HeadingMeaning& meaning,
                                     const std::vector<std::string>& cells) const {
        const StudyInput input = m_names->find(own.name);
        if (!isNoUnit(own.unit) && !headingRatio(own.unit, input.number.unit).value) {
            return spellsUnit(own.unit) && meaning.likeness != Likeness::Certain;
        }
        if (meaning.likeness != Likeness::Certain || cells.empty() ||
            !input.paths.front().ends_with(".free_length_mm")) {
            return true;
        }
        // "Free length" is our label for that of the anchor rod, and a designer's for that of the stay.
        constexpr double longestRod = 5;
        const NumberStyle either{MarkReading::Decimal, MarkReading::Decimal};
        return headingRatio(meaning.unit, units::m).value.value_or(0) *
                   parseNumber(cells.front(), either).value.value_or(0) <=
               longestRod;
    }

    void claimByOwnName(ColumnClaim& claim, const HeadingParts& own) const {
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

    void claimByMeaning(ColumnClaim& claim, const HeadingMeaning& meaning,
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
        column.input.wasNamedByKey = false;
        column.ground = meaning.likeness == Likeness::Certain ? Ground::Synonym : Ground::Guess;
        claim.likeness = meaning.likeness;
        if (meaning.likeness == Likeness::Remote) {
            column.reason =
                fmt::format("{} may or may not be {}", inQuotes(column.heading), meaning.term->label);
        }
    }

    /// Left out, a misspelt input would give every row the project's value. So would one with a foreign unit.
    void suspectSlip(ColumnClaim& claim, const std::optional<HeadingParts>& own) const {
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

    const ScheduleTable* m_table;
    const InputNames* m_names;
};

} // namespace

bool ColumnClaim::rivals(const ColumnClaim& other) const {
    return &other != this && std::ranges::find_first_of(column.input.paths, other.column.input.paths) !=
                                 column.input.paths.end();
}

ColumnClaim claimOf(const ScheduleTable& table, std::size_t column, const InputNames& names) {
    return HeadingReader(table, names).claimOf(column);
}

} // namespace staylife
