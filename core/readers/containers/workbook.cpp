#include "core/readers/containers/workbook.h"

#include "core/base/calendar.h"
#include "core/base/text.h"
#include "core/readers/containers/xml_part.h"
#include "core/readers/delimited/cell_values.h"
#include "core/readers/delimited/import_fault.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/delimited/text_blocks.h"

#include <QRegularExpression>

#include <fmt/core.h>

#include <cmath>
#include <map>

namespace staylife {
namespace {

std::vector<std::string> sharedTexts(Archive& archive) {
    const std::string entry = "xl/sharedStrings.xml";
    std::vector<std::string> texts;
    if (!archive.has(entry)) {
        return texts;
    }
    std::size_t size = 0;
    for (XmlPart part(archive.open(entry)); part.next();) {
        if (part.starts(u"si")) {
            size += sizeof(std::string) + texts.emplace_back(part.contentUpTo(u"si").text).size();
        }
        if (size > tableLimits::mostHeldBytes) {
            throw ImportFault("the workbook's texts exceed the limit of {} MB; save it as CSV",
                              tableLimits::mostHeldBytes >> 20U);
        }
    }
    return texts;
}

enum class CellStyle : std::uint8_t { Plain, Date, Percent };

CellStyle styleOfFormat(const QString& code) {
    static const QRegularExpression literal(R"("[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|[_*].|general)");
    static const QRegularExpression dateLetter("[ymdhs]");
    const QString bare = code.left(255).toLower().remove(literal);
    if (bare.contains(dateLetter)) {
        return CellStyle::Date;
    }
    return bare.contains('%') ? CellStyle::Percent : CellStyle::Plain;
}

/// A date or a percentage is a number whose format says so: a built-in one, or one of the workbook's own.
std::vector<CellStyle> cellStyles(Archive& archive, PercentCells percents) {
    const std::string entry = "xl/styles.xml";
    std::map<int, CellStyle> formats{{9, CellStyle::Percent}, {10, CellStyle::Percent}};
    for (const int builtIn : {14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47}) {
        formats[builtIn] = CellStyle::Date;
    }
    std::vector<CellStyle> styles;
    if (!archive.has(entry)) {
        return styles;
    }
    bool ofCells = false;
    for (XmlPart part(archive.open(entry)); part.next() && !part.ends(u"cellXfs");) {
        ofCells = ofCells || part.starts(u"cellXfs");
        if (part.starts(u"numFmt")) {
            formats[part.attribute(u"numFmtId").toInt()] = styleOfFormat(part.attribute(u"formatCode"));
        } else if (ofCells && part.starts(u"xf")) {
            styles.push_back(formats[part.attribute(u"numFmtId").toInt()]);
        }
    }
    if (percents == PercentCells::AsStored) {
        std::ranges::replace(styles, CellStyle::Percent, CellStyle::Plain);
    }
    return styles;
}

std::string quotedCell(const std::string& text) {
    std::string cell = replaced(text, "\"", "\"\"");
    std::ranges::replace_if(cell, isControlCharacter, ' ');
    return '"' + cell + '"';
}

/// Some libraries save 0 for every formula, and ask for a calculation on opening. The first cells tell.
bool formulasAreAllZero(Archive& archive, const std::string& entry) {
    constexpr int mostCells = 5000;
    int cells = 0;
    bool hasFormula = false;
    for (XmlPart part(archive.open(entry)); cells < mostCells && part.next();) {
        if (part.starts(u"c")) {
            ++cells;
            const XmlPart::Content content = part.contentUpTo(u"c");
            if (content.hasFormula && content.text != "0") {
                return false;
            }
            hasFormula = hasFormula || content.hasFormula;
        }
    }
    return hasFormula;
}

struct SheetReading {
    bool countsFrom1904;
    bool zeroIsUnsaved;
    PercentCells percents;
};

class WorksheetText final : public PiecewiseStream {
public:
    WorksheetText(Archive& archive, const std::string& entry, const SheetReading& reading)
        : m_texts(sharedTexts(archive)), m_styles(cellStyles(archive, reading.percents)),
          m_part(archive.open(entry)), m_dayOf1970(reading.countsFrom1904 ? 24107 : 25569),
          m_zeroIsUnsaved(reading.zeroIsUnsaved) {}

    [[nodiscard]] double progress() const override { return m_part.progress(); }

private:
    bool nextPiece(std::string& piece) override {
        constexpr unsigned lastRowOfASheet = 1U << 20U;
        std::size_t column = 0;
        while (!m_ended && !(m_ended = !m_part.next())) {
            if (m_part.starts(u"row")) {
                const unsigned number =
                    std::max(m_row + 1, std::min(m_part.attribute(u"r").toUInt(), lastRowOfASheet));
                piece.append(number - std::exchange(m_row, number) - 1, '\n');
            } else if (m_part.starts(u"c")) {
                appendCell(piece, column);
            } else if (m_part.ends(u"row")) {
                piece.push_back('\n');
                return true;
            }
        }
        return false;
    }

    /// `column` counts from 1, and is that of the row's last cell so far.
    void appendCell(std::string& line, std::size_t& column) {
        std::size_t place = 0;
        for (const QChar letter : m_part.attribute(u"r").left(3)) {
            if (letter >= 'A' && letter <= 'Z') {
                place = 26 * place + static_cast<std::size_t>(letter.unicode() - 'A' + 1);
            }
        }
        place = std::max(place, column + 1);
        line.append(place - std::max<std::size_t>(1, column), '\t');
        column = place;
        const QString type = m_part.attribute(u"t");
        const std::size_t style = m_part.attribute(u"s").toUInt();
        const XmlPart::Content content = m_part.contentUpTo(u"c");
        // A formula whose result is an empty text has the type "str".
        if (content.hasFormula &&
            (content.text.empty() ? type != "str" : m_zeroIsUnsaved && content.text == "0")) {
            line += unsavedFormula;
        } else {
            line +=
                cellText(content.text, type, style < m_styles.size() ? m_styles[style] : CellStyle::Plain);
        }
        if (line.size() > tableLimits::headBytes) {
            refuseLongLine(m_row);
        }
    }

    [[nodiscard]] std::string cellText(const std::string& content, const QString& type,
                                       CellStyle style) const {
        const std::optional<double> number = plainNumber(content, '.');
        if (type == "s" && !content.empty()) {
            if (!number || *number < 0 || *number >= static_cast<double>(m_texts.size())) {
                throw ImportFault("the workbook is damaged: row {} refers to a missing text", m_row);
            }
            return quotedCell(m_texts[static_cast<std::size_t>(*number)]);
        }
        if (type == "b") {
            return content == "1" ? "TRUE" : "FALSE";
        }
        if (!number || !(type.isEmpty() || type == "n")) {
            return content.empty() ? "" : quotedCell(content);
        }
        if (style == CellStyle::Percent) {
            return fmt::format("{:.12e} %", 100 * *number);
        }
        if (style == CellStyle::Date && *number >= 0 && *number < 1e5) {
            return stampText(*number);
        }
        // A fourth decimal proves the point, so no text cell can make it a mark between thousands.
        const bool likeThousands = content.size() > 4 && content[content.size() - 4] == '.' &&
                                   content.find_first_of("eE") == std::string::npos;
        return likeThousands ? content + '0' : content;
    }

    [[nodiscard]] std::string stampText(double days) const {
        const double milliseconds = std::round(days * secondsPerDay * 1000);
        // No one measured in the calendar's first ten years: such a number is a time since the start.
        constexpr double firstDate = 3653;
        const double day = days < firstDate ? 0 : std::floor(milliseconds / 1000 / secondsPerDay);
        const auto ofDay = static_cast<std::int64_t>(milliseconds - day * secondsPerDay * 1000);
        std::string time =
            fmt::format("{:02}:{:02}:{:02}", ofDay / 3600000, ofDay / 60000 % 60, ofDay / 1000 % 60);
        time += ofDay % 1000 == 0 ? "" : fmt::format(".{:03}", ofDay % 1000);
        return day == 0 ? time : formatDate((day - m_dayOf1970) * secondsPerDay) + " " + time;
    }

    std::vector<std::string> m_texts;
    std::vector<CellStyle> m_styles;
    XmlPart m_part;
    double m_dayOf1970;
    bool m_zeroIsUnsaved;
    unsigned m_row = 0;
    bool m_ended = false;
};

bool holdsValue(Archive& archive, const std::string& entry) {
    for (XmlPart part(archive.open(entry)); part.next();) {
        if (part.starts(u"v") || part.starts(u"is")) {
            return true;
        }
    }
    return false;
}

} // namespace

Workbook::Workbook(std::shared_ptr<Archive> archive) : m_archive(std::move(archive)) {
    constexpr std::size_t mostSheets = 1000;
    std::map<QString, QString> targets;
    for (XmlPart part(m_archive->open("xl/_rels/workbook.xml.rels")); part.next();) {
        if (part.starts(u"Relationship") && part.attribute(u"Type").endsWith("/worksheet")) {
            const QString target = part.attribute(u"Target");
            targets[part.attribute(u"Id")] = target.startsWith('/') ? target.mid(1) : "xl/" + target;
        }
        if (targets.size() > mostSheets) {
            throw ImportFault("the workbook has more than the limit of {} sheets", mostSheets);
        }
    }
    for (XmlPart part(m_archive->open("xl/workbook.xml")); part.next();) {
        if (part.starts(u"workbookPr")) {
            m_countsFrom1904 = part.attribute(u"date1904") == "1" || part.attribute(u"date1904") == "true";
        } else if (part.starts(u"calcPr")) {
            m_awaitsCalculation =
                part.attribute(u"fullCalcOnLoad") == "1" || part.attribute(u"fullCalcOnLoad") == "true";
        } else if (part.starts(u"sheet") && !part.attribute(u"state").toLower().endsWith("hidden")) {
            const auto target = targets.extract(part.attribute(u"id"));
            if (target && holdsValue(*m_archive, target.mapped().toStdString())) {
                m_sheets.push_back({part.attribute(u"name").toStdString(), target.mapped().toStdString()});
            }
        }
    }
}

std::vector<std::string> Workbook::sheetNames() const {
    std::vector<std::string> names;
    std::ranges::transform(m_sheets, std::back_inserter(names), &Worksheet::name);
    return names;
}

std::unique_ptr<ByteStream> Workbook::open(const std::string& sheetName, PercentCells percents) const {
    const std::string& entry = std::ranges::find(m_sheets, sheetName, &Worksheet::name)->entry;
    const bool zeroIsUnsaved = m_awaitsCalculation && formulasAreAllZero(*m_archive, entry);
    return std::make_unique<WorksheetText>(*m_archive, entry,
                                           SheetReading{m_countsFrom1904, zeroIsUnsaved, percents});
}

} // namespace staylife
