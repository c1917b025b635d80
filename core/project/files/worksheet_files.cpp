#include "core/base/text.h"
#include "core/project/files/files.h"
#include "core/project/files/worksheets.h"

#include <QFile>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <fmt/core.h>
#include <xlsxwriter/workbook.h>

#include <cmath>

namespace staylife {
namespace {

constexpr const char* infiniteText = "unlimited";

std::string csvText(std::string_view text) {
    // A spreadsheet runs a cell that starts like a formula.
    const bool likeFormula = text.find_first_of("=+-@\t\r") == 0;
    return text.empty() ? "" : fmt::format("\"{}{}\"", likeFormula ? "'" : "", replaced(text, "\"", "\"\""));
}

std::string csvLine(const Worksheet::Row& row) {
    std::string line;
    for (const auto& cell : row) {
        line += &cell == row.data() ? "" : ",";
        if (const auto* text = std::get_if<std::string>(&cell)) {
            line += csvText(*text);
        } else if (const double number = std::get<double>(cell); !std::isnan(number)) {
            line += std::isinf(number) ? infiniteText : formatExact(number);
        }
    }
    return line + "\r\n";
}

/// At most 31 characters, and none of those that a sheet's name may not hold. The number makes it unique.
QByteArray tabName(const Worksheet& worksheet, std::size_t number) {
    static const QRegularExpression forbidden(R"([\[\]:*?/\\'\x00-\x1F]|[^\x{0}-\x{FFFF}])");
    const QString name = QString("%1 %2").arg(number).arg(QString::fromStdString(worksheet.title));
    return QString(name).replace(forbidden, " ").left(31).trimmed().toUtf8();
}

bool writeRow(lxw_worksheet* tab, lxw_row_t line, const Worksheet::Row& row, lxw_format* format) {
    lxw_col_t column = 0;
    for (const auto& cell : row) {
        lxw_error error = LXW_NO_ERROR;
        if (const auto* text = std::get_if<std::string>(&cell)) {
            error = worksheet_write_string(tab, line, column, text->c_str(), format);
        } else if (const double number = std::get<double>(cell); !std::isnan(number)) {
            error = std::isinf(number) ? worksheet_write_string(tab, line, column, infiniteText, format)
                                       : worksheet_write_number(tab, line, column, number, format);
        }
        if (error != LXW_NO_ERROR) {
            return false;
        }
        ++column;
    }
    return true;
}

void fitColumns(lxw_worksheet* tab, const Worksheet& worksheet) {
    for (std::size_t column = 0; column < worksheet.headings.size(); ++column) {
        std::size_t width = std::max<std::size_t>(12, characterCount(worksheet.headings[column]));
        for (const Worksheet::Row& row : worksheet.rows) {
            const auto* text = std::get_if<std::string>(&row[column]);
            width = std::max(width, text != nullptr ? std::min<std::size_t>(60, characterCount(*text)) : 0);
        }
        const auto index = static_cast<lxw_col_t>(column);
        worksheet_set_column(tab, index, index, static_cast<double>(width + 2), nullptr);
    }
}

/// The library writes only to a named file, so it gets a scratch one, and the real file is replaced in one
/// step.
std::optional<std::string> xlsxOf(std::vector<Worksheet> worksheets) {
    if (worksheets.size() > 1) {
        // A tab has room for the start of a title only.
        Worksheet contents{"Contents", {"Sheet", "Holds"}};
        for (const Worksheet& worksheet : worksheets) {
            contents.rows.push_back({static_cast<double>(contents.rows.size() + 2), worksheet.title});
        }
        worksheets.insert(worksheets.begin(), std::move(contents));
    }
    const QTemporaryDir folder;
    const QString path = folder.filePath("tables.xlsx");
    lxw_workbook* book = folder.isValid() ? workbook_new(QFile::encodeName(path).constData()) : nullptr;
    if (book == nullptr) {
        return std::nullopt;
    }
    lxw_format* bold = workbook_add_format(book);
    format_set_bold(bold);
    bool written = true;
    for (std::size_t index = 0; index < worksheets.size() && written; ++index) {
        const Worksheet& worksheet = worksheets[index];
        lxw_worksheet* tab = workbook_add_worksheet(book, tabName(worksheet, index + 1).constData());
        const bool hasTitle = worksheets.size() > 1;
        lxw_row_t line = hasTitle ? 2 : 1;
        written = tab != nullptr && (!hasTitle || writeRow(tab, 0, {worksheet.title}, bold)) &&
                  writeRow(tab, line - 1, {worksheet.headings.begin(), worksheet.headings.end()}, bold);
        if (written) {
            worksheet_freeze_panes(tab, line, 0);
            fitColumns(tab, worksheet);
            written = std::ranges::all_of(worksheet.rows, [&](const Worksheet::Row& row) {
                return writeRow(tab, line++, row, nullptr);
            });
        }
    }
    written = workbook_close(book) == LXW_NO_ERROR && written;
    return written ? readFile(path, std::size_t{1} << 31U).bytes : std::nullopt;
}

} // namespace

std::string csvOf(const std::vector<Worksheet>& worksheets) {
    // The byte-order mark tells a spreadsheet that Δ and λ are UTF-8.
    std::string csv = "\uFEFF";
    for (const Worksheet& worksheet : worksheets) {
        csv += &worksheet == worksheets.data() ? "" : "\r\n";
        csv += worksheets.size() > 1 ? csvLine({worksheet.title}) : "";
        csv += csvLine({worksheet.headings.begin(), worksheet.headings.end()});
        for (const Worksheet::Row& row : worksheet.rows) {
            csv += csvLine(row);
        }
    }
    return csv;
}

std::optional<std::string> writeWorksheets(const QString& path, const std::vector<Worksheet>& worksheets) {
    const std::optional<std::string> bytes =
        path.endsWith(".xlsx", Qt::CaseInsensitive) ? xlsxOf(worksheets) : csvOf(worksheets);
    if (!bytes) {
        return path.toStdString() +
               " could not be written: the workbook could not be built in the temporary folder.";
    }
    return writeFile(path, *bytes);
}

} // namespace staylife
