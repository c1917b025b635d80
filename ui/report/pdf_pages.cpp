#include "ui/report/pdf_pages.h"

#include "ui/report/strips.h"

#include <QBuffer>
#include <QPdfWriter>

#include <span>

namespace staylife {
namespace {

struct PlacedStrip {
    const Strip* strip;
    double top;
};

using Page = std::vector<PlacedStrip>;

/// The height of the first strip together with all that it keeps with.
double keptHeight(std::span<const Strip> strips) {
    double height = 0;
    for (const Strip& strip : strips) {
        height += strip.spaceBefore + strip.height;
        if (!strip.keepsWithNext) {
            break;
        }
    }
    return height;
}

std::vector<Page> paginate(std::span<const Strip> strips, double pageHeight) {
    std::vector<Page> pages(1);
    double used = 0;
    for (std::size_t index = 0; index < strips.size(); ++index) {
        const Strip& strip = strips[index];
        const bool leadsGroup = index == 0 || !strips[index - 1].keepsWithNext;
        const double needed =
            leadsGroup ? keptHeight(strips.subspan(index)) : strip.spaceBefore + strip.height;
        if (used > 0 && (strip.startsPage || used + needed > pageHeight)) {
            pages.emplace_back();
            used = 0;
            if (strip.header) {
                pages.back().push_back({strip.header.get(), 0});
                used = strip.header->height;
            }
        }
        const double top = used > 0 ? used + strip.spaceBefore : 0;
        pages.back().push_back({&strip, top});
        used = top + strip.height;
    }
    return pages;
}

void paintFrame(QPainter& painter, const QRectF& body, const PageFrame& frame, const QString& pageNumber) {
    const Theme theme = Theme::paper();
    const QRectF head(body.left(), body.top() - 36, body.width(), 16);
    const QRectF foot(body.left(), body.bottom() + 16, body.width(), 16);
    painter.setFont(paperFont(10));
    painter.setPen(theme.muted);
    painter.drawText(
        head, Qt::AlignLeft,
        QFontMetricsF(painter.font()).elidedText(frame.title, Qt::ElideRight, 0.8 * body.width()));
    painter.drawText(head, Qt::AlignRight, "Fatigue assessment");
    painter.drawText(foot, Qt::AlignLeft, frame.program);
    painter.drawText(foot, Qt::AlignHCenter, "Input checksum " + frame.checksum);
    painter.drawText(foot, Qt::AlignRight, pageNumber);
    painter.fillRect(QRectF(body.left(), head.bottom(), body.width(), 0.6), theme.muted);
    painter.fillRect(QRectF(body.left(), foot.top() - 5, body.width(), 0.6), theme.muted);
}

} // namespace

QByteArray pdfOf(const Blocks& blocks, const PageFrame& frame) {
    constexpr int dotsPerInch = 96;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(frame.title);
    writer.setCreator(frame.program);
    writer.setResolution(dotsPerInch);
    writer.setPageSize(QPageSize(frame.size));
    writer.setPageMargins({});
    const QRectF body = QRectF(QPageSize(frame.size).rectPixels(dotsPerInch)).adjusted(76, 80, -56, -72);
    const std::vector<Strip> strips = stripsOf(blocks, body.width());
    const std::vector<Page> pages = paginate(strips, body.height());
    {
        ChartCanvas canvas(writer);
        QPainter& painter = canvas.painter();
        for (std::size_t index = 0; index < pages.size(); ++index) {
            if (index > 0) {
                writer.newPage();
            }
            paintFrame(painter, body, frame, QString("Page %1 of %2").arg(index + 1).arg(pages.size()));
            for (const PlacedStrip& placed : pages[index]) {
                painter.save();
                painter.translate(body.left(), body.top() + placed.top);
                placed.strip->paint(canvas);
                painter.restore();
            }
        }
    }
    return buffer.data();
}

} // namespace staylife
