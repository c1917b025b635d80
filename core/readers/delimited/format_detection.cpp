#include "core/base/text.h"
#include "core/readers/delimited/header.h"
#include "core/readers/delimited/weather_formats.h"

#include <algorithm>

namespace staylife {

TableFormat detectFormat(const TextBlock& head) {
    const std::string start = replaced(asciiLower(head.text.substr(0, 20000)), "\"", "");
    const auto hasLine = [&](const std::string& text) {
        return start.starts_with(text) || start.find('\n' + text) != std::string::npos;
    };
    if (hasLine("toa5")) {
        return TableFormat::Toa5;
    }
    if (hasLine("hbm_catman")) {
        return TableFormat::Catman;
    }
    if (hasLine("labview measurement")) {
        return TableFormat::LabView;
    }
    if (isWaspTab(head)) {
        return TableFormat::WaspTab;
    }
    if (isWindAtlas(head)) {
        return TableFormat::WindAtlas;
    }
    return hasLine("location") && hasLine("data periods") ? TableFormat::Epw : TableFormat::Plain;
}

TableOptions withFormatOptions(TableFormat format, const TextBlock& head, TableOptions options) {
    if (format == TableFormat::LabView && !options.separator) {
        options.separator =
            head.text.find("\nSeparator,Comma") == std::string::npos ? Separator::Tab : Separator::Comma;
    }
    if ((format == TableFormat::WaspTab || format == TableFormat::WindAtlas) && !options.separator) {
        options.separator = Separator::Blanks;
    }
    if (format != TableFormat::Plain && !options.unprovenStyle) {
        // No logger groups thousands.
        options.unprovenStyle = {MarkReading::Decimal, MarkReading::Decimal};
    }
    return options;
}

std::size_t certainHeaderRows(TableFormat format, HeadRows rows) {
    const auto through = [&](std::string_view label) {
        const auto found = std::ranges::find_if(
            rows, [&](const HeadRow& row) { return asciiLower(row.cell(0)).starts_with(label); });
        return found == rows.end() ? 0 : static_cast<std::size_t>(found - rows.begin()) + 1;
    };
    switch (format) {
    case TableFormat::Toa5:
        return through("toa5");
    case TableFormat::Catman:
        return through("maxlines");
    case TableFormat::LabView:
        return through("x_value");
    case TableFormat::Epw:
        return through("data periods");
    case TableFormat::WaspTab:
    case TableFormat::WindAtlas:
        // The title may be empty.
        return std::min(rows.size(), waspHeaderLines - (rows.front().line == 1 ? 0 : 1));
    default:
        return 0;
    }
}

} // namespace staylife
