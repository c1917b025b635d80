#include "ui/report/blocks.h"

namespace staylife {
namespace {

QString gridHtml(const Grid& grid, const Theme& theme) {
    const double totalWeight = grid.totalWeight();
    const auto rowHtml = [&](const GridRow& row, bool isHeader) {
        QString html = isHeader ? QString("<tr bgcolor='%1'>").arg(theme.shade.name()) : "<tr>";
        for (std::size_t index = 0; index < row.size(); ++index) {
            const GridColumn& column = grid.columns[index];
            html += QString("<td width='%1%' align='%2' style='border-bottom:1px solid %3'>%4</td>")
                        .arg(QString::number(static_cast<int>(100 * column.weight / totalWeight)),
                             column.alignment.testFlag(Qt::AlignRight) ? "right" : "left", theme.rule.name(),
                             (isHeader ? row[index].bold() : row[index]).html(theme));
        }
        return html + "</tr>";
    };
    QString html = grid.caption.empty() ? QString() : "<p>" + grid.caption.html(theme) + "</p>";
    html += "<table width='100%' cellpadding='3' style='border-collapse:collapse'>";
    if (!grid.header.empty()) {
        html += rowHtml(grid.header, true);
    }
    for (const GridRow& row : grid.rows) {
        html += rowHtml(row, false);
    }
    return html + "</table>";
}

} // namespace

QString blocksHtml(const Blocks& blocks, const Theme& theme) {
    QString html;
    for (const Block& block : blocks) {
        if (const auto* heading = std::get_if<Heading>(&block)) {
            html +=
                QString("<h4 style='color:%1'>%2</h4>").arg(theme.accent.name(), heading->text.html(theme));
        } else if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
            html += "<p>" + paragraph->text.html(theme) + "</p>";
        } else if (const auto* banner = std::get_if<Banner>(&block)) {
            html += "<p>" + banner->text.toned(banner->tone).html(theme) + "</p>";
        } else if (const auto* grid = std::get_if<Grid>(&block)) {
            html += gridHtml(*grid, theme);
        }
    }
    return html;
}

} // namespace staylife
