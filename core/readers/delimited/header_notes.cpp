#include "core/readers/delimited/header_notes.h"

#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>

namespace staylife {
namespace {

using Notes = std::vector<std::string>;

Notes notesOf(const Layout& layout) {
    constexpr std::size_t longestNote = 400;
    Notes notes;
    for (const std::string& line : layout.preamble) {
        if (line.size() <= longestNote) {
            const std::string text = replaced(asUtf8(line), "\"", "");
            notes.emplace_back(trimmed(commentOf(text, Separator::Semicolon).value_or(text)));
        }
    }
    return notes;
}

/// "Column 2: Stress [MPa]". Such lines are no row of headings, even if one was taken for it.
void readNumberedColumns(const Notes& notes, Layout& layout) {
    static const QRegularExpression numbered(R"(^(?:column|col\.?|spalte)\s*(\d{1,4})\s*[:=]\s*(.*[^\s,;]))",
                                             QRegularExpression::CaseInsensitiveOption);
    std::map<std::size_t, std::string> headings;
    bool endsHeader = false;
    for (const std::string& note : notes) {
        const QRegularExpressionMatch match = numbered.match(QString::fromStdString(note));
        endsHeader = match.hasMatch();
        if (endsHeader) {
            headings[match.captured(1).toUInt()] = match.captured(2).toStdString();
        }
    }
    if (headings.size() != layout.columns.size() ||
        headings.rbegin()->first - headings.begin()->first + 1 != headings.size()) {
        return;
    }
    auto column = layout.columns.begin();
    for (const auto& [number, heading] : headings) {
        NameAndUnit parts = splitHeading(heading);
        if (endsHeader || column->heading.empty()) {
            *column = {heading, std::move(parts.name), std::move(parts.unit), column->kind};
        } else if (column->unit.empty()) {
            column->unit = std::move(parts.unit);
        }
        ++column;
    }
}

/// The last cell of a legend's line, or the brackets at its end.
std::string unitInLegend(std::string_view text) {
    text = text.substr(0, text.find_last_not_of(" \t;,.") + 1);
    const std::size_t start = text.ends_with(')') || text.ends_with(']') ? text.find_last_of("([")
                                                                         : text.find_last_of(";,\t:=") + 1;
    std::string_view unit = withoutBrackets(text.substr(std::min(start, text.size())));
    unit.remove_prefix(unit.starts_with("in ") ? 3 : 0);
    return unit.size() > 1 && isKnownUnit(unit) ? std::string(unit) : "";
}

/// "wdsp: mean wind speed (kt)", or a row with the name in its first cell and the unit in its last.
void readLegend(const Notes& notes, Layout& layout) {
    std::map<std::string, std::string> units;
    for (const std::string& note : notes) {
        const std::size_t end = note.find_first_of(";,\t:=");
        // The row of headings starts with a name too, but goes on with another column's.
        const std::string_view rest = end == std::string::npos ? "" : std::string_view(note).substr(end + 1);
        const bool isHeadings = layout.columns.size() > 1 && !layout.columns[1].heading.empty() &&
                                trimmed(rest).starts_with(layout.columns[1].heading);
        if (std::string unit = unitInLegend(rest); !unit.empty() && !isHeadings) {
            units.emplace(foldedCase(trimmed(std::string_view(note).substr(0, end))), std::move(unit));
        }
    }
    for (DataColumn& column : layout.columns) {
        if (const auto found = units.find(foldedCase(column.name));
            found != units.end() && column.unit.empty() && !column.name.empty() &&
            column.kind == CellKind::Number) {
            column.unit = found->second;
        }
    }
}

/// "Sample rate: 100 Hz" or "dt = 0.01 s". Nothing without the unit, or if the notes disagree.
std::optional<double> statedInterval(const Notes& notes) {
    static const QRegularExpression stated(
        R"(\b(?:(?<rate>sampl(?:e|ing)[ _]?(?:rate|freq\w*)|abtast(?:rate|frequenz)|fs)|sampl(?:e|ing)[ _]?(?:interval|period)|)"
        R"(time[ _]?step|dt)[\s:=,;]+(?<value>\d*[.,]?\d+(?:e[-+]?\d+)?)[\s,;]*(?<unit>[a-zµ]+)\b)",
        QRegularExpression::CaseInsensitiveOption);
    std::optional<double> interval;
    for (const std::string& note : notes) {
        const QRegularExpressionMatch match = stated.match(QString::fromStdString(note));
        const bool isRate = !match.captured(u"rate").isEmpty();
        // A rate of 1,000 Hz is left alone, since its mark has two readings.
        const MarkReading marks = isRate ? MarkReading::Ambiguous : MarkReading::Decimal;
        const double value =
            parseNumber(match.captured(u"value").toStdString(), {marks, marks}).value.value_or(0);
        const std::string unit = match.captured(u"unit").toLower().toStdString();
        const KnownUnit* ofTime = unitNamed(unit, Quantity::Time);
        if (!(value > 1e-12 && value < 1e12) || (isRate ? !isOneOf(unit, "hz khz sps") : ofTime == nullptr)) {
            continue;
        }
        const double hertz = unit == "khz" ? 1000 * value : value;
        const double step = isRate ? 1 / hertz : ofTime->unit.toCore(value);
        if (interval && std::abs(step / *interval - 1) > 0.01) {
            return std::nullopt;
        }
        interval = step;
    }
    return interval;
}

} // namespace

void readHeaderNotes(Layout& layout) {
    if (layout.format != TableFormat::Plain || layout.preamble.empty()) {
        return;
    }
    const Notes notes = notesOf(layout);
    readNumberedColumns(notes, layout);
    readLegend(notes, layout);
    const std::optional<double> interval = statedInterval(notes);
    for (DataColumn& column : layout.columns) {
        column.sampleInterval = interval;
    }
}

} // namespace staylife
