#include "core/workflows/studies/schedule_columns.h"

#include "core/base/text.h"
#include "core/base/unit_systems.h"
#include "core/fields/path.h"
#include "core/readers/delimited/column_units.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {
namespace {

bool isAmongWords(std::string_view words, std::string_view text) {
    return std::ranges::count(split(words, ','), foldedCase(text)) > 0;
}

std::string optionFor(const std::string& cell, const ChoiceField& field) {
    std::vector<std::string_view> keys;
    for (const Option& option : field.options()) {
        if (foldedCase(option.key) == foldedCase(cell) || foldedCase(option.label) == foldedCase(cell) ||
            (!cell.empty() && foldedCase(option.formerLabel) == foldedCase(cell))) {
            return std::string(option.key);
        }
        keys.push_back(option.key);
    }
    throw StudyFault(oneOfRule(excerpt(cell), keys));
}

} // namespace

std::string cellText(const Row& row, std::size_t column) {
    std::string text = replaced(asUtf8(row.cell(column)), "\"\"", "\"");
    std::ranges::replace_if(text, isControlCharacter, ' ');
    return std::string(trimmed(text));
}

bool headsNames(std::string_view heading) {
    return isAmongWords("name,cable,stay,hanger,rod,id,no,no.,nr,nr.,mark,label,#", heading);
}

bool headsRemarks(std::string_view heading) {
    return isAmongWords("remark,remarks,comment,comments,note,notes", heading);
}

std::optional<HeadingParts> ownNameIn(const InputNames& names, std::string_view heading) {
    constexpr std::size_t longestUnit = 24;
    if (!heading.empty() && names.knows(heading)) {
        return HeadingParts{std::string(heading), ""};
    }
    for (std::size_t fromEnd = 1; fromEnd < std::min(heading.size(), longestUnit); ++fromEnd) {
        const std::size_t at = heading.size() - fromEnd;
        const std::string_view name = trimmed(heading.substr(0, at));
        if (std::string_view("[( _,/").find(heading[at]) == std::string_view::npos || !names.knows(name)) {
            continue;
        }
        const bool isBracketed = heading[at] == '[' || heading[at] == '(';
        std::string_view unit = trimmed(heading.substr(isBracketed ? at : at + 1));
        unit.remove_prefix(unit.starts_with("in ") ? 3 : 0);
        return HeadingParts{std::string(name), replaced(withoutBrackets(unit), "_", "/")};
    }
    return std::nullopt;
}

bool isNoUnit(std::string_view cell) {
    return cell.empty() || cell == "-" || cell == "–";
}

std::string ScheduleColumn::entryFor(const std::string& cell, const Project& project,
                                     NumberStyle style) const {
    if (input.kind == FieldKind::Choice) {
        return optionFor(cell, fieldAt(project, input.paths.front()).as<ChoiceField>());
    }
    if (input.kind == FieldKind::Flag) {
        if (!isAmongWords("yes,true,1,no,false,0", cell)) {
            throw StudyFault("must be yes or no");
        }
        return isAmongWords("yes,true,1", cell) ? "true" : "false";
    }
    if (input.kind == FieldKind::Text) {
        return cell;
    }
    if (input.wasNamedByKey || !unit.empty()) {
        style.units = UnitSystem::Metric;
    }
    std::string entry;
    for (const std::string_view part :
         input.kind == FieldKind::Series ? split(cell, ';') : std::vector<std::string_view>{cell}) {
        ParsedNumber parsed = parseNumber(part, style);
        if (const double ratio = headingRatio(unit, input.number.unit).value.value_or(1);
            !parsed.value || unit.empty()) {
            parsed = parseQuantity(part, input.number.unit, style);
        } else if (ratio != 1) {
            parsed.value = roundedTo(*parsed.value * ratio, inputDigits);
        }
        if (!parsed.value) {
            throw StudyFault(parsed.fault);
        }
        entry.append(entry.empty() ? "" : "; ").append(formatExact(*parsed.value));
    }
    return entry;
}

} // namespace staylife
